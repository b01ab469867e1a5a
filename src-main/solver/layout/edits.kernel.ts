import { Random } from '../kernel/random.kernel'
import { Tree } from './tree.kernel'

/** The shares of swaps and of grafts among the edits; the rest are new cuts. */
const SWAP: f32 = 0.22
const GRAFT: f32 = 0.53
/** The chances that a node gives way to its parent, again and again: one that moves, a graft's host, a subtree to recut. */
const CLIMB: f32 = 0.25
const HOST_CLIMB: f32 = 0.4
const RECUT_CLIMB: f32 = 0.65
/** The width of the window in which a partner is sought, in spacings between blocks; and how often it is 3 times that. */
const REACH: f32 = 1.8
const FAR_CHANCE: f32 = 0.15
/** An edit of more blocks than this is costly, and is made only now and then. */
const CHEAP_BLOCKS: f32 = 18

export class TreeEditor {
  /** `spacing` is the side of a block of the mean size. */
  constructor(
    private tree: Tree,
    private random: Random,
    private spacing: f32,
  ) {}

  /** Edits the tree round a random block: swaps two subtrees, moves one, or cuts one anew. False if it did not. */
  tryEdit(): bool {
    const tree = this.tree
    const random = this.random
    const block = random.below(tree.n)
    const kind = random.next()
    if (kind >= SWAP + GRAFT) {
      if (!this.beginIfAffordable(this.climb(tree.parent(block), RECUT_CLIMB))) return false
      const axis = random.below(2)
      tree.recut(axis, tree.centre(block, axis) + (random.next() - 0.5) * 1.5 * tree.extent(block, axis))
      return true
    }
    const node = this.climb(block, CLIMB)
    const other = this.climb(this.blockNear(node), kind < SWAP ? CLIMB : HOST_CLIMB)
    const top = tree.commonAncestor(node, other)
    if (top === node || (top === other && (kind < SWAP || other === tree.parent(node)))) return false
    if (!this.beginIfAffordable(top)) return false
    if (kind < SWAP) tree.swap(node, other)
    else tree.graft(node, other, random.below(2), random.below(2))
    return true
  }

  private climb(node: i32, chance: f32): i32 {
    while (node !== this.tree.root && this.random.next() < chance) node = this.tree.parent(node)
    return node
  }

  /** A block near the node, at a distance that is usually of the node's own size. */
  private blockNear(node: i32): i32 {
    const tree = this.tree
    const far: f32 = this.random.next() < FAR_CHANCE ? 3 : 1
    const x = (this.random.next() - 0.5) * far * (tree.extent(node, 0) + REACH * this.spacing)
    const y = (this.random.next() - 0.5) * far * (tree.extent(node, 1) + REACH * this.spacing)
    return tree.blockAt(tree.centre(node, 0) + x, tree.centre(node, 1) + y)
  }

  private beginIfAffordable(top: i32): bool {
    if (this.random.next() * this.tree.blocksUnder(top) > CHEAP_BLOCKS) return false
    this.tree.begin(top)
    return true
  }
}

import { floatArgument, floatsArgument, integerArgument } from '../kernel/arguments.kernel'
import { Rearrangement } from '../kernel/boxes.kernel'
import { Random } from '../kernel/random.kernel'
import { FORBIDDEN, terms } from '../kernel/term.kernel'
import { vectorAt } from '../kernel/vectors.kernel'
import { TreeEditor } from './edits.kernel'
import { FreeCells } from './free-cells.kernel'
import { Tree } from './tree.kernel'

/** A rectangle whose sides move by less than this, in cells, has only been rounded differently. */
const STILL: f32 = 0.0005
/** Work is counted in nodes laid out. Choosing an edit takes about as long as this many. */
const EDIT_WORK = 4

/** Simulated annealing of a slicing tree of blocks. */
export class BoxSearch {
  tree: Tree
  boxes: Rearrangement
  private frame: StaticArray<f32> = floatsArgument('frame')
  /** The cost of one block's box that is usual, to scale the terms' gains. */
  private typical: f32 = floatArgument('typicalCost')
  private random: Random = new Random(integerArgument('seed'))
  private freeCells: FreeCells | null
  private editor: TreeEditor = changetype<TreeEditor>(0)

  constructor() {
    const sizes = floatsArgument('sizes')
    const mobileCount = integerArgument('mobileCount')
    this.boxes = new Rearrangement(sizes.length)
    const freeCells: FreeCells | null = integerArgument('freeCells') ? new FreeCells() : null
    this.freeCells = freeCells
    this.tree = new Tree(mobileCount, sizes, freeCells)
    const fixed = floatsArgument('fixedRectangles')
    this.boxes.kept.setAll(fixed, mobileCount)
    this.boxes.trial.setAll(fixed, mobileCount)
    let area: f32 = 0
    for (let block = 0; block < mobileCount; block++) area += sizes[block]
    this.editor = new TreeEditor(this.tree, this.random, sqrt(area / f32(mobileCount)))
  }

  start(slicing: StaticArray<i32>): void {
    this.tree.read(slicing, this.frame)
    for (let block = 0; block < this.tree.n; block++) this.showOnTrial(block)
    this.boxes.end(true)
    for (let at = 0; at < terms.count; at++) terms.list[at].startBoxes(this.boxes)
  }

  /** Gives the sum of the changes that it made. */
  anneal(temperature: f32, work: i32): f32 {
    let total: f32 = 0
    for (let left = work; left > 0 && this.tree.n > 1; left -= EDIT_WORK) {
      if (!this.editor.tryEdit()) continue
      const change = this.costOfEdit(this.random.allowance(temperature))
      const keeps = change !== FORBIDDEN
      for (let at = 0; keeps && this.boxes.movedCount > 0 && at < terms.count; at++)
        terms.list[at].rearranged(this.boxes)
      if (keeps) total += change
      this.tree.end(keeps)
      this.boxes.end(keeps)
      left -= this.tree.touchedCount
    }
    return total
  }

  totalCost(): f32 {
    for (let block = 0; block < this.boxes.count; block++) this.boxes.noteMoved(block)
    let total: f32 = 0
    for (let at = 0; at < terms.count; at++) total += terms.list[at].boxTotal(this.boxes)
    this.boxes.end(false)
    return total
  }

  /** Lays the edit out, and gives its cost; or FORBIDDEN as soon as that seems to be above `room`. */
  private costOfEdit(room: f32): f32 {
    const tree = this.tree
    const kept = this.boxes.kept
    tree.layOut()
    for (let at = 0; at < tree.touchedCount; at++) {
      const block = tree.touched[at]
      if (block >= tree.n) continue
      const was = f32x4(kept.left[block], kept.top[block], kept.right[block], kept.bottom[block])
      const shift = f32x4.abs(f32x4.sub(vectorAt(tree.rectangles, 4 * block), was))
      if (v128.any_true(f32x4.gt(shift, f32x4.splat(STILL)))) this.showOnTrial(block)
    }
    if (!this.boxes.movedCount) return 0
    const typical = this.typical * (2 + sqrt(f32(this.boxes.movedCount)))
    let change: f32 = 0
    for (let at = 0; at < terms.count; at++) {
      change += terms.list[at].boxChange(this.boxes)
      if (change - typical * terms.laterGain[at] > room) return FORBIDDEN
    }
    return change
  }

  @inline private showOnTrial(block: i32): void {
    const sides = this.tree.rectangles
    const freeCells = this.freeCells
    this.boxes.trial.set(block, sides[4 * block], sides[4 * block + 1], sides[4 * block + 2], sides[4 * block + 3])
    if (freeCells) freeCells.fit(this.boxes.trial, block)
    this.boxes.noteMoved(block)
  }
}

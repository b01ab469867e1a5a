import { setVector, vectorAt } from '../kernel/vectors.kernel'
import { FreeCells } from './free-cells.kernel'

// The fields of a node in `links`, which make one vector.
const BEFORE = 0
const AFTER = 1
const PARENT = 2
const AXIS = 3

/**
 * A slicing tree under search. Nodes 0 to n − 1 are the blocks, and the others are cuts. An edit rearranges the nodes
 * under one node. It is then laid out, and kept or undone.
 *
 * As a list, a tree is in prefix order: a block is its number, and a cut is −1 − its axis.
 */
export class Tree {
  /** By 4 · node: left, top, right, bottom. */
  rectangles: StaticArray<f32>
  /** The nodes that the last edit may have moved, parents first. */
  touched: StaticArray<i32>
  touchedCount: i32 = 0
  private links: StaticArray<i32>
  /** By 2 · node: its area, and the number of blocks under it. */
  private amounts: StaticArray<f32>
  private keptLinks: StaticArray<i32>
  private keptRectangles: StaticArray<f32>
  private keptAmounts: StaticArray<f32>
  /** A node above the root, so that every real node has a parent. */
  private holder: i32
  /** Where the edited subtree hangs, as an index into `links`, and the node that hung there before. */
  private hook: i32 = 0
  private formerTop: i32 = 0
  // Scratch: by node, the last search for an ancestor that passed it, and its two halves in a new cut; two positions.
  private stamps: StaticArray<i32>
  private halves: StaticArray<i32>
  private stamp: i32 = 0
  private position: i32 = 0
  private nextCut: i32 = 0

  constructor(
    public n: i32,
    areas: StaticArray<f32>,
    private freeCells: FreeCells | null,
  ) {
    this.holder = 2 * n - 1
    this.links = new StaticArray<i32>(8 * n)
    this.keptLinks = new StaticArray<i32>(8 * n)
    this.rectangles = new StaticArray<f32>(8 * n)
    this.keptRectangles = new StaticArray<f32>(8 * n)
    this.amounts = new StaticArray<f32>(4 * n)
    this.keptAmounts = new StaticArray<f32>(4 * n)
    this.touched = new StaticArray<i32>(2 * n)
    this.stamps = new StaticArray<i32>(2 * n)
    this.halves = new StaticArray<i32>(4 * n)
    for (let block = 0; block < n; block++) {
      this.amounts[2 * block] = areas[block]
      this.amounts[2 * block + 1] = 1
    }
  }

  /** Replaces the tree, and lays it out in the frame. */
  read(list: StaticArray<i32>, frame: StaticArray<f32>): void {
    this.position = 0
    this.nextCut = this.n
    this.hang(4 * this.holder, this.readNode(list))
    setVector(this.keptRectangles, 4 * this.root, vectorAt(frame, 0))
    this.begin(this.root)
    this.layOut()
    this.end(true)
  }

  private readNode(list: StaticArray<i32>): i32 {
    const entry = list[this.position++]
    if (entry >= 0) return entry
    const before = this.readNode(list)
    const after = this.readNode(list)
    return this.join(this.nextCut++, -1 - entry, before, after)
  }

  toList(): StaticArray<i32> {
    const list = new StaticArray<i32>(2 * this.n - 1)
    this.position = 0
    this.writeNode(this.root, list)
    return list
  }

  private writeNode(node: i32, list: StaticArray<i32>): void {
    list[this.position++] = node < this.n ? node : -1 - this.links[4 * node + AXIS]
    if (node < this.n) return
    this.writeNode(this.links[4 * node + BEFORE], list)
    this.writeNode(this.links[4 * node + AFTER], list)
  }

  @inline get root(): i32 {
    return this.links[4 * this.holder + BEFORE]
  }

  @inline parent(node: i32): i32 {
    return this.links[4 * node + PARENT]
  }

  @inline blocksUnder(node: i32): f32 {
    return this.amounts[2 * node + 1]
  }

  @inline centre(node: i32, axis: i32): f32 {
    return (this.rectangles[4 * node + axis] + this.rectangles[4 * node + axis + 2]) * 0.5
  }

  @inline extent(node: i32, axis: i32): f32 {
    return this.rectangles[4 * node + axis + 2] - this.rectangles[4 * node + axis]
  }

  /** The block whose rectangle holds a point, or is nearest to it. */
  blockAt(x: f32, y: f32): i32 {
    const links = this.links
    let node = this.root
    while (node >= this.n) {
      const axis = links[4 * node + AXIS]
      node = links[4 * node + i32(select(y, x, axis !== 0) >= this.rectangles[4 * links[4 * node + AFTER] + axis])]
    }
    return node
  }

  commonAncestor(a: i32, b: i32): i32 {
    const stamp = ++this.stamp
    for (let node = a; node !== this.holder; node = this.parent(node)) this.stamps[node] = stamp
    while (this.stamps[b] !== stamp) b = this.parent(b)
    return b
  }

  /** Starts an edit of the nodes under `top`. */
  begin(top: i32): void {
    this.hook = this.hookOf(top)
    this.formerTop = top
  }

  /** Neither node may lie under the other. */
  swap(a: i32, b: i32): void {
    const hookOfB = this.hookOf(b)
    this.hang(this.hookOf(a), b)
    this.hang(hookOfB, a)
  }

  /** Moves a subtree to one side of `host`, which is neither its parent nor under it. */
  graft(node: i32, host: i32, axis: i32, side: i32): void {
    const cut = this.parent(node)
    this.hang(this.hookOf(cut), this.links[this.hookOf(node) ^ 1])
    this.hang(this.hookOf(host), cut)
    this.join(cut, axis, side ? host : node, side ? node : host)
  }

  /** Makes a line the first cut of the edited subtree. Blocks go by their centres, and keep their order either side. */
  recut(axis: i32, line: f32): void {
    const halves = this.halves
    const kept = this.keptLinks
    this.position = -1
    for (let at = this.listTouched() - 1; at >= 0; at--) {
      const node = this.touched[at]
      for (let side = 0; side < 2; side++)
        if (node < this.n) halves[2 * node + side] = select(node, -1, i32(this.centre(node, axis) > line) === side)
        else {
          const before = halves[2 * kept[4 * node + BEFORE] + side]
          halves[2 * node + side] = this.rejoin(
            kept[4 * node + AXIS],
            before,
            halves[2 * kept[4 * node + AFTER] + side],
          )
        }
    }
    this.hang(this.hook, this.rejoin(axis, halves[2 * this.formerTop], halves[2 * this.formerTop + 1]))
  }

  /** Joins two halves, either of which may be −1 for nothing, by the next cut of the subtree that is not yet reused. */
  private rejoin(axis: i32, before: i32, after: i32): i32 {
    if (before < 0 || after < 0) return max(before, after)
    while (this.touched[++this.position] < this.n);
    return this.join(this.touched[this.position], axis, before, after)
  }

  /** Works out the areas and rectangles of the edited subtree. */
  layOut(): void {
    const touched = this.touched
    const rectangles = this.rectangles
    const amounts = this.amounts
    const links = this.links
    const freeCells = this.freeCells
    const count = this.listTouched()
    for (let at = count - 1; at >= 0; at--) {
      const node = touched[at]
      if (node < this.n) continue
      const before = 2 * links[4 * node + BEFORE]
      const after = 2 * links[4 * node + AFTER]
      amounts[2 * node] = amounts[before] + amounts[after]
      amounts[2 * node + 1] = amounts[before + 1] + amounts[after + 1]
    }
    setVector(rectangles, 4 * touched[0], vectorAt(this.keptRectangles, 4 * this.formerTop))
    for (let at = 0; at < count; at++) {
      const node = touched[at]
      if (node < this.n) continue
      const before = links[4 * node + BEFORE]
      const axis = links[4 * node + AXIS]
      const part = amounts[2 * before] / amounts[2 * node]
      const line = freeCells
        ? freeCells.cut(rectangles, 4 * node, axis, part)
        : rectangles[4 * node + axis] + part * this.extent(node, axis)
      const whole = vectorAt(rectangles, 4 * node)
      const isFirstSide = i32x4.eq(i32x4.splat(axis), i32x4(0, 1, 2, 2))
      const isLastSide = i32x4.eq(i32x4.splat(axis), i32x4(2, 2, 0, 1))
      setVector(rectangles, 4 * before, v128.bitselect(f32x4.splat(line), whole, isLastSide))
      setVector(rectangles, 4 * links[4 * node + AFTER], v128.bitselect(f32x4.splat(line), whole, isFirstSide))
    }
  }

  /** Keeps the edit that was laid out, or undoes it. */
  end(keeps: bool): void {
    if (keeps) this.copyTouched(this.links, this.keptLinks, this.rectangles, this.keptRectangles)
    else this.copyTouched(this.keptLinks, this.links, this.keptRectangles, this.rectangles)
    const from = changetype<StaticArray<u64>>(keeps ? this.amounts : this.keptAmounts)
    const to = changetype<StaticArray<u64>>(keeps ? this.keptAmounts : this.amounts)
    for (let at = 0; at < this.touchedCount; at++) to[this.touched[at]] = from[this.touched[at]]
  }

  @inline private hookOf(node: i32): i32 {
    const first = 4 * this.parent(node)
    return first + i32(this.links[first + BEFORE] !== node)
  }

  @inline private hang(hook: i32, node: i32): void {
    this.links[hook] = node
    this.links[4 * node + PARENT] = hook >> 2
  }

  private join(cut: i32, axis: i32, before: i32, after: i32): i32 {
    this.links[4 * cut + AXIS] = axis
    this.hang(4 * cut + BEFORE, before)
    this.hang(4 * cut + AFTER, after)
    return cut
  }

  private listTouched(): i32 {
    const touched = this.touched
    let count = 1
    touched[0] = this.links[this.hook]
    for (let at = 0; at < count; at++) {
      if (touched[at] < this.n) continue
      touched[count++] = this.links[4 * touched[at] + BEFORE]
      touched[count++] = this.links[4 * touched[at] + AFTER]
    }
    return (this.touchedCount = count)
  }

  private copyTouched(
    fromLinks: StaticArray<i32>,
    links: StaticArray<i32>,
    fromRectangles: StaticArray<f32>,
    rectangles: StaticArray<f32>,
  ): void {
    links[this.hook] = fromLinks[this.hook]
    for (let at = 0; at < this.touchedCount; at++) {
      const first = 4 * this.touched[at]
      setVector(links, first, vectorAt(fromLinks, first))
      setVector(rectangles, first, vectorAt(fromRectangles, first))
    }
  }
}

import { inWholeVectors, larger, smaller } from './vectors.kernel'

/** Rectangles that are nearer than this, in cells, touch. */
export const TOUCHING: f32 = 0.002

/** A box for each block, in cells from the top left corner of the grid. Each list is a whole number of vectors. */
export class Boxes {
  /** The rectangle that the layout gives the block. */
  left: StaticArray<f32>
  top: StaticArray<f32>
  right: StaticArray<f32>
  bottom: StaticArray<f32>
  /** The box that stands for its cells: the same, unless some of the rectangle is outside the outline. */
  x: StaticArray<f32>
  y: StaticArray<f32>
  halfWidth: StaticArray<f32>
  halfHeight: StaticArray<f32>

  constructor(count: i32) {
    const length = inWholeVectors(count)
    this.left = new StaticArray<f32>(length)
    this.top = new StaticArray<f32>(length)
    this.right = new StaticArray<f32>(length)
    this.bottom = new StaticArray<f32>(length)
    this.x = new StaticArray<f32>(length)
    this.y = new StaticArray<f32>(length)
    this.halfWidth = new StaticArray<f32>(length).fill(1)
    this.halfHeight = new StaticArray<f32>(length).fill(1)
  }

  /** Reads rectangles that are given as left, top, right, bottom in turn. */
  setAll(rectangles: StaticArray<f32>, firstBlock: i32): void {
    for (let at = 0; at < rectangles.length; at += 4)
      this.set(firstBlock + (at >> 2), rectangles[at], rectangles[at + 1], rectangles[at + 2], rectangles[at + 3])
  }

  @inline set(block: i32, left: f32, top: f32, right: f32, bottom: f32): void {
    this.left[block] = left
    this.top[block] = top
    this.right[block] = right
    this.bottom[block] = bottom
    this.x[block] = (left + right) * 0.5
    this.y[block] = (top + bottom) * 0.5
    // A least width keeps the reciprocals finite and exact enough.
    this.halfWidth[block] = larger(0.05, (right - left) * 0.5)
    this.halfHeight[block] = larger(0.05, (bottom - top) * 0.5)
  }

  @inline copy(block: i32, from: Boxes): void {
    this.left[block] = from.left[block]
    this.top[block] = from.top[block]
    this.right[block] = from.right[block]
    this.bottom[block] = from.bottom[block]
    this.x[block] = from.x[block]
    this.y[block] = from.y[block]
    this.halfWidth[block] = from.halfWidth[block]
    this.halfHeight[block] = from.halfHeight[block]
  }

  /** Negative for a gap. */
  @inline overlapAcross(a: i32, b: i32): f32 {
    return smaller(this.right[a], this.right[b]) - larger(this.left[a], this.left[b])
  }

  @inline overlapDown(a: i32, b: i32): f32 {
    return smaller(this.bottom[a], this.bottom[b]) - larger(this.top[a], this.top[b])
  }
}

/** The length of the border between two rectangles that overlap by these amounts. */
export function borderLength(across: f32, down: f32): f32 {
  return select<f32>(larger(across, down), 0, smaller(across, down) > -TOUCHING)
}

/** The boxes as they are, and as an edit of the layout would leave them. */
export class Rearrangement {
  kept: Boxes
  trial: Boxes
  /** The blocks whose boxes differ. */
  movedCount: i32 = 0
  moved: StaticArray<i32>
  /** By block: ½ if it moved, and otherwise 1. With this factor, each pair counts once in a sum over moved blocks. */
  pairShare: StaticArray<f32>

  constructor(public count: i32) {
    this.kept = new Boxes(count)
    this.trial = new Boxes(count)
    this.moved = new StaticArray<i32>(count)
    this.pairShare = new StaticArray<f32>(inWholeVectors(count)).fill(1, 0, count)
  }

  @inline noteMoved(block: i32): void {
    this.moved[this.movedCount++] = block
    this.pairShare[block] = 0.5
  }

  /** Adopts the trial's boxes, or goes back to the kept ones. */
  end(adopts: bool): void {
    const from = adopts ? this.trial : this.kept
    const to = adopts ? this.kept : this.trial
    for (let at = 0; at < this.movedCount; at++) {
      to.copy(this.moved[at], from)
      this.pairShare[this.moved[at]] = 1
    }
    this.movedCount = 0
  }
}

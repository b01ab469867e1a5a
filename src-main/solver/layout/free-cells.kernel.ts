import { integerArgument, integersArgument } from '../kernel/arguments.kernel'
import { Boxes } from '../kernel/boxes.kernel'

/** The moments that are tabled: 1, x, y, x², y². */
const MOMENTS = 5

/** The cells that a layout shares out, where an outline or frozen regions leave only some of the grid. */
export class FreeCells {
  private rows: i32 = integerArgument('rows')
  private cols: i32 = integerArgument('cols')
  /** By grid point and moment: the sum over the cells above and to the left. */
  private sums: StaticArray<f64> = new StaticArray<f64>((this.rows + 1) * (this.cols + 1) * MOMENTS)

  constructor() {
    const isFree = integersArgument('freeCells')
    for (let row = 0; row < this.rows; row++)
      for (let col = 0; col < this.cols; col++) {
        const at = ((row + 1) * (this.cols + 1) + col + 1) * MOMENTS
        const x = f64(col) + 0.5
        const y = f64(row) + 0.5
        const mass = f64(isFree[row * this.cols + col])
        this.accumulate(at, mass)
        this.accumulate(at + 1, mass * x)
        this.accumulate(at + 2, mass * y)
        this.accumulate(at + 3, mass * (x * x + 1.0 / 12))
        this.accumulate(at + 4, mass * (y * y + 1.0 / 12))
      }
  }

  private accumulate(at: i32, value: f64): void {
    const above = at - (this.cols + 1) * MOMENTS
    this.sums[at] = value + this.sums[at - MOMENTS] + this.sums[above] - this.sums[above - MOMENTS]
  }

  private sumTo(x: f64, y: f64, moment: i32): f64 {
    const sums = this.sums
    const col = min(i32(x), this.cols - 1)
    const row = min(i32(y), this.rows - 1)
    const line = (this.cols + 1) * MOMENTS
    const at = row * line + col * MOMENTS + moment
    const upper = sums[at] + (x - f64(col)) * (sums[at + MOMENTS] - sums[at])
    const lower = sums[at + line] + (x - f64(col)) * (sums[at + line + MOMENTS] - sums[at + line])
    return upper + (y - f64(row)) * (lower - upper)
  }

  /** The free cells from the edge of the grid up to `line` along the axis, in a band across it. */
  private bandTo(axis: i32, line: f64, from: f64, to: f64): f64 {
    return axis
      ? this.sumTo(to, line, 0) - this.sumTo(from, line, 0)
      : this.sumTo(line, to, 0) - this.sumTo(line, from, 0)
  }

  /** Where to cut a rectangle along an axis, so that `part` of its free cells lie before the cut. */
  cut(rectangles: StaticArray<f32>, at: i32, axis: i32, part: f64): f32 {
    const from = f64(rectangles[at + 1 - axis])
    const to = f64(rectangles[at + 3 - axis])
    let low = f64(rectangles[at + axis])
    let high = f64(rectangles[at + axis + 2])
    let atLow = this.bandTo(axis, low, from, to)
    let atHigh = this.bandTo(axis, high, from, to)
    const wanted = atLow + part * (atHigh - atLow)
    const slack = 0.002 * (atHigh - atLow) * min(part, 1 - part)
    let line = low
    // False position, which is exact at once where all cells are free, with every other guess halving the interval.
    for (let guess = 0; guess <= 16; guess++) {
      line = low + (high - low) * (guess & 1 || atHigh <= atLow ? 0.5 : (wanted - atLow) / (atHigh - atLow))
      const atLine = this.bandTo(axis, line, from, to)
      if (abs(atLine - wanted) <= slack) break
      if (atLine < wanted) {
        low = line
        atLow = atLine
      } else {
        high = line
        atHigh = atLine
      }
    }
    return f32(line)
  }

  private momentOf(boxes: Boxes, block: i32, moment: i32): f64 {
    const left = f64(boxes.left[block])
    const right = f64(boxes.right[block])
    const above = this.sumTo(right, boxes.top[block], moment) - this.sumTo(left, boxes.top[block], moment)
    return this.sumTo(right, boxes.bottom[block], moment) - this.sumTo(left, boxes.bottom[block], moment) - above
  }

  /** Gives a block's box the mean and the variance of the free cells in its rectangle. */
  fit(boxes: Boxes, block: i32): void {
    const cells = this.momentOf(boxes, block, 0)
    // The tables know only the centres of cells, which is too coarse for a rectangle that is all free.
    if (cells < 1e-3 || cells > 0.999 * 4 * boxes.halfWidth[block] * boxes.halfHeight[block]) return
    for (let axis = 0; axis < 2; axis++) {
      const mean = this.momentOf(boxes, block, 1 + axis) / cells
      const variance = this.momentOf(boxes, block, 3 + axis) / cells - mean * mean
      const centres = axis ? boxes.y : boxes.x
      const halves = axis ? boxes.halfHeight : boxes.halfWidth
      centres[block] = f32(mean)
      halves[block] = f32(sqrt(max(0.0025, 3 * variance)))
    }
  }
}

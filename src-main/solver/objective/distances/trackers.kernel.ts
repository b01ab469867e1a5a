import { Move } from '../../kernel/changes.kernel'
import { BOTTOM, LEFT, Regions, RIGHT, Runs, TOP } from '../../kernel/regions.kernel'
import { setVector, swapEntries, vectorAt } from '../../kernel/vectors.kernel'

/** Knows what a linkage's distances would become if a cell changed hands. */
export abstract class Tracker {
  /** `table` has the present distances, in rows of `stride`. */
  constructor(
    protected regions: Regions,
    protected table: StaticArray<f32>,
    protected stride: i32,
  ) {}

  abstract between(a: i32, b: i32): f32
  /** Writes the loser's distances as they would be, and a row further on the taker's. */
  abstract foresee(move: Move, rows: StaticArray<f32>): void
  /** Called once the regions have changed. */
  abstract moved(move: Move): void
  abstract swapped(a: i32, b: i32): void
}

/** The ℓ1 distance splits into rows and columns, so a cell's summed distance to a region is two table entries. */
export class AverageTracker extends Tracker {
  /** By line · stride + block, the columns first and then the rows: Σ |line − line′| over the block's cells. */
  private sums: StaticArray<i32> = new StaticArray<i32>((this.regions.cols + this.regions.rows) * this.stride)
  private perCell: StaticArray<f32> = new StaticArray<f32>(this.stride)

  start(): AverageTracker {
    const regions = this.regions
    for (let block = 0; block < regions.count; block++) {
      this.perCell[block] = 1 / f32(regions.size[block])
      this.sumAlong(block, regions.inCol, 0, regions.sums[2 * block])
      this.sumAlong(block, regions.inRow, regions.cols, regions.sums[2 * block + 1])
    }
    return this
  }

  private sumAlong(block: i32, runs: Runs, firstLine: i32, atFirst: i32): void {
    for (let line = 0, sum = atFirst, passed = 0; line < runs.lines; line++) {
      this.sums[(firstLine + line) * this.stride + block] = sum
      passed += runs.lengthOf(block, line)
      sum += 2 * passed - this.regions.size[block]
    }
  }

  between(a: i32, b: i32): f32 {
    const regions = this.regions
    let total: f64 = 0
    for (let col = regions.bounds[4 * a + LEFT]; col <= regions.bounds[4 * a + RIGHT]; col++)
      total += f64(regions.inCol.lengthOf(a, col)) * f64(this.sums[col * this.stride + b])
    for (let row = regions.bounds[4 * a + TOP]; row <= regions.bounds[4 * a + BOTTOM]; row++)
      total += f64(regions.inRow.lengthOf(a, row)) * f64(this.sums[(regions.cols + row) * this.stride + b])
    return f32(total / f64(regions.size[a]) / f64(regions.size[b]))
  }

  foresee(move: Move, rows: StaticArray<f32>): void {
    const sums = this.sums
    const table = this.table
    const stride = this.stride
    const size = this.regions.size
    const loser = move.loser
    const taker = move.taker
    const col = move.col * stride
    const row = (this.regions.cols + move.row) * stride
    const perLeft: f32 = 1 / f32(size[loser] - 1)
    const perGrown: f32 = 1 / f32(size[taker] + 1)
    for (let other = 0; other < stride; other += 4) {
      const summed = f32x4.convert_i32x4_s(i32x4.add(vectorAt(sums, col + other), vectorAt(sums, row + other)))
      const away = f32x4.mul(summed, vectorAt(this.perCell, other))
      const fromLoser = vectorAt(table, loser * stride + other)
      const fromTaker = vectorAt(table, taker * stride + other)
      setVector(rows, other, f32x4.add(fromLoser, f32x4.mul(f32x4.sub(fromLoser, away), f32x4.splat(perLeft))))
      setVector(
        rows,
        stride + other,
        f32x4.add(fromTaker, f32x4.mul(f32x4.sub(away, fromTaker), f32x4.splat(perGrown))),
      )
    }
    const shift = sums[col + loser] + sums[row + loser] - sums[col + taker] - sums[row + taker]
    const between = table[loser * stride + taker] * f32(size[loser]) * f32(size[taker]) + f32(shift)
    rows[taker] = rows[stride + loser] = between * perLeft * perGrown
  }

  moved(move: Move): void {
    this.shift(0, this.regions.cols, move.col, move)
    this.shift(this.regions.cols, this.regions.rows, move.row, move)
    this.perCell[move.loser] = 1 / f32(this.regions.size[move.loser])
    this.perCell[move.taker] = 1 / f32(this.regions.size[move.taker])
  }

  private shift(firstLine: i32, lines: i32, from: i32, move: Move): void {
    const sums = this.sums
    const stride = this.stride
    const loser = move.loser
    const taker = move.taker
    for (let line = 0, at = firstLine * stride; line < lines; line++, at += stride) {
      sums[at + loser] -= abs(line - from)
      sums[at + taker] += abs(line - from)
    }
  }

  swapped(a: i32, b: i32): void {
    for (let at = 0; at < this.sums.length; at += this.stride) swapEntries(this.sums, at + a, at + b)
    swapEntries(this.perCell, a, b)
  }
}

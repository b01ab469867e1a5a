import { Move } from '../../kernel/changes.kernel'
import { BOTTOM, LEFT, RIGHT, TOP } from '../../kernel/regions.kernel'
import { swapEntries } from '../../kernel/vectors.kernel'
import { Tracker } from './trackers.kernel'

const FAR = 1 << 20

/** Both extreme linkages rest on how far each region reaches along the four diagonals. */
export class ExtremeTracker extends Tracker {
  private isSingle: bool = false
  /** By 4 · block: the most of row + col, −row − col, row − col and col − row. */
  private reach: StaticArray<i32> = new StaticArray<i32>(4 * this.regions.count)

  start(isSingle: bool): ExtremeTracker {
    this.isSingle = isSingle
    for (let block = 0; block < this.regions.count; block++) this.measure(block)
    return this
  }

  foresee(move: Move, rows: StaticArray<f32>): void {
    this.regions.give(move.cell, move.taker)
    this.moved(move)
    for (let other = 0; other < this.regions.count; other++) {
      if (other === move.loser || other === move.taker) continue
      rows[other] = this.afterMove(move.loser, other, move)
      rows[this.stride + other] = this.afterMove(move.taker, other, move)
    }
    rows[move.taker] = rows[this.stride + move.loser] = this.between(move.loser, move.taker)
    this.regions.give(move.cell, move.loser)
    this.moved(move)
  }

  /** Under single linkage, a lost cell matters only if it was a nearest one. */
  private afterMove(block: i32, other: i32, move: Move): f32 {
    if (!this.isSingle) return this.between(block, other)
    const was = i32(this.table[block * this.stride + other])
    const away = this.fromRun(move.row, move.col, move.col, other, was + 1)
    if (block === move.taker) return f32(min(was, away))
    return away > was ? f32(was) : this.between(block, other)
  }

  between(a: i32, b: i32): f32 {
    const reach = this.reach
    const rising = reach[4 * a] + reach[4 * b + 1]
    const risingBack = reach[4 * a + 1] + reach[4 * b]
    const falling = reach[4 * a + 2] + reach[4 * b + 3]
    const fallingBack = reach[4 * a + 3] + reach[4 * b + 2]
    if (!this.isSingle) return f32(max(max(rising, risingBack), max(falling, fallingBack)))
    // Regions that share no row and no column are nearest along a diagonal.
    if (this.areApart(a, b, 0) && this.areApart(a, b, 1))
      return f32(-min(min(rising, risingBack), min(falling, fallingBack)))
    const runs = this.regions.inRow
    let least = FAR
    for (let row = this.regions.bounds[4 * a + TOP]; row <= this.regions.bounds[4 * a + BOTTOM]; row++)
      least = this.fromRun(row, runs.startOf(a, row), runs.startOf(a, row) + runs.lengthOf(a, row) - 1, b, least)
    return f32(least)
  }

  private areApart(a: i32, b: i32, axis: i32): bool {
    const bounds = this.regions.bounds
    return bounds[4 * a + axis] > bounds[4 * b + axis + 2] || bounds[4 * b + axis] > bounds[4 * a + axis + 2]
  }

  /** The distance from a run of cells in one row to a region, or `most` if that is less. */
  private fromRun(row: i32, first: i32, last: i32, block: i32, most: i32): i32 {
    const bounds = this.regions.bounds
    const runs = this.regions.inRow
    const leastAcross = max(0, max(bounds[4 * block + LEFT] - last, first - bounds[4 * block + RIGHT]))
    let other = max(bounds[4 * block + TOP], row - most + leastAcross + 1)
    for (; other <= bounds[4 * block + BOTTOM] && other - row + leastAcross < most; other++) {
      const start = runs.startOf(block, other)
      most = min(most, abs(other - row) + max(0, max(start - last, first - start - runs.lengthOf(block, other) + 1)))
    }
    return most
  }

  moved(move: Move): void {
    this.measure(move.loser)
    this.measure(move.taker)
  }

  swapped(a: i32, b: i32): void {
    for (let diagonal = 0; diagonal < 4; diagonal++) swapEntries(this.reach, 4 * a + diagonal, 4 * b + diagonal)
  }

  private measure(block: i32): void {
    const reach = this.reach
    const at = 4 * block
    reach[at] = reach[at + 1] = reach[at + 2] = reach[at + 3] = -FAR
    for (let row = this.regions.bounds[at + TOP]; row <= this.regions.bounds[at + BOTTOM]; row++) {
      const first = this.regions.inRow.startOf(block, row)
      const last = first + this.regions.inRow.lengthOf(block, row) - 1
      reach[at] = max(reach[at], row + last)
      reach[at + 1] = max(reach[at + 1], -row - first)
      reach[at + 2] = max(reach[at + 2], row - first)
      reach[at + 3] = max(reach[at + 3], last - row)
    }
  }
}

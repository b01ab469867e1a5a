import { integerArgument } from '../../kernel/arguments.kernel'
import { Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { swapEntries } from '../../kernel/vectors.kernel'
import { AVERAGE, boxDistances, SINGLE } from './box-distances.kernel'
import { ExtremeTracker } from './extreme-tracker.kernel'
import { Misfit } from './misfit.kernel'
import { AverageTracker, Tracker } from './trackers.kernel'

/** The misfit of the distances between all pairs of blocks. A change costs O(n) for each block that it moves. */
class AllPairs extends Term {
  private linkage: i32 = integerArgument('linkage')
  private count: i32 = integerArgument('blockCount')
  private misfit: Misfit = new Misfit()
  private stride: i32 = this.misfit.stride
  private table: StaticArray<f32> = new StaticArray<f32>(this.count * this.stride)
  /** A row for each block that the change on trial moves. */
  private trialRows: StaticArray<f32> = new StaticArray<f32>(max(2, this.count) * this.stride)
  private ones: StaticArray<f32> = new StaticArray<f32>(this.stride).fill(1)
  private tracker: Tracker = changetype<Tracker>(0)

  override refresh(): void {
    this.misfit.refit(this.table)
  }

  /** Adopts a trial row as the block's row and its column. */
  private adopt(block: i32, trialRow: i32): void {
    const table = this.table
    const stride = this.stride
    for (let other = 0, first = trialRow * stride, end = this.count; other < end; other++)
      table[block * stride + other] = table[other * stride + block] = this.trialRows[first + other]
  }

  override startCells(): void {
    if (this.linkage === AVERAGE) this.tracker = new AverageTracker(this.regions, this.table, this.stride).start()
    else this.tracker = new ExtremeTracker(this.regions, this.table, this.stride).start(this.linkage === SINGLE)
    for (let a = 1; a < this.count; a++)
      for (let b = 0; b < a; b++)
        this.table[a * this.stride + b] = this.table[b * this.stride + a] = this.tracker.between(a, b)
    this.refresh()
  }

  override moveChange(move: Move): f32 {
    const rows = this.trialRows
    this.tracker.foresee(move, rows)
    // The pair of the two counts once, in the loser's row.
    rows[this.stride + move.loser] = this.table[move.taker * this.stride + move.loser]
    const ofLoser = this.misfit.rowChange(move.loser, this.table, rows, 0, this.ones)
    return ofLoser + this.misfit.rowChange(move.taker, this.table, rows, this.stride, this.ones)
  }

  override moved(move: Move): void {
    const rows = this.trialRows
    rows[move.loser] = rows[this.stride + move.taker] = 0
    rows[this.stride + move.loser] = rows[move.taker]
    this.adopt(move.loser, 0)
    this.adopt(move.taker, 1)
    this.tracker.moved(move)
  }

  override swapChange(swap: Swap): f32 {
    const table = this.table
    const ofA = swap.a * this.stride
    const ofB = swap.b * this.stride
    // The two stay as far apart as they were: the diagonal stands in for that while their rows are compared.
    table[ofA + swap.a] = table[ofB + swap.b] = table[ofA + swap.b]
    const change =
      this.misfit.rowChange(swap.a, table, table, ofB, this.ones) +
      this.misfit.rowChange(swap.b, table, table, ofA, this.ones)
    table[ofA + swap.a] = table[ofB + swap.b] = 0
    return change
  }

  override swapped(swap: Swap): void {
    const stride = this.stride
    for (let other = 0; other < stride; other++)
      swapEntries(this.table, swap.a * stride + other, swap.b * stride + other)
    for (let at = 0; at < this.table.length; at += stride) swapEntries(this.table, at + swap.a, at + swap.b)
    this.tracker.swapped(swap.a, swap.b)
  }

  private measure(block: i32, boxes: Boxes, into: StaticArray<f32>, row: i32): void {
    const x = boxes.x[block]
    const y = boxes.y[block]
    boxDistances(this.linkage, x, y, boxes.halfWidth[block], boxes.halfHeight[block], boxes, into, row * this.stride)
  }

  override startBoxes(boxes: Rearrangement): void {
    for (let block = 0; block < this.count; block++) this.measure(block, boxes.kept, this.table, block)
    this.refresh()
  }

  override boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) {
      this.measure(boxes.moved[at], boxes.trial, this.trialRows, at)
      change += this.misfit.rowChange(boxes.moved[at], this.table, this.trialRows, at * this.stride, boxes.pairShare)
    }
    return change
  }

  override rearranged(boxes: Rearrangement): void {
    for (let at = 0; at < boxes.movedCount; at++) this.adopt(boxes.moved[at], at)
  }

  override boxTotal(boxes: Rearrangement): f32 {
    let total = this.misfit.reward
    for (let block = 0; block < this.count; block++)
      total += this.misfit.ofRow(block, this.table, block * this.stride, boxes.pairShare)
    return total
  }
}

export function addAllPairs(): void {
  const term = new AllPairs()
  terms.add(term)
}

import { floatsArgument, integersArgument } from '../../kernel/arguments.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { BOTTOM, LEFT, NONE, RIGHT, TOP } from '../../kernel/regions.kernel'
import { Term, terms } from '../../kernel/term.kernel'

/** A price for each cell's distance from its block's home, as homeland.ts defines it. */
class Homeland extends Term {
  /** By block: its price, and where its window starts in `distances`. By 4 · block + side: that window, inclusive. */
  private prices: StaticArray<f32> = floatsArgument('prices')
  private starts: StaticArray<i32> = integersArgument('starts')
  private windows: StaticArray<i32> = integersArgument('windows')
  private distances: StaticArray<f32> = floatsArgument('distances')
  /** By the index of a cell on the grid that has no padding: what the sea pays for it. */
  private floodCosts: StaticArray<f32> = floatsArgument('floodCosts')

  @inline private costAt(block: i32, row: i32, col: i32): f32 {
    if (block === NONE) return this.floodCosts[row * this.regions.cols + col]
    const left = this.windows[4 * block + LEFT]
    const top = this.windows[4 * block + TOP]
    const right = this.windows[4 * block + RIGHT]
    const nearRow = max(top, min(this.windows[4 * block + BOTTOM], row))
    const nearCol = max(left, min(right, col))
    const within = this.distances[this.starts[block] + (nearRow - top) * (right - left + 1) + nearCol - left]
    return this.prices[block] * (within + f32(abs(row - nearRow) + abs(col - nearCol)))
  }

  override moveChange(move: Move): f32 {
    return this.costAt(move.taker, move.row, move.col) - this.costAt(move.loser, move.row, move.col)
  }

  /** The change if `to` had the region of `from`. */
  private handOver(from: i32, to: i32): f32 {
    const regions = this.regions
    let change: f32 = 0
    for (let row = regions.bounds[4 * from + TOP]; row <= regions.bounds[4 * from + BOTTOM]; row++) {
      const first = regions.inRow.startOf(from, row)
      for (let col = first + regions.inRow.lengthOf(from, row) - 1; col >= first; col--)
        change += this.costAt(to, row, col) - this.costAt(from, row, col)
    }
    return change
  }

  override swapChange(swap: Swap): f32 {
    return this.handOver(swap.a, swap.b) + this.handOver(swap.b, swap.a)
  }
}

export function addHomeland(): void {
  terms.add(new Homeland())
}

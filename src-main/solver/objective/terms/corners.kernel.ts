import { floatsArgument } from '../../kernel/arguments.kernel'
import { Move } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'

class Corners extends Term {
  /** By which of a cell's eight neighbours a region holds: the cost of the corners that it gains with the cell. */
  private costs: StaticArray<f32> = floatsArgument('costsOfGaining')

  @inline private costOfGaining(cell: i32, block: i32): f32 {
    return block < 0 ? 0 : this.costs[this.regions.neighboursHeld(cell, block)]
  }

  override moveChange(move: Move): f32 {
    return this.costOfGaining(move.cell, move.taker) - this.costOfGaining(move.cell, move.loser)
  }
}

export function addCorners(): void {
  terms.add(new Corners())
}

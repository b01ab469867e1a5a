import { floatsArgument } from '../../kernel/arguments.kernel'
import { Move } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'

class Corners extends Term {
  /** By which of a cell's eight neighbours a region holds: the cost of the corners that it gains with the cell. */
  private costs: StaticArray<f32> = floatsArgument('costsOfGaining')

  override moveChange(move: Move): f32 {
    const gained = this.costs[this.regions.neighboursHeld(move.cell, move.taker)]
    return gained - this.costs[this.regions.neighboursHeld(move.cell, move.loser)]
  }
}

export function addCorners(): void {
  terms.add(new Corners())
}

import { floatsArgument } from '../../kernel/arguments.kernel'
import { Move } from '../../kernel/changes.kernel'
import { NONE } from '../../kernel/regions.kernel'
import { Term, terms } from '../../kernel/term.kernel'

class Shore extends Term {
  /** By which of a cell's eight neighbours are sea: the change of cost if it becomes sea too. */
  private costs: StaticArray<f32> = floatsArgument('costsOfFlooding')

  override moveChange(move: Move): f32 {
    const flooding = i32(move.taker === NONE) - i32(move.loser === NONE)
    return flooding ? f32(flooding) * this.costs[this.regions.neighboursHeld(move.cell, NONE)] : 0
  }
}

export function addShore(): void {
  terms.add(new Shore())
}

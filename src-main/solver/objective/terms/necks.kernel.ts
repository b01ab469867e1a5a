import { floatsArgument } from '../../kernel/arguments.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'

/** The cost of necks, as necks.ts defines them: joints of one cell between two lines, less the tips at either end. */
class Necks extends Term {
  /** By block. */
  private prices: StaticArray<f32> = floatsArgument('prices')

  /** The change in joints of one cell, if the block gained a link from `cell` to `cell + step`. */
  @inline private jointsGained(block: i32, cell: i32, step: i32, along: i32): i32 {
    const owner = this.regions.owner
    if (owner[cell + step] !== block) return 0
    // The other links between the two lines form one run beside this one.
    const way = owner[cell + along] === block ? along : -along
    if (owner[cell + way] !== block || owner[cell + way + step] !== block) return 1
    return -i32(owner[cell + 2 * way] !== block || owner[cell + 2 * way + step] !== block)
  }

  /** The necks that a block has with the move's cell, less those without it. `held` is 1 if it has the cell now. */
  private necksGained(block: i32, move: Move, held: i32): i32 {
    const regions = this.regions
    let gained = 0
    for (let axis = 0; axis < 2; axis++) {
      const runs = axis ? regions.inRow : regions.inCol
      const line = axis ? move.row : move.col
      const others = runs.lengthOf(block, line) - held
      const step = axis ? regions.stride : 1
      const along = regions.stride + 1 - step
      gained += this.jointsGained(block, move.cell, step, along) + this.jointsGained(block, move.cell, -step, along)
      if (others === 0)
        gained += i32(runs.lengthOf(block, regions.owner[move.cell + step] === block ? line + 1 : line - 1) === 1) - 1
      else if (others === 1)
        gained += i32(line === regions.bounds[4 * block + axis]) + i32(line === regions.bounds[4 * block + axis + 2])
    }
    return gained
  }

  override moveChange(move: Move): f32 {
    let change: f32 = 0
    if (move.taker >= 0 && this.prices[move.taker] > 0)
      change += this.prices[move.taker] * f32(this.necksGained(move.taker, move, 0))
    if (move.loser >= 0 && this.prices[move.loser] > 0)
      change -= this.prices[move.loser] * f32(this.necksGained(move.loser, move, 1))
    return change
  }

  private necksOf(block: i32): i32 {
    let necks = 0
    for (let axis = 0; axis < 2; axis++) {
      const runs = axis ? this.regions.inRow : this.regions.inCol
      const first = this.regions.bounds[4 * block + axis]
      const last = this.regions.bounds[4 * block + axis + 2]
      necks -= i32(runs.lengthOf(block, first) === 1) + i32(runs.lengthOf(block, last) === 1)
      for (let line = first; line < last; line++) {
        const start = runs.startOf(block, line)
        const nextStart = runs.startOf(block, line + 1)
        const end = min(start + runs.lengthOf(block, line), nextStart + runs.lengthOf(block, line + 1))
        necks += i32(end - max(start, nextStart) === 1)
      }
    }
    return necks
  }

  override swapChange(swap: Swap): f32 {
    const dearer = this.prices[swap.a] - this.prices[swap.b]
    return dearer === 0 ? 0 : dearer * f32(this.necksOf(swap.b) - this.necksOf(swap.a))
  }
}

export function addNecks(): void {
  terms.add(new Necks())
}

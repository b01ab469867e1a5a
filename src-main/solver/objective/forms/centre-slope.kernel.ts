import { floatsArgument } from '../../kernel/arguments.kernel'
import { Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'

/** A cost that is linear in the centre of each block. */
export class CentreSlope extends Term {
  /** By 2 · block + axis: the cost of moving its centre by one cell. */
  constructor(protected slopes: StaticArray<f32>) {
    super()
  }

  /** The change if the block gained the move's cell, for a `gain` of 1, or lost it, for −1. */
  @inline private shift(block: i32, move: Move, gain: i32): f32 {
    if (block < 0) return 0
    const regions = this.regions
    const size = regions.size[block]
    const across = this.slopes[2 * block] * f32(move.col * size - regions.sums[2 * block])
    const down = this.slopes[2 * block + 1] * f32(move.row * size - regions.sums[2 * block + 1])
    return (across + down) / (f32(gain * size) * f32(size + gain))
  }

  override moveChange(move: Move): f32 {
    return this.shift(move.taker, move, 1) + this.shift(move.loser, move, -1)
  }

  override swapChange(swap: Swap): f32 {
    let change: f32 = 0
    for (let axis = 0; axis < 2; axis++) {
      const apart = this.regions.centre(swap.b, axis) - this.regions.centre(swap.a, axis)
      change += apart * (this.slopes[2 * swap.a + axis] - this.slopes[2 * swap.b + axis])
    }
    return change
  }
}

class FixedSlope extends CentreSlope {
  override boxCost(block: i32, boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    return this.slopes[2 * block] * boxes.x[block] + this.slopes[2 * block + 1] * boxes.y[block]
  }

  override boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) {
      const block = boxes.moved[at]
      change += this.slopes[2 * block] * (boxes.trial.x[block] - boxes.kept.x[block])
      change += this.slopes[2 * block + 1] * (boxes.trial.y[block] - boxes.kept.y[block])
    }
    return change
  }
}

export function addCentreSlope(): void {
  terms.add(new FixedSlope(floatsArgument('slopes')))
}

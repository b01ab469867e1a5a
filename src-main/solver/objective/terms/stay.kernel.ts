import { floatArgument, floatsArgument, integersArgument } from '../../kernel/arguments.kernel'
import { Boxes } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { BOTTOM, TOP } from '../../kernel/regions.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { larger, smaller } from '../../kernel/vectors.kernel'

/** A price for each cell that does not have its former block. */
class Stay extends Term {
  private price: f32 = floatArgument('price')
  /** By the index of a cell on the grid that has no padding. */
  private formerOwners: StaticArray<i32> = integersArgument('formerOwners')
  /** By 4 · block: the rectangle round its former cells. By block: the share of that rectangle which they fill. */
  private homes: StaticArray<f32> = floatsArgument('homes')
  private densities: StaticArray<f32> = floatsArgument('densities')

  override moveChange(move: Move): f32 {
    const former = this.formerOwners[move.row * this.regions.cols + move.col]
    return former < 0 ? 0 : this.price * f32(i32(former === move.loser) - i32(former === move.taker))
  }

  /** How many more cells would be away from their former block, if `to` had the region of `from`. */
  private strayed(from: i32, to: i32): i32 {
    const regions = this.regions
    let count = 0
    for (let row = regions.bounds[4 * from + TOP]; row <= regions.bounds[4 * from + BOTTOM]; row++) {
      const first = row * regions.cols + regions.inRow.startOf(from, row)
      for (let index = first + regions.inRow.lengthOf(from, row) - 1; index >= first; index--)
        count += i32(this.formerOwners[index] === from) - i32(this.formerOwners[index] === to)
    }
    return count
  }

  override swapChange(swap: Swap): f32 {
    return this.price * f32(this.strayed(swap.a, swap.b) + this.strayed(swap.b, swap.a))
  }

  override boxCost(block: i32, boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    const homes = this.homes
    const across = smaller(boxes.right[block], homes[4 * block + 2]) - larger(boxes.left[block], homes[4 * block])
    const down = smaller(boxes.bottom[block], homes[4 * block + 3]) - larger(boxes.top[block], homes[4 * block + 1])
    return -this.price * this.densities[block] * larger(0, across) * larger(0, down)
  }
}

export function addStay(): void {
  terms.add(new Stay())
}

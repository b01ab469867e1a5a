import { floatArgument, floatsArgument, integersArgument } from '../../kernel/arguments.kernel'
import { Boxes } from '../../kernel/boxes.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { larger } from '../../kernel/vectors.kernel'

/** Cells hold their locks outright. Boxes cannot, so each pays for the distance by which it misses its pins. */
class Locks extends Term {
  private lockedCells: StaticArray<i32> = integersArgument('lockedCells')
  private frozenBlocks: StaticArray<i32> = integersArgument('frozenBlocks')
  /** By 4 · block: the rectangle round its pins. For a block with none, it is inside out. */
  private pins: StaticArray<f32> = floatsArgument('pinRectangles')
  private price: f32 = floatArgument('priceOfMissing')

  override startCells(): void {
    for (let at = 0; at < this.lockedCells.length; at++)
      this.regions.isFixed[this.regions.padded(this.lockedCells[at])] = 1
    for (let at = 0; at < this.frozenBlocks.length; at++) this.regions.isFrozen[this.frozenBlocks[at]] = 1
  }

  @inline private overhang(first: i32, centre: f32, half: f32): f32 {
    return larger(0, centre - half - this.pins[first]) + larger(0, this.pins[first + 2] - centre - half)
  }

  override boxCost(block: i32, boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    const across = this.overhang(4 * block, boxes.x[block], boxes.halfWidth[block])
    return this.price * (across + this.overhang(4 * block + 1, boxes.y[block], boxes.halfHeight[block]))
  }
}

export function addLocks(): void {
  terms.add(new Locks())
}

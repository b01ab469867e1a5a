import { integerArgument, integersArgument } from '../kernel/arguments.kernel'
import { Move, Swap } from '../kernel/changes.kernel'
import { BOTTOM, NONE, Regions, TOP } from '../kernel/regions.kernel'
import { FORBIDDEN, terms } from '../kernel/term.kernel'

/** A valid map, with the changes that keep it valid and what the terms say that they cost. */
export class CellSearch {
  regions: Regions = new Regions()
  /** The blocks from this one on only surround the others. */
  mobileCount: i32 = integerArgument('mobileCount')
  move: Move = new Move()
  swap: Swap = new Swap(this.regions)
  /** The cells that end a row and a column of their region, and the sea beside land, unless fixed; in no order. */
  cornerCount: i32 = 0
  corners: StaticArray<i32> = new StaticArray<i32>(this.regions.owner.length)
  /** By block: 1 if it has a fixed cell, and so cannot swap. */
  isPinned: StaticArray<u8> = new StaticArray<u8>(this.regions.count)
  /** By cell: its position in `corners`, or NONE. */
  private cornerIndex: StaticArray<i32> = new StaticArray<i32>(this.regions.owner.length).fill(NONE)

  constructor() {
    const regions = this.regions
    for (let at = 0; at < terms.count; at++) {
      terms.list[at].regions = regions
      terms.list[at].startCells()
    }
    const barred = integersArgument('barredCells')
    for (let at = 0; at < barred.length; at++) regions.isFixed[regions.padded(barred[at])] = 1
    for (let block = this.mobileCount; block < regions.count; block++) this.fixWithSurroundings(block)
    for (let cell = 0; cell < regions.owner.length; cell++) {
      if (regions.owner[cell] >= 0) this.isPinned[regions.owner[cell]] |= regions.isFixed[cell]
      this.relist(cell)
    }
  }

  /** Another search may be changing that block, so neither looks at a cell which the other changes. */
  private fixWithSurroundings(block: i32): void {
    const regions = this.regions
    regions.isFrozen[block] = 1
    for (let row = regions.bounds[4 * block + TOP]; row <= regions.bounds[4 * block + BOTTOM]; row++)
      for (let near = row - 1; near <= row + 1; near++) {
        const first = regions.cellAt(near, regions.inRow.startOf(block, row) - 1)
        regions.isFixed.fill(1, first, first + regions.inRow.lengthOf(block, row) + 2)
      }
  }

  @inline isListed(cell: i32): bool {
    return this.cornerIndex[cell] !== NONE
  }

  /** Whether a listed corner may go to `taker`, the owner of one of its side neighbours. */
  @inline isLegal(corner: i32, taker: i32): bool {
    const regions = this.regions
    const loser = i32(regions.owner[corner])
    if (taker === loser) return false
    if (taker === NONE) return regions.hasSea && regions.canLose(corner)
    return regions.canGain(corner, taker) && (loser === NONE || regions.canLose(corner)) && !regions.isFrozen[taker]
  }

  /** The cost of a legal move; or FORBIDDEN as soon as it seems to be above `room`. `typical` scales the terms' gains. */
  @inline costOfMove(corner: i32, taker: i32, room: f32, typical: f32): f32 {
    const move = this.move
    const asked = terms
    move.describe(this.regions, corner, taker)
    let change: f32 = 0
    for (let at = 0; at < asked.count; at++) {
      change += asked.list[at].moveChange(move)
      if (change - typical * asked.laterGain[at] > room) return FORBIDDEN
    }
    return change
  }

  wholeCostOfMove(corner: i32, taker: i32): f32 {
    return this.costOfMove(corner, taker, Infinity, 1)
  }

  /** Makes the move whose cost was last asked for. */
  makeMove(): void {
    const move = this.move
    this.regions.give(move.cell, move.taker)
    for (let at = 0; at < terms.count; at++) terms.list[at].moved(move)
    this.relist(move.cell)
    this.relist(move.cell - this.regions.stride)
    this.relist(move.cell - 1)
    this.relist(move.cell + 1)
    this.relist(move.cell + this.regions.stride)
  }

  /** As `costOfMove`, for two blocks that are not pinned. */
  costOfSwap(a: i32, b: i32, room: f32, typical: f32): f32 {
    this.swap.describe(a, b)
    let change: f32 = 0
    for (let at = 0; at < terms.count; at++) {
      change += terms.list[at].swapChange(this.swap)
      if (change - typical * terms.laterGain[at] > room) return FORBIDDEN
    }
    return change
  }

  makeSwap(): void {
    this.regions.swap(this.swap.a, this.swap.b)
    for (let at = 0; at < terms.count; at++) terms.list[at].swapped(this.swap)
  }

  @inline private relist(cell: i32): void {
    const regions = this.regions
    const belongs =
      !regions.isFixed[cell] &&
      (regions.owner[cell] >= 0 ? regions.isCorner(cell) : regions.hasSea && regions.touchesLand(cell))
    const index = this.cornerIndex[cell]
    if (belongs === (index !== NONE)) return
    if (belongs) {
      this.corners[this.cornerCount] = cell
      this.cornerIndex[cell] = this.cornerCount++
    } else {
      this.corners[index] = this.corners[--this.cornerCount]
      this.cornerIndex[this.corners[index]] = index
      this.cornerIndex[cell] = NONE
    }
  }
}

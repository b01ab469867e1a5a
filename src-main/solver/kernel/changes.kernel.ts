// The two changes that the cell search proposes, with what most terms want to know of them.
import { BOTTOM, LEFT, NONE, Regions, RIGHT, TOP } from './regions.kernel'

/** One cell goes from its block to a neighbouring one. Either may be NONE, the sea. */
export class Move {
  cell: i32 = 0
  row: i32 = 0
  col: i32 = 0
  loser: i32 = 0
  taker: i32 = 0
  /** The side of the loser's bounding box that moves in, and of the taker's that moves out; or NONE. */
  loserSide: i32 = 0
  takerSide: i32 = 0
  /** How much longer the border between the two becomes. */
  sharedChange: i32 = 0
  /** The other blocks beside the cell, with how many of its sides each has: those pass from the loser to the taker. */
  thirdCount: i32 = 0
  thirds: StaticArray<i32> = new StaticArray<i32>(4)
  thirdSides: StaticArray<i32> = new StaticArray<i32>(4)

  @inline describe(regions: Regions, cell: i32, taker: i32): void {
    const owner = regions.owner
    const bounds = regions.bounds
    const row = i32(regions.rowOf[cell])
    const col = i32(regions.colOf[cell])
    const loser = i32(owner[cell])
    this.cell = cell
    this.row = row
    this.col = col
    this.loser = loser
    this.taker = taker

    let side = NONE
    if (loser !== NONE) {
      side = select(
        select(LEFT, RIGHT, col === bounds[4 * loser + LEFT]),
        side,
        regions.inCol.lengthOf(loser, col) === 1,
      )
      side = select(
        select(TOP, BOTTOM, row === bounds[4 * loser + TOP]),
        side,
        regions.inRow.lengthOf(loser, row) === 1,
      )
    }
    this.loserSide = side
    side = NONE
    if (taker !== NONE) {
      side = select(LEFT, side, col < bounds[4 * taker + LEFT])
      side = select(TOP, side, row < bounds[4 * taker + TOP])
      side = select(RIGHT, side, col > bounds[4 * taker + RIGHT])
      side = select(BOTTOM, side, row > bounds[4 * taker + BOTTOM])
    }
    this.takerSide = side

    const north = i32(owner[cell - regions.stride])
    const west = i32(owner[cell - 1])
    const east = i32(owner[cell + 1])
    const south = i32(owner[cell + regions.stride])
    const ofLoser = i32(north === loser) + i32(west === loser) + i32(east === loser) + i32(south === loser)
    const ofTaker = i32(north === taker) + i32(west === taker) + i32(east === taker) + i32(south === taker)
    this.sharedChange = ofLoser - ofTaker
    this.thirdCount = 0
    if (ofLoser + ofTaker === 4) return
    this.noteThird(north)
    this.noteThird(west)
    this.noteThird(east)
    this.noteThird(south)
  }

  @inline private noteThird(block: i32): void {
    if (i32(block < 0) | i32(block === this.loser) | i32(block === this.taker)) return
    if (this.thirdCount > 0 && this.thirds[0] === block) this.thirdSides[0]++
    else if (this.thirdCount > 1 && this.thirds[1] === block) this.thirdSides[1]++
    else {
      this.thirds[this.thirdCount] = block
      this.thirdSides[this.thirdCount++] = 1
    }
  }
}

/** Two blocks trade regions. */
export class Swap {
  a: i32 = 0
  b: i32 = 0
  /** The other blocks beside either. */
  thirdCount: i32 = 0
  thirds: StaticArray<i32>
  /** By block: how much longer its border with `a` becomes, and so how much shorter that with `b`. */
  gainOfA: StaticArray<i32>
  private isListed: StaticArray<u8>
  private outline: StaticArray<i32>

  constructor(private regions: Regions) {
    this.thirds = new StaticArray<i32>(regions.count)
    this.gainOfA = new StaticArray<i32>(regions.count)
    this.isListed = new StaticArray<u8>(regions.count)
    this.outline = regions.newOutlineList()
  }

  describe(a: i32, b: i32): void {
    for (let at = 0; at < this.thirdCount; at++) {
      this.gainOfA[this.thirds[at]] = 0
      this.isListed[this.thirds[at]] = 0
    }
    this.a = a
    this.b = b
    this.thirdCount = 0
    this.noteThirds(a, -1)
    this.noteThirds(b, 1)
  }

  private noteThirds(block: i32, gain: i32): void {
    for (let at = this.regions.listOutline(block, this.outline) - 1; at > 0; at -= 2) {
      const third = i32(this.regions.owner[this.outline[at]])
      if (third < 0 || third === this.a || third === this.b) continue
      if (!this.isListed[third]) this.thirds[this.thirdCount++] = third
      this.isListed[third] = 1
      this.gainOfA[third] += gain
    }
  }
}

import { callWithPair, integerArgument } from '../../kernel/arguments.kernel'
import { Boxes, Rearrangement, TOUCHING } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { inWholeVectors, sumOfLanes, vectorAt } from '../../kernel/vectors.kernel'

/** The prices of so many other blocks are remembered for each. A region meets far fewer, but two may share an entry. */
const MOST_REMEMBERED = 1024

const MOST_COSTS = 4

/** A price for each side of a cell that two blocks share: the sum of all the costs that border.ts describes. The sea has none. */
class BorderPrices extends Term {
  costCount: i32 = 0
  priceFunctions: StaticArray<i32> = new StaticArray<i32>(MOST_COSTS)
  private count: i32 = integerArgument('blockCount')
  /** A power of two. */
  private rowLength: i32 = min(MOST_REMEMBERED, 1 << (32 - clz(inWholeVectors(this.count) - 1)))
  /** By block · rowLength + the other block modulo rowLength: the price, NaN until it is first needed; and whose it is. */
  private prices: StaticArray<f32> = new StaticArray<f32>(this.count * this.rowLength).fill(NaN)
  private others: StaticArray<i16> = new StaticArray<i16>(this.count * this.rowLength).fill(-1)

  private lookUp(a: i32, b: i32): void {
    let price: f32 = 0
    for (let cost = 0; cost < this.costCount && a !== b && b < this.count; cost++)
      price += callWithPair(this.priceFunctions[cost], a, b)
    const at = a * this.rowLength + (b & (this.rowLength - 1))
    this.others[at] = i16(b)
    this.prices[at] = price
  }

  @inline private price(a: i32, b: i32): f32 {
    if ((a | b) < 0) return 0
    const at = a * this.rowLength + (b & (this.rowLength - 1))
    if (this.others[at] !== b) this.lookUp(a, b)
    return this.prices[at]
  }

  override moveChange(move: Move): f32 {
    let change = f32(move.sharedChange) * this.price(move.loser, move.taker)
    for (let at = 0; at < move.thirdCount; at++) {
      const third = move.thirds[at]
      change += f32(move.thirdSides[at]) * (this.price(move.taker, third) - this.price(move.loser, third))
    }
    return change
  }

  override swapChange(swap: Swap): f32 {
    let change: f32 = 0
    for (let at = 0; at < swap.thirdCount; at++) {
      const third = swap.thirds[at]
      change += f32(swap.gainOfA[third]) * (this.price(swap.a, third) - this.price(swap.b, third))
    }
    return change
  }

  override startBoxes(_boxes: Rearrangement): void {
    assert(this.count <= this.rowLength)
  }

  override boxCost(block: i32, boxes: Boxes, pairShare: StaticArray<f32>): f32 {
    const cost = this.costOfBorders(block, boxes, pairShare)
    if (!isNaN(cost)) return cost
    for (let other = 0; other < inWholeVectors(this.count); other++)
      if (min(boxes.overlapAcross(block, other), boxes.overlapDown(block, other)) > -TOUCHING) this.price(block, other)
    return this.costOfBorders(block, boxes, pairShare)
  }

  /** NaN if the block touches one whose price is not yet known. */
  private costOfBorders(block: i32, boxes: Boxes, pairShare: StaticArray<f32>): f32 {
    const left = f32x4.splat(boxes.left[block])
    const top = f32x4.splat(boxes.top[block])
    const right = f32x4.splat(boxes.right[block])
    const bottom = f32x4.splat(boxes.bottom[block])
    const lefts = boxes.left
    const tops = boxes.top
    const rights = boxes.right
    const bottoms = boxes.bottom
    const prices = this.prices
    const row = block * this.rowLength
    let total = f32x4.splat(0)
    for (let other = 0, end = this.count; other < end; other += 4) {
      const across = f32x4.sub(f32x4.pmin(right, vectorAt(rights, other)), f32x4.pmax(left, vectorAt(lefts, other)))
      const down = f32x4.sub(f32x4.pmin(bottom, vectorAt(bottoms, other)), f32x4.pmax(top, vectorAt(tops, other)))
      const price = f32x4.mul(vectorAt(prices, row + other), vectorAt(pairShare, other))
      const touches = f32x4.gt(f32x4.pmin(across, down), f32x4.splat(-TOUCHING))
      total = f32x4.add(total, v128.and(f32x4.mul(f32x4.pmax(across, down), price), touches))
    }
    return sumOfLanes(total)
  }
}

function borderPrices(): BorderPrices {
  for (let at = 0; at < terms.count; at++)
    if (terms.list[at] instanceof BorderPrices) return terms.list[at] as BorderPrices
  const added = new BorderPrices()
  terms.add(added)
  return added
}

export function addBorderPrices(): void {
  const term = borderPrices()
  assert(term.costCount < MOST_COSTS)
  term.priceFunctions[term.costCount++] = integerArgument('priceOf')
}

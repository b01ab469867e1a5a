import { floatsArgument, integerArgument, integersArgument } from '../../kernel/arguments.kernel'
import { borderLength, Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { NONE } from '../../kernel/regions.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { larger, smaller, swapEntries } from '../../kernel/vectors.kernel'

/** The cost of near pairs that do not touch, as neighbours.ts defines it. */
class Neighbours extends Term {
  /** By pair: its two blocks; its cost for not touching; its further cost if far apart; the gap that costs half of that. */
  private first: StaticArray<i32> = integersArgument('first')
  private second: StaticArray<i32> = integersArgument('second')
  private lossCosts: StaticArray<f32> = floatsArgument('lossCosts')
  private gapCosts: StaticArray<f32> = floatsArgument('gapCosts')
  private halfGaps: StaticArray<f32> = floatsArgument('halfGaps')
  /** By pair: the length of border at which two boxes surely touch once they are cells. */
  private sureLengths: StaticArray<f32> = floatsArgument('sureLengths')
  /** By pair, for cells: the length of its border. By block: how many of its pairs have none. */
  private lengths: StaticArray<i32> = new StaticArray<i32>(this.first.length)
  private lostCounts: StaticArray<i32> = new StaticArray<i32>(integerArgument('blockCount'))
  /** By pair, for boxes. */
  private costs: StaticArray<f32> = new StaticArray<f32>(this.first.length)
  private trialCosts: StaticArray<f32> = new StaticArray<f32>(this.first.length)
  /** The pairs of a block, and its partners in them, are from starts[block] up to starts[block + 1]. */
  private starts: StaticArray<i32> = new StaticArray<i32>(this.lostCounts.length + 1)
  private pairs: StaticArray<i32> = new StaticArray<i32>(2 * this.first.length)
  private partners: StaticArray<i32> = new StaticArray<i32>(2 * this.first.length)
  /** A hash table, mostly empty, of each pair's key and its number. */
  private shift: i32 = clz(8 * this.first.length + 8)
  private keys: StaticArray<i32> = new StaticArray<i32>(1 << (32 - this.shift))
  private numbers: StaticArray<i32> = new StaticArray<i32>(this.keys.length).fill(NONE)

  index(): void {
    const starts = this.starts
    for (let pair = 0; pair < this.first.length; pair++) {
      starts[this.first[pair]]++
      starts[this.second[pair]]++
    }
    for (let block = 1; block < starts.length; block++) starts[block] += starts[block - 1]
    for (let pair = 0; pair < this.first.length; pair++) {
      const a = this.first[pair]
      const b = this.second[pair]
      this.pairs[--starts[a]] = this.pairs[--starts[b]] = pair
      this.partners[starts[a]] = b
      this.partners[starts[b]] = a
      const slot = this.slotOf(a, b)
      this.keys[slot] = (max(a, b) << 16) | min(a, b)
      this.numbers[slot] = pair
    }
  }

  @inline private slotOf(a: i32, b: i32): i32 {
    const key = (max(a, b) << 16) | min(a, b)
    let slot = i32((u32(key) * 0x9e3779b1) >> this.shift)
    while (i32(this.keys[slot] !== key) & i32(this.keys[slot] !== 0)) slot = (slot + 1) & (this.keys.length - 1)
    return slot
  }

  @inline private pairOf(a: i32, b: i32): i32 {
    return (a | b) < 0 ? NONE : this.numbers[this.slotOf(a, b)]
  }

  /** The change of the cost for not touching, if the border of two blocks grew by `growth`. */
  @inline private lossChange(a: i32, b: i32, growth: i32): f32 {
    const pair = this.pairOf(a, b)
    if (pair === NONE) return 0
    return this.lossCosts[pair] * f32(i32(this.lengths[pair] + growth === 0) - i32(this.lengths[pair] === 0))
  }

  private lengthen(a: i32, b: i32, growth: i32): void {
    const pair = this.pairOf(a, b)
    if (pair === NONE) return
    const lost = i32(this.lengths[pair] + growth === 0) - i32(this.lengths[pair] === 0)
    this.lengths[pair] += growth
    this.lostCounts[a] += lost
    this.lostCounts[b] += lost
  }

  @inline private gapCost(pair: i32, gap: f32): f32 {
    return (this.gapCosts[pair] * gap) / (gap + this.halfGaps[pair])
  }

  /** The cost of the gaps between a block's bounding box and those of its partners: all, or those that it has lost. */
  private gapsOf(block: i32, onlyLost: bool): f32 {
    const bounds = this.regions.bounds
    let total: f32 = 0
    for (let at = this.starts[block]; at < this.starts[block + 1]; at++) {
      if (onlyLost && this.lengths[this.pairs[at]]) continue
      const own = 4 * block
      const other = 4 * this.partners[at]
      const across = max(0, max(bounds[own] - bounds[other + 2], bounds[other] - bounds[own + 2]))
      const down = max(0, max(bounds[own + 1] - bounds[other + 3], bounds[other + 1] - bounds[own + 3]))
      total += this.gapCost(this.pairs[at], f32(max(0, across + down - 1)))
    }
    return total
  }

  override startCells(): void {
    const regions = this.regions
    const outline = regions.newOutlineList()
    for (let block = 0; block < regions.count; block++)
      this.lostCounts[block] = this.starts[block + 1] - this.starts[block]
    for (let block = 0; block < regions.count; block++)
      for (let at = regions.listOutline(block, outline) - 1; at > 0; at -= 2)
        if (regions.owner[outline[at]] > block) this.lengthen(block, regions.owner[outline[at]], 1)
  }

  override moveChange(move: Move): f32 {
    let change: f32 = 0
    // Two blocks that trade a cell touch before and after, so only the thirds can be lost or won.
    for (let at = 0; at < move.thirdCount; at++) {
      change += this.lossChange(move.loser, move.thirds[at], -move.thirdSides[at])
      change += this.lossChange(move.taker, move.thirds[at], move.thirdSides[at])
    }
    if (move.loserSide !== NONE && (move.thirdCount || this.lostCounts[move.loser]))
      change += this.sideChange(move.loser, move.loserSide, 1 - (move.loserSide & 2), move)
    if (move.takerSide !== NONE && this.lostCounts[move.taker])
      change += this.sideChange(move.taker, move.takerSide, (move.takerSide & 2) - 1, move)
    return change
  }

  /** The change of the gaps' cost if one side of a block's bounding box took a step. */
  private sideChange(block: i32, side: i32, step: i32, move: Move): f32 {
    const bounds = this.regions.bounds
    const own = 4 * block
    const axis = side & 1
    let change: f32 = 0
    for (let at = this.starts[block]; at < this.starts[block + 1]; at++) {
      const other = 4 * this.partners[at]
      // How far the partner lies beyond this side; if it does not, the side does not set their gap.
      const before = (bounds[other + (side ^ 2)] - bounds[own + side]) * ((side & 2) - 1)
      const after = before - step * ((side & 2) - 1)
      if (max(before, after) <= 0 || this.partners[at] === move.loser + move.taker - block) continue
      const cross = 1 - axis
      const aside = max(
        bounds[own + cross] - bounds[other + cross + 2],
        bounds[other + cross] - bounds[own + cross + 2],
      )
      const rest = max(0, aside) - 1
      change += this.gapCost(this.pairs[at], f32(max(0, after + rest)))
      change -= this.gapCost(this.pairs[at], f32(max(0, before + rest)))
    }
    return change
  }

  override moved(move: Move): void {
    if (move.sharedChange) this.lengthen(move.loser, move.taker, move.sharedChange)
    for (let at = 0; at < move.thirdCount; at++) {
      this.lengthen(move.loser, move.thirds[at], -move.thirdSides[at])
      this.lengthen(move.taker, move.thirds[at], move.thirdSides[at])
    }
  }

  override swapChange(swap: Swap): f32 {
    let change = -this.gapsOf(swap.a, true) - this.gapsOf(swap.b, true)
    for (let at = 0; at < swap.thirdCount; at++) {
      const third = swap.thirds[at]
      change +=
        this.lossChange(swap.a, third, swap.gainOfA[third]) + this.lossChange(swap.b, third, -swap.gainOfA[third])
    }
    this.swapBounds(swap)
    change += this.gapsOf(swap.a, false) + this.gapsOf(swap.b, false)
    this.swapBounds(swap)
    return change
  }

  private swapBounds(swap: Swap): void {
    for (let side = 0; side < 4; side++) swapEntries(this.regions.bounds, 4 * swap.a + side, 4 * swap.b + side)
  }

  override swapped(swap: Swap): void {
    for (let at = 0; at < swap.thirdCount; at++) {
      this.lengthen(swap.a, swap.thirds[at], swap.gainOfA[swap.thirds[at]])
      this.lengthen(swap.b, swap.thirds[at], -swap.gainOfA[swap.thirds[at]])
    }
  }

  @inline private costOfBoxes(pair: i32, a: i32, b: i32, boxes: Boxes): f32 {
    const across = boxes.overlapAcross(a, b)
    const down = boxes.overlapDown(a, b)
    const doubt = larger(0, 1 - borderLength(across, down) / this.sureLengths[pair])
    return this.lossCosts[pair] * doubt + this.gapCost(pair, -smaller(0, across) - smaller(0, down))
  }

  override startBoxes(boxes: Rearrangement): void {
    for (let pair = 0; pair < this.first.length; pair++)
      this.costs[pair] = this.costOfBoxes(pair, this.first[pair], this.second[pair], boxes.kept)
  }

  override boxCost(block: i32, _boxes: Boxes, pairShare: StaticArray<f32>): f32 {
    let total: f32 = 0
    for (let at = this.starts[block]; at < this.starts[block + 1]; at++)
      total += pairShare[this.partners[at]] * this.costs[this.pairs[at]]
    return total
  }

  override boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let moved = 0; moved < boxes.movedCount; moved++) {
      const block = boxes.moved[moved]
      for (let at = this.starts[block], end = this.starts[block + 1]; at < end; at++) {
        const pair = this.pairs[at]
        const cost = this.costOfBoxes(pair, block, this.partners[at], boxes.trial)
        this.trialCosts[pair] = cost
        change += boxes.pairShare[this.partners[at]] * (cost - this.costs[pair])
      }
    }
    return change
  }

  override rearranged(boxes: Rearrangement): void {
    for (let moved = 0; moved < boxes.movedCount; moved++)
      for (let at = this.starts[boxes.moved[moved]]; at < this.starts[boxes.moved[moved] + 1]; at++)
        this.costs[this.pairs[at]] = this.trialCosts[this.pairs[at]]
  }
}

export function addNeighbours(): void {
  const term = new Neighbours()
  term.index()
  terms.add(term)
}

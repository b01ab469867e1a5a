import { floatArgument, floatsArgument, integerArgument, integersArgument } from '../kernel/arguments.kernel'
import { Random } from '../kernel/random.kernel'
import { NONE } from '../kernel/regions.kernel'
import { FORBIDDEN } from '../kernel/term.kernel'
import { larger, smaller, swapEntries } from '../kernel/vectors.kernel'
import { CellSearch } from './cell-search.kernel'

/** The stiffness of the spring that holds each area, and how fast its price follows, both in temperatures. */
const SPRING: f32 = 0.6
const PRICE_RATE: f32 = 0.03
/** A spring pulls no harder once its area is this many cells off. */
const MOST_STRETCH: f32 = 30
/** In typical costs of a move. */
const MOST_PRICE: f32 = 3
/** In one sweep, for each block. */
const MOVES_PROPOSED = 12
/** Two regions may swap if their sizes differ by this share; each cell of difference costs some, in typical moves. */
const SWAP_SLACK: f32 = 0.15
const SWAP_MISMATCH: f32 = 0.005

function within(value: f32, most: f32): f32 {
  return larger(-most, smaller(most, value))
}

/**
 * Simulated annealing over moves of one cell and swaps of two regions. A hard limit on the areas would bar nearly
 * every move, so each area hangs on a weak spring, and a price for each block's cells takes up any steady pull.
 */
export class Annealer {
  /** By block: the typical cost of moving one of its cells, which scales its temperature; the price of a cell. */
  typical: StaticArray<f32> = floatsArgument('typicalCosts')
  prices: StaticArray<f32> = new StaticArray<f32>(this.typical.length)
  /** Of a block of the mean size. */
  meanTypical: f32 = floatArgument('meanTypicalCost')
  private random: Random = new Random(integerArgument('seed'))
  /** The mobile blocks, in order of size. */
  private bySize: StaticArray<i32> = integersArgument('bySize')
  private swapsInSweep: i32 = integerArgument('swapsInSweep')

  constructor(private search: CellSearch) {}

  /** A few proposals for each block. */
  sweep(temperature: f32, stiffness: f32): void {
    const search = this.search
    const regions = search.regions
    const typical = this.typical
    const prices = this.prices
    const spring = SPRING * stiffness * temperature
    // A region of one cell has none to give.
    const movable = min(search.mobileCount, search.cornerCount - search.mobileCount + 1)
    for (let left = MOVES_PROPOSED * max(1, movable); left > 0 && search.cornerCount > 0; left--) {
      const pick = this.random.below(4 * search.cornerCount)
      const corner = search.corners[pick >> 2]
      const step = select(1, regions.stride, (pick & 1) === 0) * ((pick & 2) - 1)
      const loser = i32(regions.owner[corner])
      const beside = i32(regions.owner[corner + step])
      const taker = select(i32(regions.owner[corner - step]), beside, beside === loser)
      if (!search.isLegal(corner, taker)) continue
      const stretch = this.stretch(taker, 0.5) - this.stretch(loser, -0.5)
      const scale =
        (typical[select(taker, loser, loser === NONE)] + typical[select(loser, taker, taker === NONE)]) * 0.5
      const room =
        this.random.allowance(temperature * scale) - (spring * stretch + this.priceOf(taker) - this.priceOf(loser))
      if (search.costOfMove(corner, taker, room, scale) !== FORBIDDEN) search.makeMove()
    }
    for (let left = this.swapsInSweep; left > 0; left--) this.trySwap(temperature)
    for (let block = 0; block < search.mobileCount; block++) {
      const rise = PRICE_RATE * temperature * typical[block] * within(this.surplus(block), MOST_STRETCH)
      prices[block] = within(prices[block] + rise, MOST_PRICE * larger(typical[block], this.meanTypical))
    }
  }

  @inline private surplus(block: i32): f32 {
    return f32(this.search.regions.size[block]) - this.search.regions.wanted[block]
  }

  /** The sea has no spring and no price. */
  @inline private stretch(block: i32, growth: f32): f32 {
    return block === NONE ? 0 : this.typical[block] * within(this.surplus(block) + growth, MOST_STRETCH)
  }

  @inline priceOf(block: i32): f32 {
    return block === NONE ? 0 : this.prices[block]
  }

  @inline private maySwap(a: i32, b: i32): bool {
    const wanted = this.search.regions.wanted
    return a !== b && !this.search.isPinned[b] && abs(wanted[b] - wanted[a]) <= 1 + SWAP_SLACK * wanted[a]
  }

  /** The block at a random cell, mostly a near one. */
  private blockAround(a: i32): i32 {
    const regions = this.search.regions
    const reach = (sqrt(regions.wanted[a]) + 1) / larger(0.15, this.random.next())
    const col = i32(nearest(regions.centre(a, 0) + reach * (2 * this.random.next() - 1)))
    const row = i32(nearest(regions.centre(a, 1) + reach * (2 * this.random.next() - 1)))
    return u32(col) < u32(regions.cols) && u32(row) < u32(regions.rows) ? regions.owner[regions.cellAt(row, col)] : NONE
  }

  /** Of a few blocks that come close in the order of size, the nearest. */
  private blockOfLikeSize(position: i32): i32 {
    const regions = this.search.regions
    const a = this.bySize[position]
    const window = 2 + (this.bySize.length >> 3)
    let best = NONE
    let least: f32 = Infinity
    for (let tries = min(8, 2 + (this.bySize.length >> 5)); tries > 0; tries--) {
      const other = position - window + this.random.below(2 * window + 1)
      if (u32(other) >= u32(this.bySize.length) || !this.maySwap(a, this.bySize[other])) continue
      const b = this.bySize[other]
      const away = abs(regions.centre(a, 0) - regions.centre(b, 0)) + abs(regions.centre(a, 1) - regions.centre(b, 1))
      if (away >= least) continue
      best = b
      least = away
    }
    return best
  }

  /** Trades two regions of about the same size; the springs then even out the difference. */
  private trySwap(temperature: f32): void {
    const search = this.search
    const position = this.random.below(this.bySize.length)
    const a = this.bySize[position]
    if (search.isPinned[a]) return
    let b = this.blockAround(a)
    if (b === NONE || !this.maySwap(a, b)) b = this.blockOfLikeSize(position)
    if (b === NONE) return
    const wanted = search.regions.wanted
    const difference = wanted[a] - wanted[b]
    const mismatch =
      abs(this.surplus(a) + difference) +
      abs(this.surplus(b) - difference) -
      abs(this.surplus(a)) -
      abs(this.surplus(b))
    const room = this.typical[a] * (this.random.allowance(temperature) - SWAP_MISMATCH * larger(0, mismatch))
    if (search.costOfSwap(a, b, room, this.typical[a] * sqrt(wanted[a])) === FORBIDDEN) return
    search.makeSwap()
    swapEntries(this.prices, a, b)
  }
}

import { areaError } from '@core/measure/area'
import { sharesOf } from '@core/model/dataset'
import type { CellMap } from '@core/model/map'
import { defaultAlpha } from '@core/schedule/presets'
import { NONE, type Problem } from '../problem'
import type { Random } from '../random'
import { settleAreas } from './settle'
import { MapState } from './state'

/** The stiffness of the spring that holds each area, and how fast its price follows, both in temperatures. */
const SPRING = 0.6
const PRICE_RATE = 0.03
/** In typical costs of a move. */
const MOST_PRICE = 3
/** A spring pulls no harder once its area is this many cells off. */
const MOST_STRETCH = 30
/** In one sweep, for each region: the moves proposed, and the swaps. */
const PROPOSALS = 12
const SWAPS = 0.2
/** Two regions may swap if their sizes differ by this share; each cell of difference costs some, in typical moves. */
const SWAP_SLACK = 0.15
const SWAP_MISMATCH = 0.005
/** The distances are not worked out for a move that would need them to gain more than this, in typical moves. */
const MOST_GAIN = 0.2
/** A region is soon drawn out, and seldom comes back. So shape starts dear, the more so the tighter its limit. */
const FIRST_SHAPE_PRICE = 0.002
/** How much the price of shape falls at most in one `steer` (it may rise faster). */
const STEERING = 0.15
/** How far within its limit the mean shape aims to be. */
const SHAPE_MARGIN = 0.004

const clamp = (value: number, most: number) => Math.max(-most, Math.min(most, value))

/**
 * Simulated annealing over moves of one cell and swaps of two regions. A hard limit on the areas would bar nearly
 * every move, so each area hangs on a weak spring, and a price for each item's cells takes up any steady pull.
 */
export class Annealer {
  readonly state: MapState
  /** By item: the cells that it strives for, and those that give the least area error. */
  private readonly wanted: Int32Array
  private readonly exact: Int32Array
  /** By item: the typical cost of moving one of its cells, which scales its temperature; the price of a cell. */
  private readonly unit: Float64Array
  private readonly prices: Float64Array
  /** The unit of an item of the mean size. */
  private readonly meanUnit: number
  /** The items free to swap, in order of size. */
  private readonly swappers: number[]
  /** The cells that α leaves free to go from their rightful item to another. */
  private readonly freeCells: number

  constructor(
    private readonly problem: Problem,
    map: CellMap,
    private readonly random: Random,
  ) {
    const { n, cellCount, goal } = problem
    this.state = new MapState(problem, map)
    this.state.shapeWeight += Math.min(0.4, FIRST_SHAPE_PRICE / (goal.meanShape - 1) ** 2)
    this.wanted = this.state.wanted
    this.exact = this.wanted.slice()
    this.unit = Float64Array.from(this.exact, (cells) => 1 / (n * Math.sqrt(cells)))
    this.meanUnit = 1 / Math.sqrt(n * cellCount)
    this.prices = new Float64Array(n)
    const pinned = new Set([...problem.locked, ...problem.seeds].filter((item) => item !== NONE))
    this.swappers = [...this.exact.keys()]
      .filter((item) => !pinned.has(item))
      .sort((a, b) => this.exact[a] - this.exact[b])
    const tight = defaultAlpha(areaError(this.exact, sharesOf(problem.dataset), cellCount))
    const spare = goal.model === 'alpha' ? Math.min(2, goal.bound) - tight : 0
    this.freeCells = Math.max(0, Math.floor((spare * cellCount) / 2))
  }

  /** A few proposals for each region. */
  sweep(temperature: number, stiffness: number): void {
    const { state, random, unit, prices, wanted } = this
    const { owner, sides, size, n } = state.regions
    for (let left = PROPOSALS * n; left > 0 && state.cornerCount > 0; left--) {
      const pick = random.below(4 * state.cornerCount)
      const spot = state.corners[pick >> 2]
      const loser = owner[spot]
      let taker = owner[spot + sides[pick & 3]]
      if (taker === loser) taker = owner[spot - sides[pick & 3]]
      if (!state.isLegal(spot, taker)) continue
      const springs =
        unit[taker] * clamp(size[taker] - wanted[taker] + 0.5, MOST_STRETCH) -
        unit[loser] * clamp(size[loser] - wanted[loser] - 0.5, MOST_STRETCH)
      const scale = (unit[loser] + unit[taker]) / 2
      const room =
        random.allowance(temperature * scale) -
        state.localChange(spot, taker) -
        (SPRING * stiffness * temperature * springs + prices[taker] - prices[loser])
      if (room > -MOST_GAIN * scale && state.misfit.ofMove(spot, taker) <= room) state.move(spot, taker)
    }
    for (let left = SWAPS * this.swappers.length; left > 0; left--) this.trySwap(temperature)
    for (let item = 0; item < n; item++) {
      const surplus = clamp(size[item] - wanted[item], MOST_STRETCH)
      const most = MOST_PRICE * Math.max(unit[item], this.meanUnit)
      prices[item] = clamp(prices[item] + PRICE_RATE * temperature * unit[item] * surplus, most)
    }
  }

  private meanShape(): number {
    return this.exact.reduce((sum, _, item) => sum + this.state.shape(item), 0) / this.problem.n
  }

  /** Refits κ, makes shape dearer or cheaper so that its mean ends just within its limit, and reshares the free cells. */
  steer(): void {
    const { state } = this
    const { goal } = this.problem
    state.misfit.refit()
    const past = Math.max(-1, clamp((this.meanShape() - goal.meanShape + SHAPE_MARGIN) / 0.02, 4))
    state.shapeWeight = Math.min(0.5, Math.max(goal.shapeWeight, state.shapeWeight * (1 + STEERING * past)))
    if (this.freeCells) this.reshare()
  }

  /** The map, with its areas brought within their limits. */
  settled(): CellMap {
    settleAreas(this.state, this.prices)
    return this.state.regions.toMap()
  }

  /** Trades two regions of about the same size, near each other; the springs then even out the difference. */
  private trySwap(temperature: number): void {
    const { swappers, random, state, wanted, unit, prices } = this
    const { size, n } = state.regions
    const at = random.below(swappers.length)
    const a = swappers[at]
    const window = 2 + (swappers.length >> 3)
    let b = NONE
    for (let tries = 2 + (n >> 5); tries > 0; tries--) {
      const other = swappers[at - window + random.below(2 * window + 1)] ?? a
      if (other === a || Math.abs(wanted[other] - wanted[a]) > 1 + SWAP_SLACK * wanted[a]) continue
      if (b === NONE || state.misfit.distance(a, other) < state.misfit.distance(a, b)) b = other
    }
    if (b === NONE) return
    const mismatch =
      Math.abs(size[a] - wanted[b]) +
      Math.abs(size[b] - wanted[a]) -
      Math.abs(size[a] - wanted[a]) -
      Math.abs(size[b] - wanted[b])
    if (
      state.swapChange(a, b) >
      random.allowance(temperature * unit[a]) - SWAP_MISMATCH * unit[a] * Math.max(0, mismatch)
    )
      return
    state.swap(a, b)
    ;[prices[a], prices[b]] = [prices[b], prices[a]]
  }

  /** Gives the free cells to the items that would pay most for them, from those that would pay least to keep them. */
  private reshare(): void {
    const { exact, wanted, prices, unit } = this
    const { minCells, maxCells } = this.problem.goal
    const next = exact.slice()
    // The price is known only near the present size, so it is taken to fall as a region grows from there.
    const worth = (item: number, cells: number) =>
      prices[item] - (0.02 * unit[item] * (cells - wanted[item])) / Math.sqrt(exact[item])
    for (let left = this.freeCells; left > 0; left--) {
      let [taker, loser] = [NONE, NONE]
      next.forEach((cells, item) => {
        if (
          cells >= exact[item] &&
          cells < maxCells[item] &&
          (taker === NONE || worth(item, cells + 0.5) > worth(taker, next[taker] + 0.5))
        )
          taker = item
        if (
          cells <= exact[item] &&
          cells > minCells[item] &&
          (loser === NONE || worth(item, cells - 0.5) < worth(loser, next[loser] - 0.5))
        )
          loser = item
      })
      if (taker === NONE || loser === NONE || worth(taker, next[taker] + 0.5) <= worth(loser, next[loser] - 0.5)) break
      next[taker]++
      next[loser]--
    }
    wanted.set(next)
  }
}

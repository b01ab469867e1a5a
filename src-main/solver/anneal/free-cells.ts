// Where α is loose, some cells may go from their rightful item to another.
import { areaError } from '@core/measure/area'
import { sharesOf } from '@core/model/dataset'
import { defaultAlpha } from '@core/schedule/presets'
import { wantedCounts } from '../problem/areas'
import { NONE, type Problem } from '../problem/problem'

/** A cell's price is known only near a region's present size. It is taken to fall by this share of a typical cost for each side's length of cells gained. */
const FALL_OF_PRICE = 0.02

const known = new WeakMap<Problem, number>()

export function freeCellCount(problem: Problem): number {
  if (!known.has(problem)) {
    const { dataset, cellCount, goal } = problem
    const tight = defaultAlpha(areaError(wantedCounts(problem), sharesOf(dataset), cellCount))
    const spare = goal.model === 'alpha' ? Math.min(2, goal.bound) - tight : 0
    known.set(problem, Math.max(0, Math.floor((spare * cellCount) / 2)))
  }
  return known.get(problem)!
}

/** All by item. */
interface Market {
  exact: Int32Array
  wanted: Int32Array
  prices: Float32Array
  typicalCosts: Float64Array
}

/** New sizes: the free cells go to the items that would pay most for them, from those that would pay least to keep them. */
export function sharedOut(problem: Problem, { exact, wanted, prices, typicalCosts }: Market): Int32Array {
  const { minCells, maxCells } = problem.goal
  const next = exact.slice()
  const worth = (item: number, cells: number) =>
    prices[item] - (FALL_OF_PRICE * typicalCosts[item] * (cells - wanted[item])) / Math.sqrt(exact[item])
  for (let left = freeCellCount(problem); left > 0; left--) {
    let [taker, loser, highest, lowest] = [NONE, NONE, -Infinity, Infinity]
    for (let item = 0; item < next.length; item++) {
      const cells = next[item]
      if (cells >= exact[item] && cells < maxCells[item] && worth(item, cells + 0.5) > highest)
        [taker, highest] = [item, worth(item, cells + 0.5)]
      if (cells <= exact[item] && cells > minCells[item] && worth(item, cells - 0.5) < lowest)
        [loser, lowest] = [item, worth(item, cells - 0.5)]
    }
    if (highest <= lowest) break
    next[taker]++
    next[loser]--
  }
  return next
}

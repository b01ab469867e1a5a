import type { CellMap } from '@core/model/map'
import type { Formulation } from './formulate'
import { minimise, type Limits } from '../milp/highs'

export interface Optimum {
  map: CellMap
  /** The map's cost in the MILP's own terms, and the least that any map can have. */
  value: number
  bound: number
  optimal: boolean
  /** The map is within the bound and the limits, in the MILP's own terms. */
  withinLimits: boolean
}

/** Less than this is rounding. */
const TOLERANCE = 1e-7

/**
 * Minimises in the order in which maps are compared: a map that is past its bound is first brought as near to it as
 * it can be, then to its other limits in turn, and only then is the cost lowered. Null if HiGHS gives no solution.
 */
export async function optimise(
  { milp, excesses, cost, mapAt }: Formulation,
  limits: () => Limits,
  onBetter?: (map: CellMap) => void,
): Promise<Optimum | null> {
  const hear = onBetter && ((point: ArrayLike<number>) => onBetter(mapAt(point)))
  let isLeastExcess = true
  let withinLimits = true
  for (const excess of excesses) {
    if (milp.atStart(excess) > TOLERANCE) {
      const nearest = await minimise(milp, excess, limits(), hear)
      if (!nearest) return null
      milp.start = Array.from(nearest.point)
      isLeastExcess &&= nearest.optimal || nearest.value <= TOLERANCE
      withinLimits &&= nearest.value <= TOLERANCE
    }
    milp.require(excess, -Infinity, milp.atStart(excess))
  }
  const best = await minimise(milp, cost, limits(), hear)
  if (!best) return null
  const { point, value, bound, optimal } = best
  return { map: mapAt(point), value, bound, optimal: optimal && isLeastExcess, withinLimits }
}

import { fitDistances, type DistanceFit } from '@core/measure/kappa'
import type { Problem } from '../../problem/problem'
import type { Region } from '../../milp/assignment'
import { Linear } from '../../milp/linear'
import type { Repair } from '../term'

/** d(r, s) for a region that may change and another item, whose region is given if that may change too. */
export type PairDistance = (region: Region, other: number, otherRegion?: Region) => Linear

export interface Misfit {
  /** Σ |d − κδ| over ordered pairs, each counted by the product of its items' factors. */
  objective: Linear
  /** Σ d over the same pairs, less its value at the start. */
  growth: Linear
}

/** Of a pair in both of its orders. */
const weightOf = (factors: Float64Array, pair: number) =>
  2 * factors[Math.floor(pair / factors.length)] * factors[pair % factors.length]

/** Visits each pair that has a dissimilarity and a region that may change, as an index below the matrix's diagonal. */
function eachOpenPair(
  { n, dataset }: Problem,
  regions: Region[],
  distanceOf: PairDistance,
  visit: (pair: number, distance: Linear) => void,
): void {
  const regionOf = new Map(regions.map((region) => [region.item, region]))
  for (const region of regions)
    for (let other = 0; other < n; other++) {
      const otherRegion = regionOf.get(other)
      if (otherRegion && other >= region.item) continue
      const pair = Math.max(region.item, other) * n + Math.min(region.item, other)
      if (!Number.isNaN(dataset.dissimilarity[pair])) visit(pair, distanceOf(region, other, otherRegion))
    }
}

/** With κ held at the start's. The pairs that cannot change are then one constant, whatever their number. */
export function misfitAtKappa(
  { milp, regions }: Repair,
  problem: Problem,
  factors: Float64Array,
  fit: DistanceFit,
  distanceOf: PairDistance,
): Misfit {
  const [objective, growth] = [new Linear(), new Linear()]
  eachOpenPair(problem, regions, distanceOf, (pair, distance) => {
    const miss = distance.times(1, -fit.kappa * problem.dataset.dissimilarity[pair])
    objective.add(milp.absolute(miss), weightOf(factors, pair))
    growth.add(distance, weightOf(factors, pair))
  })
  objective.constant += fit.objective - milp.atStart(objective)
  growth.constant -= milp.atStart(growth)
  return { objective: milp.merged(objective), growth: milp.merged(growth) }
}

/**
 * With κ as a variable; `distances` are the start's. The best κ is a weighted median of d/δ, which rises with
 * each d, so it lies between the medians of the least and of the greatest distances. That fixes most pairs' signs.
 */
export function misfitWithKappa(
  { milp, regions }: Repair,
  problem: Problem,
  factors: Float64Array,
  distances: Float64Array,
  distanceOf: PairDistance,
): Misfit {
  const { n, dataset } = problem
  const open = new Map<number, Linear>()
  const [least, most] = [distances.slice(), distances.slice()]
  eachOpenPair(problem, regions, distanceOf, (pair, distance) => {
    open.set(pair, distance)
    const [low, high] = milp.range(distance)
    least[pair] = Math.max(0, low)
    most[pair] = high
  })
  // Dissimilarities come in any unit, so the variable is κ times the largest.
  const unit = dataset.dissimilarity.reduce((largest, delta) => (delta > largest ? delta : largest), 0) || 1
  const [low, high, now] = [least, most, distances].map(
    (d) => unit * fitDistances(d, dataset.dissimilarity, n, n, factors).kappa,
  )
  const kappa = milp.continuous(Math.min(low, now), Math.max(high, now), now)

  let objective = new Linear()
  for (let r = 1; r < n; r++) {
    for (let pair = r * n; pair < r * n + r; pair++) {
      if (Number.isNaN(dataset.dissimilarity[pair])) continue
      const miss = kappa.times(-dataset.dissimilarity[pair] / unit).add(open.get(pair) ?? new Linear(distances[pair]))
      objective.add(milp.absolute(miss), weightOf(factors, pair))
    }
    objective = milp.merged(objective)
  }
  const growth = milp.merged(Linear.sum([...open].map(([pair, distance]) => distance.times(weightOf(factors, pair)))))
  return { objective, growth: growth.times(1, -milp.atStart(growth)) }
}

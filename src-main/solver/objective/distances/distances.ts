import { equalFactors, fitPairs, type DistanceFit } from '@core/measure/kappa'
import { rootShares } from '@core/measure/metrics'
import { hasDissimilarities } from '@core/model/dataset'
import type { Linear } from '../../milp/linear'
import type { Problem } from '../../problem/problem'
import type { MapView } from '../map-view'
import { amountPast, type Repair, type Term, type TermMaker } from '../term'
import { appendixDistances, exactDistances } from './appendix'
import { firstOrderDistances } from './first-order'
import { misfitAtKappa, misfitWithKappa, type Misfit } from './linear-misfit'
import { loadDistances } from './load'

/** Σ weight · (|d − κδ| − reward · d) over the ordered pairs of a map. */
function misfitAt(
  { n, dataset }: Problem,
  factors: Float64Array,
  view: MapView,
  kappa: number,
  reward: number,
): number {
  let total = 0
  for (let r = 1; r < n; r++)
    for (let s = 0; s < r; s++) {
      const distance = view.distance(r, s)
      const miss = Math.abs(distance - kappa * dataset.dissimilarity[r * n + s]) - reward * distance
      if (!Number.isNaN(miss)) total += 2 * factors[r] * factors[s] * miss
    }
  return total
}

const fits = new WeakMap<MapView, DistanceFit>()

/**
 * The misfit of the distances, Σ |d − κδ|. The published model minimises it, and the β-model bounds it. Otherwise it is
 * divided by Σ d: the distance error, or with each pair counted by the roots of its weights, the weighted error.
 */
export const distances: TermMaker<'distances'> = (problem, tuning) => {
  const { n, dataset, goal } = problem
  if (!hasDissimilarities(dataset)) return null
  const { isWeighted } = tuning
  const isRatio = goal.measure === 'distanceError'
  const factors = isWeighted ? rootShares(dataset) : equalFactors(n)
  const fitOf = (view: MapView) => {
    const pairs = { itemCount: n, distances: view.distanceRows, dissimilarity: dataset.dissimilarity, stride: n }
    return fits.get(view) ?? fits.set(view, fitPairs(pairs, [factors])[0]).get(view)!
  }
  const linearMisfit = (repair: Repair): Misfit =>
    repair.isExact
      ? misfitWithKappa(
          repair,
          problem,
          factors,
          appendixDistances(problem, repair.start),
          exactDistances(repair, problem),
        )
      : misfitAtKappa(repair, problem, factors, fitOf(repair.start), firstOrderDistances(repair, problem))
  const objective = {
    of: (view: MapView) => view.metrics.objective,
    linear: (repair: Repair) => linearMisfit(repair).objective,
  }
  const load: Term['load'] = (kernel, part) => loadDistances(kernel, part, problem, factors, { ...tuning, isRatio })
  const name = 'distances'

  if (goal.model === 'beta') {
    if (goal.bound === Infinity) return { name, load }
    const linear = (repair: Repair) => repair.milp.positivePart(objective.linear(repair).times(1, -goal.bound))
    return {
      name,
      load,
      limit: { rank: 'boundExcess', of: (view) => amountPast(objective.of(view), goal.bound), linear },
    }
  }
  if (!isRatio) return { name, load, cost: objective }
  // The error is a ratio. It falls exactly if the misfit, less the present ratio times Σ d, does.
  return {
    name,
    load,
    cost: {
      of(view, around = view) {
        if (around === view) return (isWeighted ? view.metrics.weightedError : view.metrics.distanceError) ?? 0
        const { kappa, distanceError, totalDistance } = fitOf(around)
        return distanceError + misfitAt(problem, factors, view, kappa, distanceError) / totalDistance
      },
      linear(repair): Linear {
        const { distanceError, totalDistance } = fitOf(repair.start)
        const { objective, growth } = linearMisfit(repair)
        return objective.add(growth, -distanceError).times(1 / (totalDistance || 1))
      },
    },
  }
}

import type { CellMap } from '@core/model/map'
import { assess, isBetter, isValid, isWithinLimits, type Assessed } from '../objective/assess'
import { MapView } from '../objective/map-view'
import type { Problem } from '../problem/problem'

/** The map that repairs start from, with what they all need to know of it. */
export interface Incumbent extends Assessed {
  view: MapView
}

export const incumbentOf = (problem: Problem, assessed: Assessed): Incumbent => ({
  ...assessed,
  view: new MapView(problem, assessed.map, assessed.metrics),
})

/** The largest area error, in cells, that a map can have and still be as good as the incumbent. */
function areaAllowance({ goal, cellCount }: Problem, incumbent: Assessed): number {
  if (goal.model === 'alpha') return goal.bound * cellCount + incumbent.boundExcess
  return goal.bound === Infinity && isWithinLimits(incumbent) ? incumbent.cost * cellCount : Infinity
}

/** The most cells that each item can have in a map as good as the incumbent. */
export function mostCells(problem: Problem, incumbent: Assessed): number[] {
  const { targets, goal } = problem
  // What some regions have too much, others lack, so the surplus is half of the error. A share under one cell forces some.
  const forced = targets.map((target) => Math.max(0, 1 - target))
  const spare = areaAllowance(problem, incumbent) / 2 - forced.reduce((sum, cells) => sum + cells, 0)
  return Array.from(targets, (target, item) =>
    Math.floor(Math.min(target + forced[item] + spare, goal.maxCells[item] + incumbent.boundExcess) + 1e-6),
  )
}

/** The candidate's true worth, if it is a valid map and better than `best`. HiGHS's word counts for nothing. */
export function improvement(problem: Problem, best: Assessed, candidate: CellMap): Assessed | null {
  if (candidate.cells.every((owner, cell) => owner === best.map.cells[cell])) return null
  if (!isValid(problem, candidate)) return null
  const assessed = assess(problem, candidate)
  return isBetter(assessed, best) ? assessed : null
}

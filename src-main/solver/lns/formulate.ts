import type { CellMap } from '@core/model/map'
import { addAssignment, mapAt } from '../milp/assignment'
import { choicesFor } from '../milp/choices'
import { addConnectivity } from '../milp/connectivity'
import { Linear } from '../milp/linear'
import { Milp } from '../milp/milp'
import { termsOf, weightOf } from '../objective/objective'
import { LIMIT_RANKS, type Repair } from '../objective/term'
import type { Problem } from '../problem/problem'
import { mostCells, type Incumbent } from './incumbent'

/** The α-model or the β-model over some free cells. */
export interface Formulation {
  milp: Milp
  /** By rank of limits. */
  excesses: Linear[]
  cost: Linear
  mapAt: (point: ArrayLike<number>) => CellMap
}

/** Throws ModelTooLarge. The incumbent is the model's start. */
export function formulate(problem: Problem, incumbent: Incumbent, free: number[], isExact: boolean): Formulation {
  const milp = new Milp()
  const { view, map } = incumbent
  const regions = addAssignment(milp, choicesFor(problem, view, free, mostCells(problem, incumbent)), map)
  for (const region of regions) addConnectivity(milp, region, problem.grid, problem.connectivity)
  const repair: Repair = { milp, start: view, regions, isExact }
  const [excesses, cost] = [LIMIT_RANKS.map(() => new Linear()), new Linear()]
  for (const term of termsOf(problem)) {
    term.constraint?.require?.(repair)
    if (term.limit?.linear) excesses[LIMIT_RANKS.indexOf(term.limit.rank)].add(term.limit.linear(repair))
    if (term.cost?.linear) cost.add(term.cost.linear(repair), weightOf(problem, term))
  }
  return { milp, excesses, cost, mapAt: (point) => mapAt(point, regions, map) }
}

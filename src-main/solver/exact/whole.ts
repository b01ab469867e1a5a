import type { Proof } from '@core/model/run'
import type { Assessed } from '../objective/assess'
import { NONE, type Problem } from '../problem/problem'
import type { StageContext } from '../search/stage-context'
import { formulate } from '../lns/formulate'
import { improvement, incumbentOf } from '../lns/incumbent'
import { ModelTooLarge } from '../milp/milp'
import { optimise, type Optimum } from '../lns/optimise'

export const movableCells = (problem: Problem): number[] =>
  [...problem.locked.keys()].filter((cell) => problem.grid.inside[cell] && problem.locked[cell] === NONE)

export interface WholeResult {
  /** By its true worth, the best of the start and of all that HiGHS found. */
  best: Assessed
  /** Null if HiGHS gave no solution. */
  optimum: Optimum | null
  proof: Proof
}

/** A few minutes of work. A time limit takes its place, and a larger budget of nodes raises it. */
const mostWork = (nodes: number, seconds: number) => (seconds < Infinity ? Infinity : Math.max(1e8, 500 * nodes))

/** Solves the exact MILP over every cell that is not locked, within `nodes`. Throws ModelTooLarge. */
export async function solveWhole(
  problem: Problem,
  start: Assessed,
  nodes: number,
  { secondsLeft }: StageContext,
  onBetter: (best: Assessed) => void,
  mostEntries = Infinity,
): Promise<WholeResult> {
  let best = start
  const consider = (map: Assessed['map']) => {
    const better = improvement(problem, best, map)
    if (better) onBetter((best = better))
  }
  const formulation = formulate(problem, incumbentOf(problem, start), movableCells(problem), true)
  if (formulation.milp.entryColumns.length > mostEntries) throw new ModelTooLarge()
  const work = mostWork(nodes, secondsLeft())
  const optimum = await optimise(formulation, () => ({ nodes, work, seconds: secondsLeft(), search: 'full' }), consider)
  if (optimum) consider(optimum.map)
  const { linkage, goal } = problem
  const approximate = linkage === 'average' && (goal.model === 'alpha' || goal.bound < Infinity)
  return { best, optimum, proof: { optimal: optimum?.optimal ?? false, gap: gapOf(optimum), approximate } }
}

/** No cost is negative, so with no better bound the gap is 1. */
function gapOf(optimum: Optimum | null): number {
  if (optimum?.optimal) return 0
  return optimum && optimum.bound > 0 ? Math.max(0, 1 - optimum.bound / optimum.value) : 1
}

import type { RepairCounts } from '@core/model/run'
import { count } from '@core/text/words'
import { assess } from '../assess'
import { formulate } from '../milp/formulate'
import type { Limits } from '../milp/highs'
import { improvement, incumbentOf } from '../milp/incumbent'
import { ModelTooLarge } from '../milp/milp'
import { optimise } from '../milp/optimise'
import type { StageRunner } from '../stage'
import { destroy, destroyWithCorners } from './destroy'

/** Large neighbourhood search: free some cells, give them out again by a MILP, and keep the map if it is better. */
export const runLns: StageRunner = async (problem, stage, map, { random, report, secondsLeft }) => {
  const repairs: RepairCounts = { solved: 0, kept: 0, failed: 0 }
  const isGuided = stage.repair === 'guided'
  const limits = (): Limits => ({ nodes: stage.budget, seconds: secondsLeft(), search: isGuided ? 'guided' : 'light' })
  let best = assess(problem, map)
  let incumbent = null
  let tooLarge = 0
  for (let done = 1; done <= stage.iterations && secondsLeft() > 0; done++) {
    incumbent ??= incumbentOf(problem, best)
    const free = (isGuided ? destroyWithCorners : destroy)(problem, best.map, stage.mu, random)
    let repaired = null
    try {
      repaired = await optimise(formulate(problem, incumbent, free, stage.repair), limits)
    } catch (error) {
      if (!(error instanceof ModelTooLarge)) throw error
      tooLarge++
    }
    repairs[repaired ? 'solved' : 'failed']++
    const better = repaired && improvement(problem, best, repaired.map)
    if (better) {
      repairs.kept++
      best = better
      incumbent = null
    }
    report(done / stage.iterations, better ?? undefined)
  }
  return { best, notices: noticesOf(repairs, tooLarge), repairs, proof: null }
}

function noticesOf({ solved, failed }: RepairCounts, tooLarge: number): string[] {
  if (tooLarge)
    return [`Skipped ${count(tooLarge, 'repair')} whose model was too large. Lower μ, or use the first-order repair.`]
  return failed > solved ? [`HiGHS gave no solution in ${failed} of ${count(solved + failed, 'repair')}.`] : []
}

import type { RepairCounts } from '@core/model/run'
import { count } from '@core/text/words'
import type { Limits } from '../milp/highs'
import { ModelTooLarge } from '../milp/milp'
import { assess } from '../objective/assess'
import type { StageRunner } from '../search/stage-context'
import { aimedDestroy } from './aimed-destroy'
import { destroy, destroyWithCorners } from './destroy'
import { formulate } from './formulate'
import { searchNeighbourhoods, type Operators } from './lns'
import { optimise } from './optimise'

function noticesOf({ solved, failed }: RepairCounts, tooLarge: number): string[] {
  if (tooLarge)
    return [`Skipped ${count(tooLarge, 'repair')} whose model was too large. Lower μ, or use the first-order repair.`]
  return failed > solved ? [`HiGHS gave no solution in ${failed} of ${count(solved + failed, 'repair')}.`] : []
}

/** A stage of LNS, with the operators that the stage and the objective call for. HiGHS makes the repairs. */
export const runLns: StageRunner = async (problem, stage, map, context) => {
  const { random, secondsLeft } = context
  const isGuided = stage.repair === 'guided'
  const limits = (): Limits => ({ nodes: stage.budget, seconds: secondsLeft(), search: isGuided ? 'guided' : 'light' })
  let tooLarge = 0
  const operators: Operators = {
    destroy:
      isGuided && problem.objective.destroy === 'faults'
        ? aimedDestroy(problem, stage.mu, random)
        : (incumbent) => (isGuided ? destroyWithCorners : destroy)(problem, incumbent.map, stage.mu, random),
    async repair(incumbent, free) {
      try {
        return (await optimise(formulate(problem, incumbent, free, stage.repair === 'exact'), limits))?.map ?? null
      } catch (error) {
        if (!(error instanceof ModelTooLarge)) throw error
        tooLarge++
        return null
      }
    },
  }
  const { best, repairs } = await searchNeighbourhoods(
    problem,
    assess(problem, map),
    stage.iterations,
    operators,
    context,
  )
  return { best, notices: noticesOf(repairs, tooLarge), repairs, proof: null }
}

import type { CellMap } from '@core/model/map'
import { published } from '@core/objective/published'
import { assess, type Assessed } from '../objective/assess'
import { runLns } from '../lns/lns-stage'
import { holdingSeeds, type Problem } from '../problem/problem'
import type { StageRunner } from '../search/stage-context'
import { MAX_EXACT_ENTRIES } from './exact-stage'
import { ModelTooLarge } from '../milp/milp'
import { solveWhole } from './whole'

/** Where the whole MILP is too large, so many more repairs for each item take its place. */
const REPAIRS_INSTEAD = 20

/** The β-model with β = ∞ and the seeds fixed: only the area error counts. */
function seededProblem(problem: Problem): Problem {
  return {
    ...holdingSeeds(problem),
    former: null,
    objective: published,
    goal: { ...problem.goal, model: 'beta', bound: Infinity },
  }
}

/** The paper's start. `map` holds `problem.seeds`, and is the MILP's first solution. */
export const runSeedStage: StageRunner = async (problem, stage, map, context) => {
  const seeded = seededProblem(problem)
  const tell = (fraction: number, best?: Assessed) => context.report(fraction, best && assess(problem, best.map))
  const repair = (from: CellMap, iterations: number) =>
    runLns(seeded, { ...stage, iterations, budget: 20 }, from, { ...context, report: tell })
  const warm = await repair(map, problem.n)
  try {
    const hear = (best: Assessed) => tell(0.5, best)
    const { best, proof } = await solveWhole(seeded, warm.best, stage.budget, context, hear, MAX_EXACT_ENTRIES)
    return { best: assess(problem, best.map), notices: [], repairs: null, proof }
  } catch (error) {
    if (!(error instanceof ModelTooLarge)) throw error
    const instead = await repair(warm.best.map, REPAIRS_INSTEAD * problem.n)
    const notice = 'The MILP of the seeded start was too large to solve whole, so repairs took its place.'
    return { ...instead, best: assess(problem, instead.best.map), notices: [notice, ...instead.notices] }
  }
}

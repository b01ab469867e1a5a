import { assess, isBetter, type Assessed } from '../objective/assess'
import type { Problem } from '../problem/problem'
import type { StageContext } from '../search/stage-context'
import { anneal, type Heat } from './anneal'

const STEPS = 7
/** The α that is tried first, above the least, when exact areas do not reach β. */
const FIRST_SLACK = 0.1

/** Anneals the β-model: seeks, by doubling and then halving, the least α at which the α-model's objective is within β. */
export function annealToBeta(problem: Problem, start: Assessed, heat: Heat, context: StageContext): Assessed {
  let best = start
  const least = best.metrics.areaFloor
  let [tooTight, enough] = [0, Infinity]
  for (let step = 0, slack = 0; step < STEPS && enough > 0 && context.secondsLeft() > 0; step++) {
    const inner: Problem = { ...problem, goal: { ...problem.goal, model: 'alpha', bound: least + slack } }
    const report = (fraction: number) => context.report((step + fraction) / STEPS)
    const annealed = anneal(inner, assess(inner, best.map, best), heat, { ...context, report })
    const found = assess(problem, annealed.map, annealed)
    if (isBetter(found, best)) context.report((step + 1) / STEPS, (best = found))
    if (found.metrics.objective <= problem.goal.bound) enough = slack
    else tooTight = slack
    slack = enough < Infinity ? (tooTight + enough) / 2 : Math.max(FIRST_SLACK, 2 * slack)
  }
  return best
}

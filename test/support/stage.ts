import { Random } from '@main/solver/problem/random'
import { problemOf, requestOf } from './generate'

/** The published α-model or β-model, with nothing added. `more` is the rest of the request, such as pins. */
export function publishedProblem(dataset, { model = 'alpha', bound = Infinity, ...settings }, more = {}) {
  const problem = problemOf(requestOf(dataset, { preset: 'paper', ...settings }, more))
  return { ...problem, goal: { ...problem.goal, model, bound } }
}

/** What a stage needs to run by itself. `shown` gathers the maps that it hands out on the way. */
export function stageContext(seed = 1, secondsLeft = () => Infinity) {
  const shown = []
  return { random: new Random(seed), report: (_, best) => best && shown.push(best), secondsLeft, shown }
}

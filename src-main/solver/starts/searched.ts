import type { CellMap } from '@core/model/map'
import { turnNorthUp } from '../problem/compass'
import { layOut, type LayoutOptions } from '../layout/layout'
import { holdingSeeds, NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { finishDraft, firstThatWorks } from './finish-draft'
import { cartogramDraft } from './homelands'

/** Drafts that a sketch tries before the pins or the outline are refused, and the work for an item in each but the first. */
const SKETCHES = 8
const SKETCH_WORK = 2000

/** One start of the layout search, as a valid map that holds the seeds. Throws an InputError if it finds none. */
export function searchedMap(problem: Problem, options: LayoutOptions, random: Random): CellMap {
  const { start } = problem.objective
  if (start === 'cartogram') return finishDraft(holdingSeeds(problem), cartogramDraft(problem), random, 1)
  const draft = layOut(problem, start, options, random)
  const needsTurning = !options.like && (start.turnsNorthUp || !options.work)
  return finishDraft(holdingSeeds(problem), needsTurning ? turnNorthUp(problem, draft) : draft, random, 1)
}

/** A valid map, soon. It tries harder than any other start, so its failure is the run's. */
export function sketchMap(problem: Problem, random: Random): CellMap {
  const unseeded = { ...problem, seeds: problem.seeds.map(() => NONE) }
  const versions = problem.seeds.some((item) => item !== NONE) ? [problem, unseeded] : [problem]
  const sketch = (version: Problem, attempt: number) => () =>
    searchedMap(version, { work: attempt * SKETCH_WORK * problem.n, like: null, pace: (fraction) => fraction }, random)
  return firstThatWorks(
    versions.flatMap((version) => Array.from({ length: SKETCHES }, (_, attempt) => sketch(version, attempt))),
  )
}

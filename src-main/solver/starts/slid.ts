import type { CellMap } from '@core/model/map'
import { annealItems } from '../anneal/anneal'
import { NONE, type Problem } from '../problem/problem'
import type { StageContext } from '../search/stage-context'
import { withNewItems } from './adopted'
import { finishDraft } from './finish-draft'

/** Warm enough for a region to pass between others, and too cool for the rest to wander. */
const COOLNESS = 0.3

/**
 * A map in which each placed region has slid from where it was to its place, as a thing pushed across a table, with the
 * others giving way. Its cell is locked only once it is there. Throws an InputError if that cannot be done.
 */
export function slidMap(problem: Problem, start: CellMap, sweeps: number, context: StageContext): CellMap {
  const { random } = context
  const locked = problem.locked.map((item, cell) => (problem.places[item] && start.cells[cell] !== item ? NONE : item))
  const loose = { ...problem, locked }
  const map = finishDraft(loose, withNewItems(loose, start), random, 1)
  const slid = annealItems(
    loose,
    map,
    [...problem.places.keys()],
    { sweeps, from: COOLNESS, keepsSeeds: true },
    context,
  )
  return finishDraft(problem, slid, random, 1)
}

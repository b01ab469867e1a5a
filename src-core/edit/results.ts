// Puts what the solver made into a project, for the app and the command line alike.
import type { CellMap } from '../model/map'
import type { RunRecord } from '../model/run'
import type { Project } from '../project/project'
import type { SolveResult } from '../protocol/solve'
import { keepColours } from '../scene/item-colours'
import { digestsOf } from './digests'
import { keepRun } from './gallery'
import { withPeriod } from './periods'

/** Records, with the map, what it was made from. */
export const withSolvedMap = (project: Project, at: number, map: CellMap, run: RunRecord | null): Project =>
  withPeriod(project, { map, run, madeFrom: digestsOf(project.periods[at].dataset, project.pins) }, at)

/**
 * `results` has a place for each period of the project that was solved. The gallery keeps that of the period on show.
 * A map that goes on from an earlier one keeps its colours.
 */
export function withResults(project: Project, results: (SolveResult | null)[], { live = false } = {}): Project {
  const goesOn = results.every((result) => result?.run.mode !== 'fresh')
  const solved = results.reduce(
    (sofar, result, at) => (result ? withSolvedMap(sofar, at, result.map, result.run) : sofar),
    goesOn ? keepColours(project) : project,
  )
  const shown = results[project.current]
  return shown ? keepRun(solved, shown, { live }) : solved
}

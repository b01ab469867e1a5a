import { areaError } from '../measure/area'
import { sharesOf, type Dataset } from '../model/dataset'
import { cellCounts, type CellMap } from '../model/map'
import type { InputDigests, KeptMap, Metrics, RunRecord } from '../model/run'
import type { Period, Project } from '../project/project'
import { changedInputs, digestsOf } from './digests'

/** How a period's map came about, as far as that is still true. */
export interface Origin {
  /** Null unless its figures are those of this map and this data. */
  run: RunRecord | null
  /** The present data and pins, with the run's settings and its version of Boxmap, give this very map. */
  repeatable: boolean
  /** What it takes to get the map again. */
  words: string
}

export function areaErrorOf(map: CellMap, dataset: Pick<Dataset, 'weights'>): number {
  const counts = cellCounts(map, dataset.weights.length)
  const cellCount = counts.reduce((sum, cells) => sum + cells, 0)
  return areaError(counts, sharesOf(dataset), cellCount)
}

/** Projects of format 1 have no digests. There, an area error that is no longer the map's betrays other weights. */
function isMadeFor(dataset: Dataset, map: CellMap, madeFrom?: InputDigests, metrics?: Metrics): boolean {
  if (!madeFrom) return !metrics || Math.abs(areaErrorOf(map, dataset) - metrics.areaError) < 1e-9
  const changed = changedInputs(madeFrom, digestsOf(dataset, []))
  return !changed.includes('weights') && !changed.includes('dissimilarities')
}

/** Whether the figures and the run of a kept map are true of this data. */
export const isKeptFor = (dataset: Dataset, { map, madeFrom, metrics }: KeptMap): boolean =>
  map.labels.length === dataset.labels.length &&
  map.labels.every((label, item) => label === dataset.labels[item]) &&
  isMadeFor(dataset, map, madeFrom, metrics)

export function trueRunOf({ dataset, map, run, madeFrom }: Period): RunRecord | null {
  if (!map || !run) return null
  // A stopped run may have left its best map in mid-stage, or on a coarser grid.
  const last = run.stages.at(-1)
  const isOfMap = !run.stopped && last?.grid.rows === map.rows && last.grid.cols === map.cols
  return isMadeFor(dataset, map, madeFrom, isOfMap ? last.metrics : undefined) ? run : null
}

/** Why the run would not give the period's map again. Null if it would. */
function reasonNotToRepeat({ settings, pins, periods }: Project, period: Period, run: RunRecord): string | null {
  const [then, now] = [run.settings.orientation, settings.orientation]
  const changed = period.madeFrom ? changedInputs(period.madeFrom, digestsOf(period.dataset, pins)) : []
  if (run.version === null) return 'The run did not record its version of Boxmap'
  if (run.stopped) return 'The run was stopped early'
  if (then.mirrored !== now.mirrored || then.quarterTurns !== now.quarterTurns)
    return 'The map was turned or flipped after the run'
  if (changed.includes('pins')) return 'The pins have changed since the run'
  if (changed.includes('groups')) return 'The groups have changed since the run'
  if (run.settings.timeLimit !== null) return 'The run had a time limit'
  if (run.mode !== 'refit' || periods.length === 1) return null
  // Each period of a series is refitted from its neighbour, so the whole chain must still stand.
  const runs = periods.map(trueRunOf)
  const isLink = (other: RunRecord | null) =>
    other?.version === run.version && other.mode !== 'improve' && !other.stopped && other.settings.timeLimit === null
  const isWhole = runs.every(isLink) && runs.some((other) => other!.mode === 'fresh')
  return isWhole ? null : 'The series was refitted from maps that have changed or cannot be made again'
}

export function originOf(project: Project, at = project.current): Origin {
  const period = project.periods[at]
  const run = trueRunOf(period)
  if (!run) {
    const words =
      'No recorded run made this map from this data, so only its project file gives it back. ' +
      'These are the present settings.'
    return { run, repeatable: false, words }
  }
  const reason = reasonNotToRepeat(project, period, run)
  if (reason) return { run, repeatable: false, words: `${reason}, so only the project file gives back this very map.` }
  if (run.mode === 'fresh' || (run.mode === 'refit' && project.periods.length > 1)) {
    const words = `The same data, pins and settings give the same map in Boxmap ${run.version}, in the app and on the command line.`
    return { run, repeatable: true, words }
  }
  const did = run.mode === 'refit' ? 'refitted' : 'improved'
  return {
    run,
    repeatable: false,
    words: `This run ${did} an earlier map, which is needed too (--start) to repeat it.`,
  }
}

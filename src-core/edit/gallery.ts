import { measureMap } from '../measure/metrics'
import { describeGrid, divides, sameSize, type Grid } from '../model/grid'
import { gridOfMap, relabelMap, resampleMap, type CellMap } from '../model/map'
import type { Outline } from '../model/outline'
import { gridOf } from '../model/rasterise'
import type { KeptMap } from '../model/run'
import { STAGE_NAMES } from '../model/schedule'
import { currentPeriod, type Project } from '../project/project'
import type { ScoredMap, SolveResult } from '../protocol/solve'
import { digestsOf } from './digests'
import { isKeptFor } from './origin'
import { clipMap, gridOfProject, sameCells, withPeriod } from './periods'
import { regrid, type Regridded } from './regrid'
import { withStyle } from './settings'
import { orientProject } from './transform'

export const MOST_RUNS_KEPT = 30
const LIVE_NAME = 'Live'

const ofKind = (gallery: KeptMap[], kind: KeptMap['kind']) => gallery.filter((kept) => kept.kind === kind)
const without = (gallery: KeptMap[], kind: KeptMap['kind']) => gallery.filter((kept) => kept.kind !== kind)

function nextRunName(gallery: KeptMap[]): string {
  const numbers = ofKind(gallery, 'run').map(({ name }) => Number(/^Run (\d+)/.exec(name)?.[1] ?? 0))
  return `Run ${Math.max(0, ...numbers) + 1}`
}

/** What each map that is kept of the period on show carries, so that it outlives changes to the data. */
function keeperOf(project: Project) {
  const { dataset } = currentPeriod(project)
  const madeFrom = digestsOf(dataset, project.pins)
  return (map: CellMap) => ({ map: { ...map, labels: dataset.labels }, madeFrom })
}

/**
 * Adds a run of the period on show to the gallery. Its stages take the place of the last run's. Live runs come by the
 * dozen, so only the latest is kept.
 */
export function keepRun(project: Project, result: SolveResult, { live = false } = {}): Project {
  const { map, metrics, run, stageMaps } = result
  const { gallery } = project
  const keep = keeperOf(project)
  const name = live ? LIVE_NAME : [nextRunName(gallery), currentPeriod(project).name].filter(Boolean).join(', ')
  const earlier = ofKind(gallery, 'run').filter((kept) => kept.name !== name)
  const runs = [...earlier, { kind: 'run' as const, name, ...keep(map), metrics, run }]
  const stages = run.stages.map(({ kind, grid, metrics }, at): KeptMap => ({
    kind: 'stage',
    name: `${STAGE_NAMES[kind]} ${describeGrid(grid)}`,
    ...keep(stageMaps[at]),
    metrics,
    run: null,
  }))
  return { ...project, gallery: [...runs.slice(-MOST_RUNS_KEPT), ...stages, ...ofKind(gallery, 'frontier')] }
}

/** Keeps the map on show, which no recorded run made, among the runs. */
export function keepMap(project: Project, name: string): Project {
  const { map, dataset } = currentPeriod(project)
  if (!map) return project
  const metrics = measureMap(dataset, map, project.settings.linkage)
  const kept: KeptMap = { kind: 'run', name, ...keeperOf(project)(map), metrics, run: null }
  return { ...project, gallery: [...project.gallery, kept] }
}

/** The points take the place of the last curve's. */
export function keepFrontier(project: Project, points: ScoredMap[]): Project {
  const keep = keeperOf(project)
  const kept = [...points]
    .sort((a, b) => a.metrics.areaError - b.metrics.areaError)
    .map(({ map, metrics }, at): KeptMap => {
      return { kind: 'frontier', name: `Point ${at + 1}`, ...keep(map), metrics, run: null }
    })
  return { ...project, gallery: [...without(project.gallery, 'frontier'), ...kept] }
}

export const discardKept = (project: Project, kept: KeptMap): Project => ({
  ...project,
  gallery: project.gallery.filter((other) => other !== kept),
})

/** An outline that gives just these cells: the present one if it does, and a painted one as the last resort. */
function outlineOf(grid: Grid, present: Outline | null): Outline | null {
  const candidates: (Outline | null)[] = [present, null, { kind: 'circle' }, { kind: 'hemicycle' }]
  const found = candidates.find((outline) => sameCells(gridOf(grid, outline).inside, grid.inside))
  return found === undefined ? { kind: 'painted', grid } : found
}

/**
 * A coarse stage's map is drawn on the present grid. Any other brings back its own grid and outline, and a run the way
 * that it was turned. A map of other data comes back without its run, whose figures would no longer be true.
 */
export function restoreKept(before: Project, kept: KeptMap, moveTo = regrid): Regridded {
  const { dataset } = currentPeriod(before)
  const run = isKeptFor(dataset, kept) ? kept.run : null
  const record = { run, madeFrom: kept.madeFrom }
  const turned = kept.run ? orientProject(before, kept.run.settings.orientation) : before
  // A map without a run would pass for one edited by hand, and keep colours that were chosen for other neighbours.
  const project = run ? turned : withStyle(turned, { keptColours: [] })
  const map = relabelMap(kept.map, dataset.labels)
  const { grid } = project.settings
  if (kept.kind === 'stage' && !sameSize(map, grid) && divides(map, grid)) {
    const enlarged = clipMap(resampleMap(map, grid), gridOfProject(project))
    return { project: withPeriod(project, { map: enlarged, ...record }), lost: [] }
  }
  const moved = moveTo(project, map, outlineOf(gridOfMap(map), project.outline))
  return { ...moved, project: withPeriod(moved.project, { map, ...record }) }
}

import { sameSize } from '@core/model/grid'
import type { CellMap } from '@core/model/map'
import { fineScheduleOf, scheduleOf } from '@core/schedule/presets'
import { makeStage, type Stage } from '@core/model/schedule'
import type { SolveRequest } from '@core/protocol/solve'
import type { JobResult, Step } from '../tasks'
import type { Crew } from './crew'
import { startMap } from './pose'

const QUICK_EFFORT = 0.15
/** How much shorter a trial of a layout is than the annealing of a finalist. */
const TRIAL = 0.2

const TRIALS_FOR_EACH = 6
/** The warmth of annealing a map that has been improved before. More would leave its borders ragged on a fine grid. */
const POLISH = 0.1

const effortOf = ({ settings, quick }: SolveRequest) => settings.effort * (quick ? QUICK_EFFORT : 1)

/** A run goes on from a map on the final grid alone. The usual schedule also does where cells are locked or masked. */
function scheduleFor({ settings, dataset, start, pins, outline }: SolveRequest): Stage[] {
  const n = dataset.labels.length
  const isUsual = !settings.stages && settings.preset !== 'paper'
  const hasDetail =
    pins.some(({ kind }) => kind !== 'seed') || outline?.kind === 'polygon' || outline?.kind === 'painted'
  if (!start) return (isUsual && hasDetail ? fineScheduleOf : scheduleOf)(settings, n)
  return fineScheduleOf(settings, n).map((stage) =>
    stage.kind === 'seed' ? makeStage('layout', settings.grid, { iterations: 0 }) : stage,
  )
}

/** The schedule as it will run, with effort applied. */
export function stagesOf(request: SolveRequest): Stage[] {
  const { quick } = request
  const stages = scheduleFor(request)
  const effort = effortOf(request)
  // The searches grow both in number and in length. Repairs run one at a time, and after annealing they gain little.
  const anneals = stages.some(({ kind }) => kind === 'anneal')
  const scaled = ({ kind, iterations }: Stage) => {
    if (kind === 'seed' || kind === 'exact' || effort === 1 || !(iterations > 0)) return iterations
    if (kind === 'layout') return 2 * Math.ceil((iterations * Math.sqrt(effort)) / 2)
    return quick && kind === 'lns' ? 0 : Math.ceil(iterations * (anneals ? Math.sqrt(effort) : effort))
  }
  return stages.map((stage) => ({ ...stage, iterations: scaled(stage) }))
}

/** The work of one start, in pairs of blocks. */
const searchWork = (n: number) => 8e5 * n + 4e3 * n * n

/**
 * Reorders results that are best first, for more annealing. That mends a small excess as a rule, so here an excess is
 * only a cost. In case it does not, the map that is truly best comes second at the latest.
 */
function byPromise(results: JobResult[], { dataset }: SolveRequest): JobResult[] {
  const worth = ({ assessed: { cost, shapeExcess, boundExcess, map } }: JobResult) =>
    cost + shapeExcess / dataset.labels.length + boundExcess / map.cells.length
  const sorted = [...results].sort((a, b) => worth(a) - worth(b))
  return [...new Set([...sorted.slice(0, 1), ...results.slice(0, 1), ...sorted])]
}

async function layoutStage(crew: Crew, stage: Stage, request: SolveRequest): Promise<JobResult[]> {
  const work = searchWork(request.dataset.labels.length) * Math.sqrt(effortOf(request))
  const searches = (like: CellMap | null): Step[] =>
    Array<Step>(stage.iterations).fill({
      kind: 'search',
      work: like ? work / 2 : work,
      like,
      aroundLocked: request.start?.mode === 'improve' && request.start.area !== null,
    })
  const start = startMap(request)
  if (!start) return byPromise(await crew.perform([{ kind: 'sketch' }, ...searches(null)], 1), request)
  const [adopted] = await crew.perform([{ kind: 'adopt', map: start }], 0.05)
  if (!adopted) return []
  // The adopted map always goes on, since the others have yet to be annealed and it may have been already.
  return [adopted, ...byPromise(await crew.perform(searches(adopted.assessed.map), 0.95), request)]
}

/** A layout's worth shows only once its cells have moved, so many get a short trial, and the best of those a long run. */
async function annealStage(
  crew: Crew,
  stage: Stage,
  request: SolveRequest,
  maps: CellMap[],
  warmth: number,
): Promise<JobResult[]> {
  const runs = (from: CellMap[], sweeps: number, keepsSeeds: boolean) =>
    from.map((map): Step => ({ kind: 'anneal', map, heat: { sweeps, warmth, keepsSeeds } }))
  const finalists = 2 * Math.ceil(Math.sqrt(effortOf(request)))
  const tried = maps.slice(0, TRIALS_FOR_EACH * finalists).slice(0, maps.length - (maps.length % 2))
  let field = maps
  let share = 1
  if (tried.length > finalists) {
    share = finalists / (finalists + TRIAL * tried.length)
    const trials = await crew.perform(runs(tried, Math.ceil(TRIAL * stage.iterations), true), 1 - share)
    if (trials.length) field = byPromise(trials, request).map(({ assessed }) => assessed.map)
  }
  const chosen = Array.from({ length: finalists }, (_, at) => field[at % field.length])
  // Whoever drags a region on a finished map expects to find it there.
  return crew.perform(runs(chosen, stage.iterations, request.start?.mode === 'improve'), share)
}

/** Runs one stage on the maps that the one before left, most promising first, and gives its own likewise. */
export async function runStage(
  crew: Crew,
  stage: Stage,
  request: SolveRequest,
  before: CellMap[],
  previous: Stage | undefined,
): Promise<JobResult[]> {
  if (stage.kind === 'layout') return layoutStage(crew, stage, request)
  if (stage.kind === 'seed') return crew.perform([{ kind: 'seed', stage }], 1)
  // This also shows the stage's first map at its worth under the stage's own goal.
  const [first] = await crew.perform([{ kind: 'embed', map: before[0] }], 0)
  if (!first) return []
  const maps = sameSize(before[0], stage.grid) ? before : [first.assessed.map]
  const isRough = previous?.kind === 'layout' || previous?.kind === 'seed'
  const results = await (stage.kind === 'anneal'
    ? annealStage(crew, stage, request, maps, isRough ? 1 : POLISH)
    : crew.perform([{ kind: stage.kind, stage, map: maps[0] }], 1))
  return results.length ? results : [first]
}

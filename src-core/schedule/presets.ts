import { sameSize, type GridSize } from '../model/grid'
import { makeStage, type Stage } from '../model/schedule'
import { defaultWork } from './default-work'
import { paperSchedule } from './paper-preset'
import type { Preset, Settings } from '../model/settings'
import { chosenObjective } from '../objective/choose'
import type { ShapeLimits } from '../objective/objective'

/** The area error that a run may have above the floor. It lets regions end on whole lines, and nobody can see it. */
const AREA_SLACK = 0.0025

export const defaultAlpha = (floor: number): number => floor + AREA_SLACK

const FREEDOM: Record<Preset, number> = { compact: 0, balanced: 0.5, fit: 1, paper: 1 }

/** Where the settings stand between compact shapes (0) and the best fit (1). */
export const shapeFreedomOf = ({ preset, shapeFreedom }: Settings): number => shapeFreedom ?? FREEDOM[preset]

/** Infinity where shapes are free. */
export function shapeLimitsOf(settings: Settings, { shapeLimits } = chosenObjective(settings)): ShapeLimits {
  if (!shapeLimits) return { mean: Infinity, weighted: Infinity, worst: settings.maxShape ?? Infinity }
  const freedom = shapeFreedomOf(settings)
  const { compact, balanced } = shapeLimits
  const limit = (key: keyof ShapeLimits) =>
    balanced[key] < Infinity && freedom <= 0.5
      ? compact[key] * (1 - 2 * freedom) + balanced[key] * 2 * freedom
      : 1 + (balanced[key] - 1) / (2 - 2 * freedom)
  return { mean: limit('mean'), weighted: limit('weighted'), worst: settings.maxShape ?? limit('worst') }
}

/** A search has room enough with this many cells, in all and for each item. */
const ROOM = { cells: 1600, forAnItem: 60 }
/** The sweeps that smooth a map from a coarser grid, as a share of those that found it. */
const POLISHING_SHARE = 0.25

/** Cell moves shift a border by a cell at a time, so the search runs on the coarsest grid that still gives it room. */
function searchGrid({ rows, cols }: GridSize, itemCount: number): GridSize {
  const most = Math.max(1, Math.floor(Math.sqrt((rows * cols) / Math.max(ROOM.cells, ROOM.forAnItem * itemCount))))
  // A grid that divides the final one carries its areas over exactly, which is worth some fineness.
  let factor = most
  while (rows % factor || cols % factor) factor--
  if (2 * factor <= most) factor = most
  return { rows: Math.ceil(rows / factor), cols: Math.ceil(cols / factor) }
}

function defaultSchedule(
  settings: Settings,
  itemCount: number,
  grid = searchGrid(settings.grid, itemCount),
  objective = chosenObjective(settings),
): Stage[] {
  const model = modelOf(settings)
  const { starts, sweeps, repairs } = defaultWork(objective, itemCount, grid)
  return [
    makeStage('layout', grid, { model, iterations: starts }),
    makeStage('anneal', grid, { model, iterations: sweeps }),
    ...(sameSize(grid, settings.grid)
      ? []
      : [makeStage('anneal', settings.grid, { model, iterations: Math.ceil(sweeps * POLISHING_SHARE) })]),
    makeStage('lns', settings.grid, { model, iterations: repairs, mu: 1, budget: 1, repair: 'guided' }),
  ]
}

/** The settings' schedule with all its work on the final grid, for a map or pins that a coarser grid would blur. */
export function fineScheduleOf(settings: Settings, itemCount: number, objective = chosenObjective(settings)): Stage[] {
  const { stages, preset, grid } = settings
  if (!stages && preset !== 'paper') return defaultSchedule(settings, itemCount, grid, objective)
  return scheduleOf(settings, itemCount).map((stage) => ({ ...stage, grid }))
}

/** The stages that the settings ask for: their own, or else the preset's. */
export function scheduleOf(settings: Settings, itemCount: number): Stage[] {
  return settings.stages ?? (settings.preset === 'paper' ? paperSchedule : defaultSchedule)(settings, itemCount)
}

/** The stages that the preset has before its LNS, moved to `grid`. */
const openingOf = (settings: Settings, itemCount: number, grid: GridSize): Stage[] =>
  fineScheduleOf({ ...settings, stages: null, grid }, itemCount).filter(({ kind }) => kind !== 'lns')

const modelOf = ({ beta }: Settings) => (beta === null ? 'alpha' : 'beta')

/** Nodes for the whole MILP. */
const EXACT_BUDGET = 200_000

/** The preset's schedule with other stages in place of its LNS. What they leave open is as the preset has it. */
export function replaceLnsStages(
  settings: Settings,
  itemCount: number,
  given: (Partial<Stage> & Pick<Stage, 'grid'>)[],
): Stage[] {
  const usual = [...scheduleOf({ ...settings, stages: null }, itemCount), ...defaultSchedule(settings, itemCount)]
  const stages = given.map(({ kind = 'lns', ...changes }): Stage => {
    const like = usual.find((stage) => stage.kind === kind) ?? makeStage(kind, changes.grid, { budget: EXACT_BUDGET })
    return { ...like, model: kind === 'seed' ? 'beta' : modelOf(settings), bound: null, ...changes }
  })
  const makesMap = stages[0].kind === 'layout' || stages[0].kind === 'seed'
  return makesMap ? stages : [...openingOf(settings, itemCount, stages[0].grid), ...stages]
}

/** A searched map, and the whole MILP with that as its warm start. */
export const exactSchedule = (settings: Settings, itemCount: number): Stage[] =>
  replaceLnsStages({ ...settings, preset: 'fit' }, itemCount, [{ kind: 'exact', grid: settings.grid }])

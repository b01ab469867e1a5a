// What rules out a map with coasts, or one in which a cell has a value. The solver, the command and the app all ask here.
import { cellValueOf, totalAt } from '../model/cell-value'
import type { Dataset } from '../model/dataset'
import { describeGrid, insideCount, sameSize } from '../model/grid'
import { MAX_CELLS } from '../model/limits'
import { isCoast, type Outline } from '../model/outline'
import { gridOf } from '../model/rasterise'
import type { Stage } from '../model/schedule'
import { reasonForDistance, type Settings } from '../model/settings'
import { amount } from '../text/numbers'
import { count } from '../text/words'

interface Framed {
  settings: Settings
  outline: Outline | null
}

export interface FrameProblem {
  /** What must change. */
  of: 'data' | 'settings' | 'grid'
  message: string
}

export function placesProblem({ places }: Pick<Dataset, 'places'>): string | null {
  if (places) return null
  return (
    'A map with coasts needs to know where every item lies, and this data has neither shapes nor places for them all. ' +
    'Add a boundary file, or columns of latitude and longitude, or else fill a frame.'
  )
}

const boundsAreas = ({ kind, model, bound }: Stage) => kind !== 'seed' && (bound !== null || model === 'beta')

/** The settings that cannot go with coasts, or with the value of a cell. It holds whatever the grid. */
export function settingsProblem(settings: Settings, hasCoasts: boolean): string | null {
  const { objective, alpha, beta, stages, preset, cellValue } = settings
  const reason = reasonForDistance(settings) ?? (objective === 'distance' && 'the distance objective')
  if (hasCoasts && reason)
    return (
      `A map with coasts cannot go with ${reason}, which lays regions out by their distances and not by their land. ` +
      'Choose the readable objective with the balanced or the compact preset, or else fill a frame.'
    )
  if (!hasCoasts && cellValue === null) return null
  const fixed = `${hasCoasts ? 'With coasts' : 'Where a cell has a value'}, each item gets exactly its number of cells`
  if (preset === 'paper' && !stages)
    return `${fixed}, and the paper preset would loosen them by α. Choose another preset.`
  if (alpha === null && beta === null && !stages?.some(boundsAreas)) return null
  return `${fixed}, so α and β have no area error to trade. Leave them out.`
}

/** The nearest settings that have no such problem. */
export function suitedSettings(settings: Settings, hasCoasts: boolean): Settings {
  const hasCoarseStages = hasCoasts && settings.stages?.some(({ grid }) => !sameSize(grid, settings.grid))
  if (!settingsProblem(settings, hasCoasts) && !hasCoarseStages) return settings
  const { preset, objective } = settings
  return {
    ...settings,
    preset: preset === 'paper' || (hasCoasts && preset === 'fit') ? 'balanced' : preset,
    objective: hasCoasts ? null : objective,
    alpha: null,
    beta: null,
    stages: null,
  }
}

export function frontierProblem(frame: Framed): string | null {
  if (cellValueOf(frame) === null) return null
  const [subject, way] = isCoast(frame.outline)
    ? ['A map with coasts', 'Fill a frame']
    : ['A map in which a cell has a value', 'Leave the value out']
  return `${subject} has exact areas, so there is no trade-off curve of area against distance. ${way} to trace one.`
}

/** For a count that no grid holds. */
export const pastLimits = (cellCount: number, cellValue: number): string =>
  `At ${amount(cellValue)} to a cell, the map needs ${count(cellCount, 'cell')}, and no grid of at most ` +
  `${count(MAX_CELLS, 'cell')} has room for them in this outline. Give a cell a larger value.`

function roomForCount({ settings, outline }: Framed, cellCount: number, cellValue: number): string | null {
  if (cellCount > MAX_CELLS) return pastLimits(cellCount, cellValue)
  const room = insideCount(gridOf(settings.grid, outline))
  if (cellCount <= room) return null
  return (
    `At ${amount(cellValue)} to a cell, the map needs ${count(cellCount, 'cell')}, and ` +
    `${outline && !isCoast(outline) ? 'the outline on ' : ''}a ${describeGrid(settings.grid)} grid has ${amount(room)}. ` +
    'Choose a larger grid or the automatic one, or give a cell a larger value.'
  )
}

/** The first thing that is wrong, if any is. It makes no cartogram, so it is quick. */
export function frameProblem(frame: Framed, dataset: Pick<Dataset, 'weights' | 'places'>): FrameProblem | null {
  const { settings, outline } = frame
  const [cellValue, hasCoasts] = [cellValueOf(frame), isCoast(outline)]
  if (cellValue === null) return null
  const stray = hasCoasts && settings.stages?.find(({ grid }) => !sameSize(grid, settings.grid))
  const ofStages =
    stray &&
    `A map with coasts is made on its own grid, ${describeGrid(settings.grid)}, so no stage can be on ` +
      `${describeGrid(stray.grid)}. Put every stage on that grid, or use the preset's schedule.`
  const problem = (of: FrameProblem['of'], message?: string | null | false) => (message ? { of, message } : null)
  return (
    problem('data', hasCoasts && placesProblem(dataset)) ??
    problem('settings', settingsProblem(settings, hasCoasts) ?? ofStages) ??
    problem('grid', roomForCount(frame, totalAt(dataset, cellValue), cellValue))
  )
}

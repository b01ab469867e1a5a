// Sizes a project's frame, for the command, the library and the app. It rests on the data and the settings, never on
// the seed. With coasts it makes cartograms, which takes up to seconds, so it is asked only when something has changed.
import { frameProblem, pastLimits, placesProblem } from '../check/frame-problems'
import { coastGrid, roundCellValue } from '../coast/frame'
import { totalAt } from '../model/cell-value'
import type { Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import { describeGrid, insideCount, isWithinLimits, type GridSize } from '../model/grid'
import { MAX_CELLS } from '../model/limits'
import { isCoast, type Outline } from '../model/outline'
import { gridOf } from '../model/rasterise'
import type { Project } from '../project/project'
import type { Frame, FrameBasis, FrameWish } from '../protocol/frame'
import { amount } from '../text/numbers'
import { autoGridOf, gridHolding } from './auto-grid'
import { regrid, type Regridded } from './regrid'

/**
 * The grid that land needs, over the one that it has, along the tighter side. The sea round it takes up the first few
 * per cent, and a grid that the user chose may squeeze it further.
 */
const TIGHTNESS = { least: 0.65, most: 1.06, mostIfChosen: 1.25 }
/** The sea is rounded up to whole cells on both sides, which is much on a small grid. So many cells of a side do not count. */
const ROUNDING = 2
/** An outline suits a count that fills this share of it. */
const LEAST_FILLED = 0.8

const totalOf = ({ weights }: Dataset) => weights.reduce((sum, weight) => sum + weight, 0)

function coastFrame(basis: FrameBasis, cellValue: number | null, wanted: FrameWish['grid']): Frame {
  const { outline, settings, periods } = basis
  const problem = periods.map(({ dataset }) => placesProblem(dataset)).find(Boolean)
  if (problem) throw new InputError(problem)
  const { dataset } = periods.reduce((a, b) => (totalOf(b.dataset) > totalOf(a.dataset) ? b : a))
  const turned = ({ rows, cols }: GridSize) =>
    settings.orientation.quarterTurns % 2 ? { rows: cols, cols: rows } : { rows, cols }
  const neededAt = (value: number) => {
    const needed = totalAt(dataset, value) <= MAX_CELLS && turned(coastGrid(dataset, value))
    return needed && isWithinLimits(needed) ? needed : null
  }
  const tightnessOn = (grid: GridSize, value: number) => {
    const needed = neededAt(value)
    return needed ? Math.max((needed.rows - ROUNDING) / grid.rows, (needed.cols - ROUNDING) / grid.cols) : Infinity
  }
  const present = isCoast(outline) && cellValue === settings.cellValue ? (cellValue ?? outline.roundValue) : null
  if (present !== null && wanted !== 'auto') {
    const grid = wanted ?? settings.grid
    const tightness = tightnessOn(grid, present)
    if (tightness >= TIGHTNESS.least && tightness <= TIGHTNESS.most) return { grid, outline, cellValue }
  }
  const chosen = typeof wanted === 'object' ? wanted : undefined
  const value = cellValue ?? roundCellValue(dataset, chosen && turned(chosen))
  const needed = neededAt(value)
  if (!needed) throw new InputError(pastLimits(totalAt(dataset, value), value))
  if (chosen && tightnessOn(chosen, value) > TIGHTNESS.mostIfChosen)
    throw new InputError(
      `At ${amount(value)} to a cell, the land and its sea need a grid of about ${describeGrid(needed)}, and do not fit ` +
        `${describeGrid(chosen)}. Choose a larger grid or the automatic one${cellValue ? ', or give a cell a larger value' : ''}.`,
    )
  return { grid: chosen ?? needed, outline: { kind: 'coast', roundValue: value }, cellValue }
}

const isSameOutline = (a: Outline | null, b: Outline | null) =>
  a === b || (a?.kind === b?.kind && (a?.kind === 'circle' || a?.kind === 'hemicycle'))

function countedGrid(basis: FrameBasis, outline: Outline | null, cellValue: number, wish: FrameWish): GridSize {
  const { grid } = basis.settings
  const cellCount = Math.max(...basis.periods.map(({ dataset }) => totalAt(dataset, cellValue)))
  const goesOn = !wish.grid && isSameOutline(outline, basis.outline) && basis.settings.cellValue !== null
  const filled = cellCount / insideCount(gridOf(grid, outline))
  if (goesOn && cellValue === basis.settings.cellValue && filled >= LEAST_FILLED && filled <= 1) return grid
  const { rows, cols } = goesOn && !outline ? grid : autoGridOf({ ...basis, outline })
  const holding = gridHolding(cellCount, outline, (!outline && wish.proportions) || cols / rows)
  if (!holding) throw new InputError(pastLimits(cellCount, cellValue))
  return holding
}

/** Whether `frameFor` will make cartograms. */
export const wishesCoasts = ({ outline: present }: Pick<Project, 'outline'>, { outline = present }: FrameWish) =>
  outline === 'coast' || isCoast(outline)

/** Refuses a wish that no grid can meet. */
export function frameFor(basis: FrameBasis, wish: FrameWish = {}): Frame {
  const { outline = basis.outline, cellValue = basis.settings.cellValue, grid } = wish
  if (outline === 'coast' || isCoast(outline)) return coastFrame(basis, cellValue, grid)
  if (typeof grid === 'object') return { grid, outline, cellValue }
  if (cellValue !== null) return { grid: countedGrid(basis, outline, cellValue, wish), outline, cellValue }
  const isSizedAfresh = grid === 'auto' || isCoast(basis.outline) || basis.settings.cellValue !== null
  const size = isSizedAfresh ? autoGridOf({ ...basis, outline }, wish.proportions) : basis.settings.grid
  return { grid: size, outline, cellValue }
}

export const withFrame = (project: Project, { grid, outline, cellValue }: Frame): Regridded =>
  regrid(project, grid, outline, cellValue)

/** Fewer cells in the outline, or more items, may leave a count too little room. The grid then grows. */
export function withRoomForCounts(project: Project): Regridded {
  const isTight = project.periods.some(({ dataset }) => frameProblem(project, dataset)?.of === 'grid')
  return isTight ? withFrame(project, frameFor(project)) : { project, lost: [] }
}

export const onAutoGrid = (project: Project): Project => withFrame(project, frameFor(project, { grid: 'auto' })).project

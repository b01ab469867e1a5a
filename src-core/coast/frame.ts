// The grid and the value of a cell for a map with coasts. They depend on the data and the settings, never on the seed.
import { countsAt, totalAt } from '../model/cell-value'
import type { Dataset } from '../model/dataset'
import { isWithinLimits, type GridSize } from '../model/grid'
import { MAX_CELLS } from '../model/limits'
import { cellsWanted } from '../schedule/auto-grid'
import { guideOf } from './guide'

/** The sea round the guide, into which land may grow or be dragged: in cells, and as a share of the guide's side. */
const MARGIN = { cells: 2, share: 0.03 }
/** Land seldom covers more of a grid than this, so a finer value is not worth a cartogram. */
const MOST_LAND = 0.5
const ROUND_DIGITS = [1, 2, 2.5, 3, 4, 5]

/** The least round number that is not below `value`. */
function roundFrom(value: number): number {
  const exponent = Number(value.toExponential().split('e')[1])
  return [...ROUND_DIGITS, 10].map((digits) => Number(`${digits}e${exponent}`)).find((round) => round >= value)!
}

/** The upright grid that holds the dataset's land at this value. It may be past the limits. */
export function coastGrid(dataset: Dataset, cellValue: number): GridSize {
  const { rows, cols } = guideOf(dataset, countsAt(dataset, cellValue))
  const margin = Math.ceil(MARGIN.cells + MARGIN.share * Math.sqrt(rows * cols))
  return { rows: rows + 2 * margin, cols: cols + 2 * margin }
}

/** A round value that gives the small items their due, and at which the land fits in `grid`, or else in the limits. */
export function roundCellValue(dataset: Dataset, grid?: GridSize): number {
  const { weights } = dataset
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const room = grid ? grid.rows * grid.cols : MAX_CELLS
  const wanted = grid ? MOST_LAND * room : Math.min(MOST_LAND * room, cellsWanted(dataset))
  let value = roundFrom(total / wanted)
  // Seats and votes are not cut up, unless whole ones would leave the regions too few cells to keep their borders.
  if (value < 1 && weights.every(Number.isInteger) && total >= 8 * weights.length) value = 1
  while (totalAt(dataset, value) > weights.length) {
    const needed = coastGrid(dataset, value)
    if (grid ? needed.rows <= grid.rows && needed.cols <= grid.cols : isWithinLimits(needed)) break
    const excess = grid
      ? Math.max(needed.rows / grid.rows, needed.cols / grid.cols) ** 2
      : (needed.rows * needed.cols) / room
    value = roundFrom(value * Math.max(1.01, excess))
  }
  return value
}

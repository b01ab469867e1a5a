import { sharesOf, type Dataset } from '../model/dataset'
import { defaultGridSize, type GridSize } from '../model/grid'
import { MAX_CELLS, MAX_GRID_SIDE } from '../model/limits'
import type { Outline } from '../model/outline'
import { proportionsOfData } from './proportions'

/** A frame longer than this, for its breadth, fits no page. */
const MOST_ELONGATION = 2
/** The smallest items that may stay under `CELLS_WHEN_SMALL`, as a share of all. One speck must not blow up the grid. */
const NEGLECTED_SHARE = 0.05
/** With fewer cells, an item has too few sides to touch all its neighbours, and no room for a label. */
const CELLS_WHEN_SMALL = 4
/** Against the default grid. More cells give small items their due, and cost time. */
const MOST_REFINEMENT = 2.5

/** To the power of ¾. A frame as long as the data has the truest distances, and a squarer one keeps more neighbours. */
const tempered = (proportions: number) => Math.sqrt(proportions * Math.sqrt(proportions))

function proportionsOfOutline(outline: Outline): number {
  if (outline.kind === 'painted') return outline.grid.cols / outline.grid.rows
  if (outline.kind !== 'polygon') return outline.kind === 'hemicycle' ? 2 : 1
  const points = outline.polygons.flatMap(([shell]) => shell)
  const extent = (axis: number) =>
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) -
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity)
  return extent(0) / extent(1) || 1
}

/** How many cells give the small items their due, at a fair cost in time. */
export function cellsWanted(dataset: Dataset): number {
  const shares = sharesOf(dataset).sort((a, b) => a - b)
  const usual = defaultGridSize(shares.length).rows ** 2
  const wanted = CELLS_WHEN_SMALL / shares[Math.floor(NEGLECTED_SHARE * shares.length)]
  return Math.min(MAX_CELLS, MOST_REFINEMENT * usual, Math.max(usual, wanted))
}

/** The grid that suits the data. `proportions`, as width over height, overrides those of the data or the outline. */
export function autoGridSize(dataset: Dataset, outline: Outline | null, proportions?: number): GridSize {
  const cells = cellsWanted(dataset)
  const ratio =
    proportions ??
    (outline
      ? proportionsOfOutline(outline)
      : Math.min(MOST_ELONGATION, Math.max(1 / MOST_ELONGATION, tempered(proportionsOfData(dataset)))))
  const side = (length: number) => Math.max(2, Math.min(MAX_GRID_SIDE, 2 * Math.round(length / 2)))
  const rows = side(Math.sqrt(cells / ratio))
  return { rows, cols: Math.min(side(Math.sqrt(cells * ratio)), Math.floor(MAX_CELLS / rows)) }
}

import { sharesOf, type Dataset, type Place } from '../model/dataset'
import { defaultGridSize, type GridSize } from '../model/grid'
import { MAX_GRID_SIDE } from '../model/limits'
import type { Outline } from '../model/outline'

/** A frame longer than this, for its breadth, fits no page. */
const MOST_ELONGATION = 2
/** The smallest items that may stay under `CELLS_WHEN_SMALL`, as a share of all. One speck must not blow up the grid. */
const NEGLECTED_SHARE = 0.05
const CELLS_WHEN_SMALL = 4
/** Against the default grid. More cells give small items their due, and cost time. */
const MOST_REFINEMENT = 2.5

/** Width over height of the ground that the places cover, each counted by the root of its weight. */
function proportionsOfPlaces(places: Place[], shares: number[]): number {
  const weights = shares.map(Math.sqrt)
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const meanOf = (values: number[]) => values.reduce((sum, value, item) => sum + value * weights[item], 0) / total
  const spreadOf = (values: number[]) => {
    const middle = meanOf(values)
    return meanOf(values.map((value) => Math.abs(value - middle)))
  }
  const shrinkage = Math.cos((meanOf(places.map(({ lat }) => lat)) * Math.PI) / 180)
  const east = places.map(({ lon }) => (((lon - places[0].lon + 540) % 360) - 180) * shrinkage)
  return spreadOf(east) / spreadOf(places.map(({ lat }) => lat))
}

function proportionsOf(dataset: Dataset, outline: Outline | null): number {
  if (outline?.kind === 'hemicycle') return 2
  const wanted = !outline && dataset.places ? proportionsOfPlaces(dataset.places, sharesOf(dataset)) : 1
  return Math.min(MOST_ELONGATION, Math.max(1 / MOST_ELONGATION, Number.isNaN(wanted) ? 1 : wanted))
}

/** The grid that suits the data. `proportions`, as width over height, overrides those of the data. */
export function autoGridSize(dataset: Dataset, outline: Outline | null, proportions?: number): GridSize {
  const shares = sharesOf(dataset).sort((a, b) => a - b)
  const usual = defaultGridSize(shares.length).rows ** 2
  const wanted = CELLS_WHEN_SMALL / shares[Math.floor(NEGLECTED_SHARE * shares.length)]
  const cells = Math.min(MOST_REFINEMENT * usual, Math.max(usual, wanted))
  const ratio = proportions ?? proportionsOf(dataset, outline)
  const side = (length: number) => Math.max(2, Math.min(MAX_GRID_SIDE, 2 * Math.round(length / 2)))
  return { rows: side(Math.sqrt(cells / ratio)), cols: side(Math.sqrt(cells * ratio)) }
}

import type { Dataset } from '@core/model/dataset'
import { cellAt } from '@core/model/grid'
import { flatLongitudes } from '@core/model/longitudes'
import { cellCounts, type CellMap } from '@core/model/map'
import { centred, type Points } from './mds'
import type { Problem } from './problem'

/** Rounded, since runtimes differ in the last digits of a cosine and a map must not. */
const cosine = (degrees: number) => Math.round(1e6 * Math.cos((degrees * Math.PI) / 180)) / 1e6

/** Where the items lie on a map with north up, centred and with a mean square of 1; null if the data does not say. */
export function compassOf({ places }: Dataset): Points | null {
  if (!places) return null
  const flat = flatLongitudes(places)
  const narrowing = cosine(places.reduce((sum, { lat }) => sum + lat, 0) / places.length)
  const x = centred(Float64Array.from(places, ({ lon }) => flat(lon) * narrowing))
  const y = centred(Float64Array.from(places, ({ lat }) => -lat))
  const spread = Math.sqrt(x.reduce((sum, value, item) => sum + value * value + y[item] * y[item], 0) / x.length)
  return spread > 0 ? { x: x.map((value) => value / spread), y: y.map((value) => value / spread) } : null
}

/** Of the map's turned and mirrored twins that keep the outline and the pins, the one most nearly with north up. */
export function turnNorthUp({ dataset, grid, locked, seeds }: Problem, map: CellMap): CellMap {
  const compass = compassOf(dataset)
  if (!compass) return map
  const { rows, cols } = map
  const counts = cellCounts(map, compass.x.length)
  let [best, most] = [map.cells, -Infinity]
  for (let twin = 0; twin < (rows === cols ? 8 : 4); twin++) {
    const source = (cell: number) => {
      const { row, col } = cellAt(map, cell)
      const [down, across] = [twin & 1 ? rows - 1 - row : row, twin & 2 ? cols - 1 - col : col]
      return twin & 4 ? across * cols + down : down * cols + across
    }
    const keeps = (cell: number) =>
      [grid.inside, locked, seeds].every((values) => values[cell] === values[source(cell)])
    if (!map.cells.every((_, cell) => keeps(cell))) continue
    const cells = map.cells.map((_, cell) => map.cells[source(cell)])
    const agreement = cells.reduce((sum, item, cell) => {
      const { row, col } = cellAt(map, cell)
      return item < 0 ? sum : sum + (col * compass.x[item] + row * compass.y[item]) / counts[item]
    }, 0)
    if (agreement > most) [best, most] = [cells, agreement]
  }
  return { rows, cols, cells: best }
}

import { coastGrid } from '@core/coast/frame'
import { deriveFromLinks } from '@core/derive/derive'
import { bordersOf } from '@core/measure/borders'
import { randomMap, requestOf } from './generate'
import { regionCells } from './reference'

/** The outline of a box-connected region, with a degree for each cell. */
function outlineOf(cells, toPoint) {
  const rows = [...new Set(cells.map(([row]) => row))]
  const side = (end) =>
    rows.flatMap((row) => {
      const col = end(cells.filter((cell) => cell[0] === row).map((cell) => cell[1]))
      return [toPoint(row, col), toPoint(row + 1, col)]
    })
  const ring = [...side((cols) => Math.min(...cols)), ...side((cols) => Math.max(...cols) + 1).reverse()]
  return [[[...ring, ring[0]]]]
}

/** Random shapes, borders and groups: a map of which some regions have sunk. The weights differ by up to `skew` times. */
export function randomLand(
  random,
  n,
  { sunk = random.below(n + 1), skew = 50, west = 360 * random.next() - 180 } = {},
) {
  const side = 4 * Math.ceil(Math.sqrt(n + sunk))
  const map = randomMap(random, n + sunk, { rows: side, cols: side }, n < 30 ? 1 : 0)
  map.cells = map.cells.map((item) => (item < n ? item : -1))
  const regions = regionCells(map, n)
  const toPoint = (row, col) => [((west + col + 540) % 360) - 180, 40 - row]
  const mean = (cells, axis) => cells.reduce((sum, cell) => sum + cell[axis] + 0.5, 0) / cells.length
  const { dissimilarity, derivation } = deriveFromLinks(
    n,
    bordersOf(map, n).map(({ r, s }) => [r, s]),
  )
  return {
    labels: regions.map((_, item) => `item ${item}`),
    weights: regions.map(() => skew ** random.next()),
    dissimilarity,
    derivation,
    groups: regions.map((cells) => (mean(cells, 0) < side / 2 ? 'north' : 'south')),
    places: regions.map((cells) => toPoint(mean(cells, 0), mean(cells, 1))).map(([lon, lat]) => ({ lat, lon })),
    shapes: regions.map((cells) => outlineOf(cells, toPoint)),
  }
}

export const coastRequest = (dataset, value, settings = {}, more = {}) =>
  requestOf(
    dataset,
    { grid: coastGrid(dataset, value), ...settings },
    { outline: { kind: 'coast', roundValue: value }, ...more },
  )

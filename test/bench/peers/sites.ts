// Where the peers that keep an arrangement start from.
import { extent, mean } from 'd3-array'
import { embed } from '@main/solver/problem/mds'

const TURNS = 8
/** The share of each side that is left free of sites. */
const MARGIN = 0.05

function stretched(values, length) {
  const [least, most] = extent(values)
  return Array.from(values, (value) => length * (MARGIN + (1 - 2 * MARGIN) * ((value - least) / (most - least) || 0)))
}

function inFrame(x, y, { rows, cols }) {
  const down = stretched(y, rows)
  return stretched(x, cols).map((across, item) => [across, down[item]])
}

/** Several lists of sites: an MDS embedding, turned in steps. */
export function embeddedSites(dataset, grid, random) {
  const { x, y } = embed(dataset, random)
  // A quarter turn makes no difference to a square.
  const sweep = grid.rows === grid.cols ? Math.PI / 2 : Math.PI
  return Array.from({ length: TURNS }, (_, turn) => {
    const [cos, sin] = [Math.cos((sweep * turn) / TURNS), Math.sin((sweep * turn) / TURNS)]
    return inFrame(
      x.map((value, item) => value * cos - y[item] * sin),
      x.map((value, item) => value * sin + y[item] * cos),
      grid,
    )
  })
}

/** The places with north up, where the data has them; otherwise the turns of an embedding. */
export function startingSites(dataset, grid, random) {
  const { places } = dataset
  if (!places) return embeddedSites(dataset, grid, random)
  const radians = places.map(({ lon }) => (lon * Math.PI) / 180)
  const middle = Math.atan2(mean(radians, Math.sin), mean(radians, Math.cos))
  const east = radians.map((lon) => Math.atan2(Math.sin(lon - middle), Math.cos(lon - middle)))
  return [
    inFrame(
      east,
      places.map(({ lat }) => -lat),
      grid,
    ),
  ]
}

// Other ways to fill a frame, for the benchmark to put beside Boxmap.
import { least } from 'd3-array'
import { measureMap } from '@core/measure/metrics'
import { Random } from '@main/solver/problem/random'
import { bisection } from './bisection'
import { rasterise } from './polygons'
import { powerDiagram } from './power-diagram'
import { nestedTreemap, treemap } from './treemaps'
import { voronoiMap } from './voronoi-map'

/** Each gives one picture or several to choose from, as a polygon for each item. */
export const PEERS = { treemap, nestedTreemap, voronoi: voronoiMap, bisection, power: powerDiagram }

const FINE_CELLS = 160_000

/** The same frame in about 400×400 cells. Peers are not bound to whole cells, so this is fair to them. */
export function fineGrid({ rows, cols }) {
  const scale = Math.max(1, Math.sqrt(FINE_CELLS / rows / cols))
  return { rows: Math.round(scale * rows), cols: Math.round(scale * cols) }
}

/** A peer's best map by `measure`, with its metrics. The seconds leave out drawing the cells and choosing. */
export function runPeer(name, dataset, grid, { seed = 1, measure = 'weightedError' } = {}) {
  const began = performance.now()
  const pictures = PEERS[name](dataset, grid, new Random(seed))
  const seconds = (performance.now() - began) / 1000
  if (!pictures.length) throw new Error('throws at every rotation')
  const maps = pictures.map((polygons) => rasterise(polygons, grid))
  const scored = maps.map((map) => ({ ...measureMap(dataset, map, 'average'), map, seconds }))
  return least(scored, (each) => each[measure] ?? 0)
}

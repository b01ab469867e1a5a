import type { Dataset } from '@core/model/dataset'
import { cellAt } from '@core/model/grid'
import { vacantMap, type CellMap } from '@core/model/map'
import { compassOf } from '../problem/compass'
import { alignTo, embed, type Points } from '../problem/mds'
import { holdingSeeds, NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { finishDraft, firstThatWorks } from './finish-draft'
import { sketchMap } from './searched'

/** One descent can end with items on the wrong side of each other, and the paper's search never undoes that. */
const EMBEDDINGS = 12

function stressOf({ dissimilarity }: Dataset, { x, y }: Points): number {
  let stress = 0
  for (let r = 1; r < x.length; r++)
    for (let s = 0; s < r; s++) {
      const [dx, dy] = [x[r] - x[s], y[r] - y[s]]
      const miss = Math.sqrt(dx * dx + dy * dy) - dissimilarity[r * x.length + s]
      if (!Number.isNaN(miss)) stress += miss * miss
    }
  return stress
}

const bestEmbedding = (dataset: Dataset, random: Random): Points =>
  Array.from({ length: EMBEDDINGS }, () => embed(dataset, random))
    .map((points) => ({ points, stress: stressOf(dataset, points) }))
    .reduce((best, next) => (next.stress < best.stress ? next : best)).points

/** A cell of its own for each item that has no pin, near its place in an MDS embedding stretched over the grid. */
function mdsSeeds({ dataset, grid, locked, seeds }: Problem, random: Random): Int16Array {
  const compass = compassOf(dataset)
  const embedding = bestEmbedding(dataset, random)
  const { x, y } = compass ? alignTo(embedding, compass) : embedding
  const stretched = (values: Float64Array, lines: number) => {
    const [least, most] = [Math.min(...values), Math.max(...values)]
    return values.map((value) => (most > least ? (value - least) / (most - least) : 0.5) * (lines - 1))
  }
  const [cols, rows] = [stretched(x, grid.cols), stretched(y, grid.rows)]
  const miss = (item: number, cell: number) => {
    const { row, col } = cellAt(grid, cell)
    return (row - rows[item]) ** 2 + (col - cols[item]) ** 2
  }
  const pinned = new Set([...locked, ...seeds])
  const items = [...x.keys()].filter((item) => !pinned.has(item))
  const free = new Set(
    [...locked.keys()].filter((cell) => grid.inside[cell] && locked[cell] === NONE && seeds[cell] === NONE),
  )
  const cells = items.slice(0, free.size).map((item) => {
    const nearest = [...free].reduce((best, cell) => (miss(item, cell) < miss(item, best) ? cell : best))
    free.delete(nearest)
    return nearest
  })
  for (let improved = true; improved;) {
    improved = false
    for (let a = 1; a < cells.length; a++)
      for (let b = 0; b < a; b++) {
        const now = miss(items[a], cells[a]) + miss(items[b], cells[b])
        if (miss(items[a], cells[b]) + miss(items[b], cells[a]) >= now - 1e-9) continue
        ;[cells[a], cells[b]] = [cells[b], cells[a]]
        improved = true
      }
  }
  const all = seeds.slice()
  cells.forEach((cell, at) => (all[cell] = items[at]))
  return all
}

/** What the paper's first MILP starts from: its seeds, and a valid map that holds them. */
export function seededStart(problem: Problem, random: Random): { seeds: Int16Array; map: CellMap } {
  return firstThatWorks([
    () => {
      const seeds = mdsSeeds(problem, random)
      return { seeds, map: finishDraft(holdingSeeds({ ...problem, seeds }), vacantMap(problem.grid), random, 2) }
    },
    () => {
      // Locks or the outline leave no map that holds every MDS cell.
      const map = sketchMap(problem, random)
      return { seeds: problem.seeds.map((item, cell) => (item === map.cells[cell] ? item : NONE)), map }
    },
  ])
}

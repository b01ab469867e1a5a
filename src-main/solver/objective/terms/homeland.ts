import type { GridSize } from '@core/model/grid'
import { boundsOf, type Bounds } from '@core/model/hull'
import { Linear } from '../../milp/linear'
import { typicalMoveCost } from '../../problem/problem'
import type { TermMaker } from '../term'

/** The distance from an item's home, for the cells of a window round it. Beyond, it grows by one with each step. */
interface Field extends Bounds {
  distances: Float32Array
}

const MARGIN = 3

function fieldOf(home: number[], { cols }: GridSize): Field {
  const bounds = boundsOf(home, cols)
  const [top, left, bottom, right] = [
    bounds.top - MARGIN,
    bounds.left - MARGIN,
    bounds.bottom + MARGIN,
    bounds.right + MARGIN,
  ]
  const [height, width] = [bottom - top + 1, right - left + 1]
  const distances = new Float32Array(height * width).fill(Infinity)
  for (const cell of home) distances[(Math.floor(cell / cols) - top) * width + (cell % cols) - left] = 0
  // One sweep down and one up, each taking the shortest way from the four cells that it has passed.
  for (const way of [1, -1])
    for (let at = way > 0 ? 0 : distances.length - 1; at >= 0 && at < distances.length; at += way) {
      const col = at % width
      let least = Math.min(distances[at], (distances[at - way * width] ?? Infinity) + 1)
      for (let side = -1; side <= 1; side += 2) {
        if (col + side < 0 || col + side >= width) continue
        least = Math.min(least, (distances[at - way * width + side] ?? Infinity) + Math.SQRT2, distances[at + side] + 1)
      }
      distances[at] = least
    }
  return { top, left, bottom, right, distances }
}

function distanceIn({ top, left, bottom, right, distances }: Field, cell: number, cols: number): number {
  const [row, col] = [Math.floor(cell / cols), cell % cols]
  const [nearRow, nearCol] = [Math.max(top, Math.min(bottom, row)), Math.max(left, Math.min(right, col))]
  return (
    distances[(nearRow - top) * (right - left + 1) + nearCol - left] + Math.abs(row - nearRow) + Math.abs(col - nearCol)
  )
}

const known = new WeakMap<number[][], Field[]>()

/**
 * Each cell's distance from its item's home in the cartogram, in sides of the region. So a large region may cut a corner
 * off its home, or straighten a coast, where a small one may not stray at all.
 */
export const homeland: TermMaker<'homeland'> = (problem, { price }) => {
  const { coast, grid, targets } = problem
  if (!coast) return null
  const fields = () =>
    known.get(coast.homes) ??
    known
      .set(
        coast.homes,
        coast.homes.map((home) => fieldOf(home, grid)),
      )
      .get(coast.homes)!
  const prices = targets.map((size) => (price * typicalMoveCost(problem)) / Math.sqrt(size))
  const costOf = (item: number, cell: number) => prices[item] * distanceIn(fields()[item], cell, grid.cols)
  return {
    name: 'homeland',
    cost: {
      of: ({ map }) => map.cells.reduce((sum, item, cell) => sum + (item < 0 ? 0 : costOf(item, cell)), 0),
      linear: ({ regions }) =>
        Linear.sum(
          regions.flatMap(({ item, open, takes }) => takes.map((take, at) => take.times(costOf(item, open[at])))),
        ),
    },
    load(kernel, { blocks }) {
      const own = blocks.map(([item]) => fields()[item])
      const starts = [0]
      for (const { distances } of own) starts.push(starts[starts.length - 1] + distances.length)
      const distances = new Float32Array(starts[own.length])
      own.forEach((field, block) => distances.set(field.distances, starts[block]))
      kernel.call('addHomeland', {
        prices: blocks.map(([item]) => prices[item]),
        windows: own.flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]),
        starts,
        distances,
        mostGain: Infinity,
      })
    },
  }
}

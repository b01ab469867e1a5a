import type { Dataset } from '@core/model/dataset'
import type { GridSize } from '@core/model/grid'
import { boundsOf, type Bounds } from '@core/model/hull'
import { piecesOf } from '@core/model/pieces'
import { Linear } from '../../milp/linear'
import { typicalMoveCost, type Problem } from '../../problem/problem'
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

/**
 * By cell: how far inland it lies, in sides of the region whose home it is. It reaches 1, the most, within the side of a
 * mean region, so that no crack runs deep between two large ones. A pond is no sea.
 */
function depthsOf({ grid, cellCount, targets }: Problem, homes: number[][]): Float32Array {
  const isWater = grid.inside.slice()
  for (const home of homes) for (const cell of home) isWater[cell] = 0
  const waters = piecesOf({ ...grid, inside: isWater })
  const sea = waters.filter((cells, at) => at === 0 || cells.length >= Math.sqrt(cellCount / homes.length)).flat()
  const field = fieldOf(sea.length ? sea : [0], grid)
  const sides = new Float32Array(isWater.length).fill(1)
  homes.forEach((home, item) => home.forEach((cell) => (sides[cell] = Math.sqrt(targets[item]))))
  return sides.map((side, cell) => {
    const depth = distanceIn(field, cell, grid.cols)
    return Math.min(1, Math.max(depth / side, (depth * depth * homes.length) / cellCount))
  })
}

interface Tables {
  homes: number[][]
  targets: Float64Array
  cols: number
  /** By item, as each is first needed. */
  fields: Field[]
  depths: Float32Array
}

const known = new WeakMap<Dataset, Tables>()

/** A worker keeps its dataset from job to job, and is sent equal homes with each. */
function tablesOf(problem: Problem, homes: number[][]): Tables {
  const { dataset, targets, grid } = problem
  const last = known.get(dataset)
  const areSame = (a: ArrayLike<number>, b: number[] | Float64Array) =>
    a.length === b.length && b.every((value, at) => value === a[at])
  const holds =
    last?.depths.length === grid.inside.length &&
    last.cols === grid.cols &&
    areSame(last.targets, targets) &&
    homes.every((home, item) => areSame(last.homes[item], home))
  if (!holds) known.set(dataset, { homes, targets, cols: grid.cols, fields: [], depths: depthsOf(problem, homes) })
  return known.get(dataset)!
}

/**
 * Each cell's distance from its owner's home in the cartogram, in sides of the region. So a large region may cut a corner
 * off its home, or straighten a coast, where a small one may not. The sea pays too, or it would creep in between strangers.
 */
export const homeland: TermMaker<'homeland'> = (problem, { price, flooding }) => {
  const { coast, grid, targets } = problem
  if (!coast) return null
  const { homes } = coast
  let own: Tables | undefined
  const tables = () => (own ??= tablesOf(problem, homes))
  const fieldFor = (item: number) => (tables().fields[item] ??= fieldOf(homes[item], grid))
  const unit = typicalMoveCost(problem)
  const hasNeighbour = new Set(coast.borders.flatMap(({ r, s }) => [r, s]))
  const prices = targets.map((size, item) => {
    // A small region should follow its neighbours, and not make them reach for it. An islet has none, and must be moored.
    const smallness = Math.max(1, Math.sqrt(problem.cellCount / problem.n / size))
    return ((price * unit) / Math.sqrt(size)) * (hasNeighbour.has(item) ? 1 / smallness : smallness)
  })
  const costOf = (item: number, cell: number) =>
    item < 0 ? flooding * unit * tables().depths[cell] : prices[item] * distanceIn(fieldFor(item), cell, grid.cols)
  return {
    name: 'homeland',
    cost: {
      of: ({ map }) => map.cells.reduce((sum, item, cell) => sum + costOf(item, cell), 0),
      linear: ({ regions }) =>
        Linear.sum(
          regions.flatMap(({ item, open, takes }) => takes.map((take, at) => take.times(costOf(item, open[at])))),
        ),
    },
    load(kernel, { blocks }) {
      const fields = blocks.map(([item]) => fieldFor(item))
      const starts = [0]
      for (const { distances } of fields) starts.push(starts[starts.length - 1] + distances.length)
      const distances = new Float32Array(starts[fields.length])
      fields.forEach((field, block) => distances.set(field.distances, starts[block]))
      kernel.call('addHomeland', {
        prices: blocks.map(([item]) => prices[item]),
        windows: fields.flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]),
        floodCosts: tables().depths.map((depth) => flooding * unit * depth),
        starts,
        distances,
        mostGain: Infinity,
      })
    },
  }
}

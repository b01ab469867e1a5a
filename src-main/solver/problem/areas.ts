import { apportion } from '@core/measure/area'
import { boundsOf, fillBetween } from '@core/model/hull'
import { regionsOf } from '@core/model/map'
import type { Problem } from './problem'

type Pinned = Pick<Problem, 'n' | 'grid' | 'cellCount' | 'locked' | 'frozen'>

/** The least and the most cells that each item can have, by its locks alone. */
export function countsByLocks({ n, grid, cellCount, locked, frozen }: Pinned): { least: Int32Array; most: Int32Array } {
  const least = Int32Array.from(regionsOf({ ...grid, cells: locked }, n), (locks) => {
    if (!locks.length) return 1
    const { top, bottom, left, right } = boundsOf(locks, grid.cols)
    return Math.max(fillBetween(locks, grid.cols).length, bottom - top + right - left + 1)
  })
  return { least, most: least.map((cells, item) => (frozen[item] ? cells : cellCount)) }
}

const known = new WeakMap<Problem, Int32Array>()

/** The cells for each item that give the least area error within the goal's limits. */
export function wantedCounts(problem: Problem): Int32Array {
  if (known.has(problem)) return known.get(problem)!
  const { least, most } = countsByLocks(problem)
  const { minCells, maxCells } = problem.goal
  const floor = least.map((cells, item) => Math.max(cells, minCells[item]))
  const ceiling = most.map((cells, item) => Math.max(floor[item], Math.min(cells, maxCells[item])))
  return known.set(problem, apportion(problem.targets, problem.cellCount, floor, ceiling)).get(problem)!
}

// The destroy step that frees the cells where a reader would see a fault.
import { cellAt, stepsBetween } from '@core/model/grid'
import { cellCounts } from '@core/model/map'
import { termsOf } from '../objective/objective'
import type { Fault } from '../objective/term'
import type { Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { drawCorners, isMovable } from './destroy'
import type { Incumbent } from './incumbent'
import type { Operators } from './lns'

/** A repair can close a gap of about this many cells, or do away with a border of this length. More makes a hard MILP. */
const MOST_CELLS = 4
/** Freed round a fault. Twice as much takes HiGHS five times as long, and gains no more. */
const HOLE_RADIUS = 1
const CORNERS = 12

/** Takes `mu` faults that it has not yet tried, and frees their surroundings and the nearest corners, which give cells back. */
export function aimedDestroy(problem: Problem, mu: number, random: Random): Operators['destroy'] {
  const { n, grid } = problem
  const tried = new Set<number>()
  const known = new WeakMap<Incumbent, Fault[]>()
  return (incumbent) => {
    const { map } = incumbent
    if (!known.has(incumbent))
      known.set(
        incumbent,
        termsOf(problem).flatMap((term) => term.faults?.(incumbent.view, MOST_CELLS, random) ?? []),
      )
    const faults = known
      .get(incumbent)!
      .filter(({ key }) => !tried.has(key))
      .slice(0, mu)
    if (!faults.length) return null
    for (const { key } of faults) tried.add(key)
    const centres = faults.flatMap(({ cells }) => cells).map((cell) => cellAt(grid, cell))
    const away = (cell: number) => {
      const here = cellAt(grid, cell)
      return centres.reduce((least, centre) => Math.min(least, stepsBetween(here, centre)), Infinity)
    }
    const hole = [...map.cells.keys()].filter((cell) => isMovable(problem, map, cell) && away(cell) <= HOLE_RADIUS)
    const corners = drawCorners(problem, map, Infinity, random)
      .map((cell) => ({ cell, away: away(cell) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, CORNERS * mu)
    // Each region keeps a cell: one that could go anywhere makes a far larger MILP.
    const left = cellCounts(map, n)
    return [...new Set([...hole, ...corners.map(({ cell }) => cell)])].filter((cell) => --left[map.cells[cell]] > 0)
  }
}

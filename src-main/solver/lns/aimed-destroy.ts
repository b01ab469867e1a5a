// The destroy step for the readable objective. It frees the cells where a reader would see a fault.
import { strangestBorders } from '@core/measure/borders'
import { cellAt, sideNeighbours, stepsBetween } from '@core/model/grid'
import { cellCounts } from '@core/model/map'
import { gapBetween, soughtPairs } from '../objective/terms/neighbours'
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

interface Fault {
  key: number
  /** The cells that would have to change hands. */
  cells: number[]
}

/** The cells on a shortest path from one region to another, if that is short. */
function cellsBetween({ grid }: Problem, { map, view }: Incumbent, r: number, s: number): number[] | null {
  const [from, to] = view.regions[r].length < view.regions[s].length ? [r, s] : [s, r]
  const paths = new Map(view.regions[from].map((cell): [number, number[]] => [cell, []]))
  for (const [cell, path] of paths)
    for (const next of sideNeighbours(grid, cell)) {
      if (map.cells[next] === to) return path
      if (path.length < MOST_CELLS && !paths.has(next) && map.cells[next] >= 0) paths.set(next, [...path, next])
    }
  return null
}

/** Lost neighbours, the nearest first, and then short strange borders. */
function faultsOf(problem: Problem, incumbent: Incumbent, random: Random): Fault[] {
  const { n, grid, dataset } = problem
  const { map, view } = incumbent
  const touching = new Set(view.borders.map(({ r, s }) => r * n + s))
  const lost = random
    .shuffle(soughtPairs(dataset).filter(({ r, s }) => !touching.has(r * n + s)))
    .flatMap(({ r, s }) => {
      const cells = gapBetween(view.bounds[r], view.bounds[s]) <= MOST_CELLS && cellsBetween(problem, incumbent, r, s)
      return cells ? [{ key: r * n + s, cells }] : []
    })
  const strange = strangestBorders(dataset, map)
    .filter(({ length }) => length <= MOST_CELLS)
    .map(({ r, s }) => ({
      key: r * n + s,
      cells: view.regions[r].filter((cell) => sideNeighbours(grid, cell).some((next) => map.cells[next] === s)),
    }))
  return [...lost.sort((a, b) => a.cells.length - b.cells.length), ...strange]
}

/** Takes `mu` faults that it has not yet tried, and frees their surroundings and the nearest corners, which give cells back. */
export function aimedDestroy(problem: Problem, mu: number, random: Random): Operators['destroy'] {
  const { n, grid } = problem
  const tried = new Set<number>()
  const known = new WeakMap<Incumbent, Fault[]>()
  return (incumbent) => {
    const { map } = incumbent
    if (!known.has(incumbent)) known.set(incumbent, faultsOf(problem, incumbent, random))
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
    const hole = [...map.cells.keys()].filter((cell) => isMovable(problem, cell) && away(cell) <= HOLE_RADIUS)
    const corners = drawCorners(problem, map, Infinity, random)
      .map((cell) => ({ cell, away: away(cell) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, CORNERS * mu)
    // Each region keeps a cell: one that could go anywhere makes a far larger MILP.
    const left = cellCounts(map, n)
    return [...new Set([...hole, ...corners.map(({ cell }) => cell)])].filter((cell) => --left[map.cells[cell]] > 0)
  }
}

import { sideNeighbours } from '@core/model/grid'
import { cellCounts, type CellMap } from '@core/model/map'
import { NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'

/** A repair leaves the sea as it is. */
export const isMovable = ({ locked }: Problem, { cells }: CellMap, cell: number): boolean =>
  cells[cell] >= 0 && locked[cell] === NONE

/** The paper's incidence degree γ: how many of a cell's four neighbours are in its own region. */
function degree({ cols, cells }: CellMap, cell: number): number {
  const owner = cells[cell]
  const col = cell % cols
  return (
    Number(cell >= cols && cells[cell - cols] === owner) +
    Number(cell + cols < cells.length && cells[cell + cols] === owner) +
    Number(col > 0 && cells[cell - 1] === owner) +
    Number(col < cols - 1 && cells[cell + 1] === owner)
  )
}

/** Draws `mu` different movable cells with γ ≤ 3, each with a chance proportional to 2^(3−γ); all, if there are fewer. */
export function drawCells(problem: Problem, map: CellMap, mu: number, random: Random): number[] {
  const tickets: number[] = []
  for (let cell = 0; cell < map.cells.length; cell++)
    if (isMovable(problem, map, cell)) for (let left = 8 >> degree(map, cell); left > 0; left--) tickets.push(cell)
  const drawn = new Set<number>()
  while (drawn.size < mu && tickets.length) {
    const at = random.below(tickets.length)
    drawn.add(tickets[at])
    tickets[at] = tickets[tickets.length - 1]
    tickets.pop()
  }
  return [...drawn]
}

/** The movable ones among some cells and their eight neighbours. */
function withNeighbours(problem: Problem, map: CellMap, centres: number[]): number[] {
  const { rows, cols } = problem.grid
  const found = new Set<number>()
  for (const centre of centres) {
    const [row, col] = [Math.floor(centre / cols), centre % cols]
    for (let down = Math.max(0, row - 1); down <= Math.min(rows - 1, row + 1); down++)
      for (let across = Math.max(0, col - 1); across <= Math.min(cols - 1, col + 1); across++)
        found.add(down * cols + across)
  }
  return [...found].filter((cell) => isMovable(problem, map, cell))
}

/** The paper's destroy step: the cells to free. */
export const destroy = (problem: Problem, map: CellMap, mu: number, random: Random): number[] =>
  withNeighbours(problem, map, drawCells(problem, map, mu, random))

/**
 * Up to `most` corner cells from all over the map. Only a corner can change hands alone, so where the areas are
 * already right, these let regions pass cells round in a ring, which small holes seldom do.
 */
export function drawCorners(problem: Problem, map: CellMap, most: number, random: Random): number[] {
  const isCorner = (cell: number) =>
    isMovable(problem, map, cell) &&
    degree(map, cell) <= 2 &&
    sideNeighbours(map, cell).some((next) => map.cells[next] >= 0 && map.cells[next] !== map.cells[cell])
  return random.shuffle([...map.cells.keys()].filter(isCorner)).slice(0, most)
}

/**
 * More than 48 cost HiGHS more time than they gain. Each brings a term for every item, so many items allow fewer;
 * so does a coarse grid, where the corners lie close together and make a hard MILP.
 */
const cornersToFree = ({ n, cellCount }: Problem) => Math.floor(Math.min(48, 2400 / n, cellCount / 32))

/** The paper's holes and some corners. Each region keeps a cell: one that could go anywhere makes a far larger MILP. */
export function destroyWithCorners(problem: Problem, map: CellMap, mu: number, random: Random): number[] {
  const holes = destroy(problem, map, mu, random)
  const corners = drawCorners(problem, map, cornersToFree(problem), random)
  const left = cellCounts(map, problem.n)
  return [...new Set([...holes, ...corners])].filter((cell) => --left[map.cells[cell]] > 0)
}

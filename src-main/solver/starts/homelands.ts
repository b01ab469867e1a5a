import { least } from 'd3-array'
import { centreOf } from '@core/check/places'
import { neighbourLists } from '@core/derive/hops'
import { cellAt, sideNeighbours, stepsBetween, type Cell, type GridSize } from '@core/model/grid'
import { boundsOf } from '@core/model/hull'
import { cellCounts, OUTSIDE, type CellMap } from '@core/model/map'
import { bestRegionIn } from '../fill/best-region'
import { NONE, type Problem } from '../problem/problem'

/** Against 1 for a cell of its own home, what a region pays for one of the sea or of another's; and for all of that home. */
const TRESPASS = { cell: 0.4, whole: 10 }

/** On each side, the lines that hold this share of a home are left out. Annealing is slow to blunt a long tip. */
const TIP = 0.015

/** Two opposite corners of the box round a home without its tips. */
function bodyOf(home: number[], cols: number): number[] {
  const range = (lineOf: (cell: number) => number) => {
    const lines = Int32Array.from(home, lineOf).sort()
    const tip = Math.floor(TIP * home.length)
    return [lines[tip], lines[home.length - 1 - tip]]
  }
  const [[top, bottom], [left, right]] = [range((cell) => Math.floor(cell / cols)), range((cell) => cell % cols)]
  return [top * cols + left, bottom * cols + right]
}

/** Pinned items come last, and otherwise the smallest, so that whoever comes later may lie on top. */
function inOrder({ coast, locked, seeds }: Problem): number[] {
  const { homes } = coast!
  const pinned = new Set([...locked, ...seeds])
  return [...homes.keys()].sort(
    (a, b) => Number(pinned.has(a)) - Number(pinned.has(b)) || homes[b].length - homes[a].length,
  )
}

/** The draft, with each item that has no cell in it put down on its home. */
export function withHomelands(problem: Problem, draft: CellMap): CellMap {
  const cells = draft.cells.slice()
  const counts = cellCounts(draft, problem.n)
  for (const item of inOrder(problem))
    if (!counts[item]) for (const cell of problem.coast!.homes[item]) cells[cell] = item
  return { ...draft, cells }
}

/** The open cell beside a region that is nearest to a point. */
function doorstepOf(
  region: number[],
  from: Cell,
  grid: GridSize,
  isOpen: (cell: number) => boolean,
): number | undefined {
  const beside = region.flatMap((cell) => sideNeighbours(grid, cell)).filter(isOpen)
  return least(beside, (cell) => stepsBetween(cellAt(grid, cell), from))
}

/**
 * The cartogram as a draft. Each item in turn takes the box-connected region that is most like its home, and reaches for
 * the neighbours that are already down. Merely cutting a home down would lose half of it to one bay.
 */
export function cartogramDraft(problem: Problem): CellMap {
  const { n, grid, locked } = problem
  const { rows, cols } = grid
  const { homes, borders } = problem.coast!
  const neighbours = neighbourLists(
    n,
    borders.map(({ r, s }) => [r, s] as const),
  )
  const cells = new Int16Array(rows * cols).fill(OUTSIDE)
  const painted = withHomelands(problem, { rows, cols, cells }).cells
  const regions = homes.map((): number[] => [])
  for (const item of inOrder(problem)) {
    const own = homes[item].filter((cell) => painted[cell] === item && cells[cell] === OUTSIDE)
    if (!own.length) continue
    const [centre, side] = [centreOf(own, grid), Math.sqrt(own.length)]
    const isInReach = (step: number) => own.some((cell) => stepsBetween(cellAt(grid, cell), cellAt(grid, step)) <= side)
    const isOpen = (cell: number) => cells[cell] === OUTSIDE && (painted[cell] === item || painted[cell] === OUTSIDE)
    const doorsteps = [...neighbours[item]]
      .flatMap((other) => doorstepOf(regions[other], centre, grid, isOpen) ?? [])
      .filter(isInReach)
    const gainOf = (cell: number) => {
      const owner = painted[cell]
      if (cells[cell] !== OUTSIDE || (locked[cell] !== NONE && locked[cell] !== item)) return -Infinity
      if (doorsteps.includes(cell)) return 2 * side
      return owner === item ? 1 : -TRESPASS.cell - (owner < 0 ? 0 : TRESPASS.whole / homes[owner].length)
    }
    regions[item] = bestRegionIn(boundsOf([...bodyOf(own, cols), ...doorsteps], cols), cols, gainOf)
    for (const cell of regions[item]) cells[cell] = item
  }
  return { rows, cols, cells }
}

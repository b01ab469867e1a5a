// The flow draws thinly peopled land out into threads. A region needs a body, so such a home is cut short and thickened.
import type { Pair } from '../measure/borders'
import { cellAt, indexOf, sideNeighbours, stepsBetween, type Cell, type GridSize } from '../model/grid'

/** In sides of its square. Chile is about this long, and a region that is longer has no room for its name. */
const LONGEST_HOME = 4.5
/** A cell of a home lies along a neighbour if it is no more than this much further from it than the nearest is. */
const ALONGSIDE = 2

interface Neighbour {
  cells: Cell[]
  weight: number
}

const gapTo = (cell: Cell, others: Cell[]) =>
  others.reduce((least, other) => Math.min(least, stepsBetween(cell, other)), Infinity)

/** The stretch of a home that keeps the most of its neighbours; of those, the one most along them, and then the fullest. */
function bestStretch(home: Cell[], line: keyof Cell, length: number, neighbours: () => Neighbour[]): Cell[] {
  const lines = [...new Set(home.map((cell) => cell[line]))].sort((a, b) => a - b)
  if (lines[lines.length - 1] - lines[0] < length) return home
  const contacts = neighbours().map(({ cells, weight }) => {
    const gaps = home.map((cell) => gapTo(cell, cells))
    const least = Math.min(...gaps)
    return { weight, cells: new Set(home.filter((_, at) => gaps[at] <= least + ALONGSIDE)) }
  })
  const stretches = lines.map((first) => {
    const cells = home.filter((cell) => cell[line] >= first && cell[line] < first + length)
    const kept = contacts.filter((contact) => cells.some((cell) => contact.cells.has(cell)))
    const along = cells.filter((cell) => kept.some((contact) => contact.cells.has(cell))).length
    const tieBreak = (along + cells.length / home.length) / (home.length + 1)
    return { cells, worth: kept.reduce((sum, { weight }) => sum + weight, tieBreak) }
  })
  return stretches.reduce((best, stretch) => (stretch.worth > best.worth ? stretch : best)).cells
}

/** Each home, cut to the longest that it may be, and grown into the sea by what that has cost it. */
export function tidiedHomes(given: number[][], size: GridSize, borders: Pair[], counts: number[]): number[][] {
  const cellsOf = (item: number) => given[item].map((cell) => cellAt(size, cell))
  const homes = given.map((_, item) => {
    const neighbours = () =>
      borders
        .flatMap(({ r, s }) => (r === item ? [s] : s === item ? [r] : []))
        .map((other) => ({ cells: cellsOf(other), weight: Math.sqrt(counts[other]) }))
    const side = Math.sqrt(counts[item])
    const across = bestStretch(cellsOf(item), 'col', Math.ceil(LONGEST_HOME * side), neighbours)
    // What is long one way may be only so much the longer the other way.
    const width = Math.max(...across.map(({ col }) => col)) - Math.min(...across.map(({ col }) => col))
    const height = Math.ceil(Math.max(side, (LONGEST_HOME + 1) * side - Math.max(side, width)))
    return bestStretch(across, 'row', height, neighbours).map((cell) => indexOf(size, cell))
  })
  const isLand = new Uint8Array(size.rows * size.cols)
  for (const home of homes) for (const cell of home) isLand[cell] = 1
  homes.forEach((home, item) => {
    for (let at = 0; at < home.length && home.length < given[item].length; at++)
      for (const next of sideNeighbours(size, home[at])) {
        if (isLand[next]) continue
        isLand[next] = 1
        home.push(next)
      }
  })
  return homes
}

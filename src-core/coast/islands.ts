// Moves whole land masses: apart where they touch, and together across wide seas.
import type { Cell } from '../model/grid'

export interface Mass {
  /** Its cells that face the sea. */
  shore: Cell[]
  cellCount: number
}

/** Between the centres of the nearest cells of two masses. At this distance a cell of water parts them. */
const LEAST_GAP = 2
/** A sea may be this wide, in sides of the lighter land. Of any further width, only a share is left. */
const NARROW_SEA = 0.25
const LEFT_OF_A_WIDE_SEA = 0.12
/** A mass that touches another looks this far for room, in cells and in its own sides. */
const SEARCH = { cells: 3, sides: 0.5 }

interface Afloat extends Mass {
  shift: Cell
}

const shoreOf = (masses: Afloat[]): Cell[] =>
  masses.flatMap(({ shore, shift }) => shore.map(({ row, col }) => ({ row: row + shift.row, col: col + shift.col })))

const squareBetween = (a: Cell, b: Cell) => (a.row - b.row) * (a.row - b.row) + (a.col - b.col) * (a.col - b.col)

function gapBetweenShores(one: Cell[], other: Cell[]): number {
  let least = Infinity
  for (const a of one) for (const b of other) least = Math.min(least, squareBetween(a, b))
  return Math.sqrt(least)
}

/** Each mass in turn, the largest first, takes the nearest place at which water parts it from those before it. */
function part(masses: Afloat[], cellsOf: (mass: number) => Cell[]): void {
  const barred = new Set<number>()
  const keyOf = (row: number, col: number) => row * 65_536 + col
  for (const at of [...masses.keys()].sort((a, b) => masses[b].cellCount - masses[a].cellCount)) {
    const mass = masses[at]
    const reach = Math.ceil(SEARCH.cells + SEARCH.sides * Math.sqrt(mass.cellCount))
    const clashes = (down: number, across: number) =>
      mass.shore.reduce((sum, { row, col }) => sum + Number(barred.has(keyOf(row + down, col + across))), 0)
    // A clash weighs as much as a shift by two cells, since annealing can mend a few.
    for (let least = 4 * clashes(0, 0), down = -reach; least > 0 && down <= reach; down++)
      for (let across = -reach; across <= reach; across++) {
        const way = down * down + across * across
        if (way >= least) continue
        const cost = way + 4 * clashes(down, across)
        if (cost < least) [least, mass.shift] = [cost, { row: down, col: across }]
      }
    for (const { row, col } of cellsOf(at))
      for (let down = -1; down <= 1; down++)
        for (let across = -1; across <= 1; across++)
          barred.add(keyOf(row + mass.shift.row + down, col + mass.shift.col + across))
  }
}

/** The links of the shortest tree that joins all masses, the shortest first. */
function shortestTree(shores: Cell[][]): { a: number; b: number; gap: number }[] {
  const links: { a: number; b: number; gap: number }[] = []
  let open = shores.slice(1).map((_, at) => ({ a: 0, b: at + 1, gap: Infinity }))
  for (let last = 0; open.length;) {
    for (const link of open) {
      const gap = gapBetweenShores(shores[last], shores[link.b])
      if (gap < link.gap) Object.assign(link, { a: last, gap })
    }
    const next = open.reduce((best, link) => (link.gap < best.gap ? link : best))
    open = open.filter((link) => link !== next)
    links.push(next)
    last = next.b
  }
  return links.sort((one, other) => one.gap - other.gap)
}

/** The way in which a shore draws a point, the nearer stretches far more; of length 1. */
function pullOn(moving: Cell[], towards: Cell[]): Cell {
  const mean = (line: keyof Cell) => moving.reduce((sum, cell) => sum + cell[line], 0) / moving.length
  const middle = { row: mean('row'), col: mean('col') }
  let [row, col] = [0, 0]
  for (const cell of towards) {
    const square = 1 + squareBetween(cell, middle)
    row += (cell.row - middle.row) / (square * square)
    col += (cell.col - middle.col) / (square * square)
  }
  const length = Math.sqrt(row * row + col * col) || 1
  return { row: row / length, col: col / length }
}

/** How far a shore can go one way before it comes within `gap` of another. */
function freeWay(moving: Cell[], others: Cell[], way: Cell, gap: number): number {
  let least = Infinity
  for (const from of moving)
    for (const to of others) {
      const ahead = (to.row - from.row) * way.row + (to.col - from.col) * way.col
      const aside = (to.row - from.row) * way.col - (to.col - from.col) * way.row
      if (ahead > 0 && Math.abs(aside) < gap) least = Math.min(least, ahead - Math.sqrt(gap * gap - aside * aside))
    }
  return Math.max(0, least)
}

/**
 * How far to move each mass. Masses are joined into clusters across the narrowest seas first, and each time the lighter
 * cluster is drawn in as a whole. So a chain of islands keeps its order, and each island its side of the land.
 */
export function shiftsOfMasses(given: Mass[], cellsOf: (mass: number) => Cell[]): Cell[] {
  const masses = given.map((mass): Afloat => ({ ...mass, shift: { row: 0, col: 0 } }))
  part(masses, cellsOf)
  const clusters = masses.map((mass) => [mass])
  const weightOf = (cluster: Afloat[]) => cluster.reduce((sum, { cellCount }) => sum + cellCount, 0)
  for (const { a, b, gap: first } of shortestTree(masses.map((mass) => shoreOf([mass])))) {
    const [light, heavy] = [clusters[a], clusters[b]].sort((one, other) => weightOf(one) - weightOf(other))
    const narrow = LEAST_GAP + NARROW_SEA * Math.sqrt(weightOf(light))
    if (first > narrow) {
      const [moving, towards] = [shoreOf(light), shoreOf(heavy)]
      const gap = gapBetweenShores(moving, towards)
      const wanted = narrow + LEFT_OF_A_WIDE_SEA * (gap - narrow)
      const way = pullOn(moving, towards)
      const bystanders = shoreOf(masses.filter((_, at) => clusters[at] !== light && clusters[at] !== heavy))
      const length = Math.min(
        Math.max(0, gap - wanted),
        freeWay(moving, towards, way, wanted),
        freeWay(moving, bystanders, way, LEAST_GAP + 1),
      )
      for (const mass of light)
        mass.shift = {
          row: mass.shift.row + Math.round(length * way.row),
          col: mass.shift.col + Math.round(length * way.col),
        }
    }
    heavy.push(...light)
    clusters.forEach((cluster, at) => cluster === light && (clusters[at] = heavy))
  }
  return masses.map(({ shift }) => shift)
}

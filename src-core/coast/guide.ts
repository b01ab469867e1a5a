// Where each item should lie on a map with coasts. It depends on the data and the counts alone, never on the seed.
import { sum } from 'd3-array'
import type { Pair } from '../measure/borders'
import { trueBorderTest } from '../measure/true-borders'
import type { Dataset } from '../model/dataset'
import { cellAt, sideNeighbours, type Cell, type GridSize } from '../model/grid'
import { flatLongitudes } from '../model/longitudes'
import { extentOf, forEachRun, type FlatRing } from '../model/scan'
import { cartogramOf } from './cartogram'
import { flatLandOf } from './flat-land'
import { shiftsOfMasses } from './islands'
import { areaOf, centreOfLand, gapBetween, massesOf, placeLand, type Land } from './land'
import { shrinkSparseMasses } from './shrink'
import { tidiedHomes } from './tidy'

/** A cartogram in cells, with no margin. */
export interface Guide extends GridSize {
  /** By item: the cells that its land covers, about as many as its count. A tiny item's one cell may be another's too. */
  homes: Cell[][]
  /** The pairs that should touch. */
  borders: Pair[]
  /** By item: how much longer its land is on the ground than most land is, as a difference of shapes. */
  elongations: number[]
}

/** A border is given up if the two main lands are further apart than this many of their sides, as France and Brazil are. */
const FARTHEST_BORDER = 0.5

/** The shape that ordinary land would have as a region, since it does not fill its bounding box. */
const USUAL_SHAPE = 1.4

function elongationOf(rings: FlatRing[]): number {
  const { left, top, right, bottom } = extentOf(rings)
  return Math.max(0, (right - left + bottom - top) / (2 * Math.sqrt(areaOf(rings))) - USUAL_SHAPE)
}

/** The pairs that share a border on the ground: as the data says, or else as the land does. */
function groundBorders(dataset: Dataset, meetings: () => Pair[]): Pair[] {
  const isBorder = trueBorderTest(dataset)
  if (!isBorder) return meetings()
  const borders: Pair[] = []
  for (let r = 1; r < dataset.labels.length; r++)
    for (let s = 0; s < r; s++) if (isBorder({ r, s })) borders.push({ r, s })
  return borders
}

/** Those of the borders whose two lands lie near enough to meet. `slack` is in the land's own unit. */
function withinReach(borders: Pair[], land: Land, slack: number): Pair[] {
  const [extents, sides] = [land.map(extentOf), land.map((rings) => Math.sqrt(Math.abs(areaOf(rings))))]
  return borders.filter(
    ({ r, s }) => gapBetween(extents[r], extents[s]) < slack + FARTHEST_BORDER * (sides[r] + sides[s]),
  )
}

/** Land too thin or too small to hold the centre of a cell has the cell at its own centre. */
function homesOn(land: Land, size: GridSize): number[][] {
  return land.map((rings) => {
    const home: number[] = []
    forEachRun(rings, size, (first, end) => {
      for (let cell = first; cell < end; cell++) home.push(cell)
    })
    const [x, y] = centreOfLand(rings)
    return home.length ? home : [Math.floor(y) * size.cols + Math.floor(x)]
  })
}

/** The homes, with each land mass moved as `shiftsOfMasses` says. */
function withSeasEvened(homes: number[][], size: GridSize, borders: Pair[], counts: number[]): Cell[][] {
  const members = massesOf(homes.length, borders)
  const cells = members.map((items) => new Set(items.flatMap((item) => homes[item])))
  const masses = members.map((items, mass) => ({
    cellCount: sum(items, (item) => counts[item]),
    shore: [...cells[mass]]
      .filter((cell) => sideNeighbours(size, cell).some((next) => !cells[mass].has(next)))
      .map((cell) => cellAt(size, cell)),
  }))
  const shifts = shiftsOfMasses(masses, (mass) => [...cells[mass]].map((cell) => cellAt(size, cell)))
  const massOf = new Map(members.flatMap((items, mass) => items.map((item) => [item, mass] as const)))
  return homes.map((home, item) => {
    const shift = shifts[massOf.get(item)!]
    return home
      .map((cell) => cellAt(size, cell))
      .map(({ row, col }) => ({ row: row + shift.row, col: col + shift.col }))
  })
}

function newGuide(dataset: Dataset, counts: number[]): Guide {
  const flat = flatLandOf(dataset, dataset.places!)
  const elongations = flat.land.map(elongationOf)
  const onGround = groundBorders(dataset, flat.meetings)
  shrinkSparseMasses(flat.land, withinReach(onGround, flat.land, 0), counts)
  const flatLon = flatLongitudes(dataset.places!)
  const land = cartogramOf(
    flat.land,
    counts,
    dataset.places!.map(({ lat, lon }) => ({ lat, lon: flatLon(lon) })),
  )
  const scale = Math.sqrt(sum(counts) / areaOf(land.flat()))
  const { left, top, right, bottom } = extentOf(land.flat())
  const size = { rows: Math.ceil(scale * (bottom - top)) + 2, cols: Math.ceil(scale * (right - left)) + 2 }
  placeLand(land, scale, size.cols / 2, size.rows / 2)
  const borders = withinReach(onGround, land, 2)
  const homes = withSeasEvened(tidiedHomes(homesOn(land, size), size, borders, counts), size, borders, counts)
  const all = homes.flat()
  const range = (line: keyof Cell) =>
    all.reduce(
      ([least, most], cell) => [Math.min(least, cell[line]), Math.max(most, cell[line])],
      [Infinity, -Infinity],
    )
  const [[firstRow, lastRow], [firstCol, lastCol]] = [range('row'), range('col')]
  return {
    rows: lastRow - firstRow + 1,
    cols: lastCol - firstCol + 1,
    homes: homes.map((home) => home.map(({ row, col }) => ({ row: row - firstRow, col: col - firstCol }))),
    borders,
    elongations,
  }
}

/** A run asks for the guide that sized its grid, and asks again for each stage. */
const known = new WeakMap<Dataset, { key: string; guide: Guide }>()

/** The dataset must have places. `counts` has the cells of each item. */
export function guideOf(dataset: Dataset, counts: number[]): Guide {
  const key = counts.join()
  if (known.get(dataset)?.key !== key) known.set(dataset, { key, guide: newGuide(dataset, counts) })
  return known.get(dataset)!.guide
}

import { indexByLabel } from '../model/dataset'
import { indexOf, type Cell, type GridSize } from '../model/grid'
import { regionsOf, type CellMap } from '../model/map'
import type { Pin } from '../model/pins'

/** The mean row and column of some cells. */
export function centreOf(cells: number[], { cols }: GridSize): Cell {
  let [rows, columns] = [0, 0]
  for (const cell of cells) {
    rows += Math.floor(cell / cols)
    columns += cell % cols
  }
  return { row: rows / cells.length, col: columns / cells.length }
}

/**
 * Where the centre of a placed region of so many cells should be: at the pin, once that is moved in to √cells / 2 from
 * the edge of the grid. On each axis it may be off by the leeway, √cells / 4 + 1.
 */
export function bodyOfPlace(place: Cell, cells: number, grid: GridSize): { centre: Cell; leeway: number } {
  const side = Math.sqrt(cells)
  const movedIn = (line: number, lines: number) => {
    const inset = Math.min(side, lines) / 2
    return Math.min(lines - inset, Math.max(inset, line + 0.5)) - 0.5
  }
  return { centre: { row: movedIn(place.row, grid.rows), col: movedIn(place.col, grid.cols) }, leeway: side / 4 + 1 }
}

/** A region meets a place if it holds that cell and its body lies there. */
export function meetsPlace(region: number[], place: Cell, grid: GridSize): boolean {
  if (!region.includes(indexOf(grid, place))) return false
  const { centre, leeway } = bodyOfPlace(place, region.length, grid)
  const { row, col } = centreOf(region, grid)
  return Math.max(Math.abs(row - centre.row), Math.abs(col - centre.col)) <= leeway + 1e-9
}

/** The places among `pins` that the map does not meet. */
export function unmetPlaces(map: CellMap, labels: string[], pins: Pin[]): Pin[] {
  const places = pins.filter(({ kind }) => kind === 'place')
  if (!places.length) return []
  const items = indexByLabel(labels)
  const regions = regionsOf(map, labels.length)
  return places.filter((pin) => items.has(pin.label) && !meetsPlace(regions[items.get(pin.label)!], pin, map))
}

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
 * A region meets a place if it holds that cell and its body lies there: on each axis its centre is within
 * √cells / 4 + 1 of the pin, once the pin is moved in to √cells / 2 from the edge of the grid.
 */
export function meetsPlace(region: number[], place: Cell, grid: GridSize): boolean {
  if (!region.includes(indexOf(grid, place))) return false
  const side = Math.sqrt(region.length)
  const centre = centreOf(region, grid)
  const isNear = (line: keyof Cell, lines: number) => {
    const inset = Math.min(side, lines) / 2
    const wanted = Math.min(lines - inset, Math.max(inset, place[line] + 0.5))
    return Math.abs(centre[line] + 0.5 - wanted) <= side / 4 + 1
  }
  return isNear('row', grid.rows) && isNear('col', grid.cols)
}

/** The places among `pins` that the map does not meet. */
export function unmetPlaces(map: CellMap, labels: string[], pins: Pin[]): Pin[] {
  const places = pins.filter(({ kind }) => kind === 'place')
  if (!places.length) return []
  const items = indexByLabel(labels)
  const regions = regionsOf(map, labels.length)
  return places.filter((pin) => items.has(pin.label) && !meetsPlace(regions[items.get(pin.label)!], pin, map))
}

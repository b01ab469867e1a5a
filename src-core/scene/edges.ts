import { OUTSIDE, type CellMap } from '../model/map'
import type { Point, Ring } from './rings'

/** An open line along the sides of cells, by its corners. */
export type Stretch = Point[]

/** The parts of an outline where the cell on its far side has an owner that `faces` accepts. Off the grid is OUTSIDE. */
export function stretchesOf(
  rings: Ring[],
  { rows, cols, cells }: CellMap,
  faces: (owner: number) => boolean,
): Stretch[] {
  const stretches: Stretch[] = []
  for (const ring of rings) {
    let open: Stretch | null = null
    ring.forEach(([startX, startY], corner) => {
      const [endX, endY] = ring[(corner + 1) % ring.length]
      const [dx, dy] = [Math.sign(endX - startX), Math.sign(endY - startY)]
      for (let x = startX, y = startY; x !== endX || y !== endY; x += dx, y += dy) {
        // A ring has its own cells on its right.
        const [col, row] = [Math.floor(x + (dx + dy) / 2), Math.floor(y + (dy - dx) / 2)]
        const isOnGrid = row >= 0 && row < rows && col >= 0 && col < cols
        if (!faces(isOnGrid ? cells[row * cols + col] : OUTSIDE)) open = null
        else if (!open)
          stretches.push(
            (open = [
              [x, y],
              [x + dx, y + dy],
            ]),
          )
        else if (x === startX && y === startY) open.push([x + dx, y + dy])
        else open[open.length - 1] = [x + dx, y + dy]
      }
    })
  }
  return stretches
}

/** The sides between a region's own cells, joined into long lines. */
export function innerLinesOf(own: number[], { cols, cells }: CellMap): Stretch[] {
  const owner = cells[own[0]]
  const holds = (x: number, y: number) => x >= 0 && x < cols && cells[y * cols + x] === owner
  const lines: Stretch[] = []
  for (const [dx, dy] of [
    [1, 0],
    [0, 1],
  ]) {
    const isInner = (x: number, y: number) => holds(x, y) && holds(x - dy, y - dx)
    for (const cell of own) {
      const [x, y] = [cell % cols, Math.floor(cell / cols)]
      if (!isInner(x, y) || isInner(x - dx, y - dy)) continue
      let length = 1
      while (isInner(x + length * dx, y + length * dy)) length++
      lines.push([
        [x, y],
        [x + length * dx, y + length * dy],
      ])
    }
  }
  return lines
}

import { fullGrid, sameSize, type Grid, type GridSize } from './grid'
import { cellsUnder } from './map'
import type { Outline, Polygon } from './outline'
import { extentOf, forEachRun } from './scan'

/** The half ring's inner radius, as a part of its outer. */
const HEMICYCLE_HOLE = 0.4

function gridWhere({ rows, cols }: GridSize, holds: (x: number, y: number) => boolean): Grid {
  const inside = Uint8Array.from({ length: rows * cols }, (_, cell) =>
    Number(holds((cell % cols) + 0.5, Math.floor(cell / cols) + 0.5)),
  )
  return { rows, cols, inside }
}

function ring(size: GridSize, centreY: number, inner: number, outer: number, upperHalf: boolean): Grid {
  return gridWhere(size, (x, y) => {
    const squared = (x - size.cols / 2) ** 2 + (y - centreY) ** 2
    return squared >= inner * inner && squared <= outer * outer && !(upperHalf && y > centreY)
  })
}

function polygonGrid(size: GridSize, polygons: Polygon[]): Grid {
  const { rows, cols } = size
  const flat = polygons.map((rings) => rings.map((ring) => Float64Array.from(ring.flat())))
  const { left, top, right, bottom } = extentOf(flat.map(([shell]) => shell))
  const scale = Math.min(cols / (right - left), rows / (bottom - top))
  const onGrid = (value: number, at: number) =>
    at % 2 ? (value - (top + bottom) / 2) * scale + rows / 2 : (value - (left + right) / 2) * scale + cols / 2
  const inside = new Uint8Array(rows * cols)
  for (const rings of flat)
    forEachRun(
      rings.map((ring) => ring.map(onGrid)),
      size,
      (first, end) => inside.fill(1, first, end),
    )
  return { rows, cols, inside }
}

/** The x and y of the point that a circle or a half ring is drawn round. */
export const middleOfRing = ({ rows, cols }: GridSize, kind: 'circle' | 'hemicycle'): [number, number] => [
  cols / 2,
  kind === 'circle' ? rows / 2 : Math.ceil((rows + Math.min(rows, cols / 2)) / 2),
]

/** The cells whose centres lie inside the outline, drawn as large as the grid allows. */
export function gridOf(size: GridSize, outline: Outline | null): Grid {
  const { rows, cols } = size
  switch (outline?.kind) {
    case undefined:
      return fullGrid(size)
    case 'coast':
      return { ...fullGrid(size), hasSea: true }
    case 'circle':
      return ring(size, middleOfRing(size, 'circle')[1], 0, Math.min(rows, cols) / 2, false)
    case 'hemicycle': {
      const radius = Math.min(rows, cols / 2)
      return ring(size, middleOfRing(size, 'hemicycle')[1], HEMICYCLE_HOLE * radius, radius, true)
    }
    case 'polygon':
      return polygonGrid(size, outline.polygons)
    case 'painted':
      if (sameSize(outline.grid, size)) return { rows, cols, inside: outline.grid.inside.slice() }
      return {
        rows,
        cols,
        inside: Uint8Array.from(cellsUnder(outline.grid, size), (from) => outline.grid.inside[from]),
      }
  }
}

/** The grid of an earlier stage. A cell is inside if any part of it is, so thin parts of an outline stay joined. */
export function coarsenGrid(fine: Grid, size: GridSize): Grid {
  if (sameSize(fine, size)) return fine
  const inside = new Uint8Array(size.rows * size.cols)
  cellsUnder(size, fine).forEach((coarse, cell) => (inside[coarse] |= fine.inside[cell]))
  return { rows: size.rows, cols: size.cols, inside }
}

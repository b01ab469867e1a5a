// Poisson's equation on a raster with closed walls, by multigrid. It uses + − × ÷ alone, so every runtime gives the same bits.
import type { GridSize } from '../model/grid'

/** Gauss–Seidel sweeps. A wall mirrors the cell beside it. */
function relax(field: Float64Array, source: Float64Array, { rows, cols }: GridSize, sweeps: number): void {
  for (let left = sweeps; left > 0; left--)
    for (let row = 0, cell = 0; row < rows; row++) {
      const up = row > 0 ? cols : 0
      const down = row < rows - 1 ? cols : 0
      for (let col = 0; col < cols; col++, cell++) {
        const across = field[col > 0 ? cell - 1 : cell] + field[col < cols - 1 ? cell + 1 : cell]
        field[cell] = (across + field[cell - up] + field[cell + down] + source[cell]) / 4
      }
    }
}

function cycle(field: Float64Array, source: Float64Array, size: GridSize): void {
  const { rows, cols } = size
  if (rows % 2 || cols % 2) return relax(field, source, size, 4 * (rows + cols))
  relax(field, source, size, 2)
  const coarse = { rows: rows / 2, cols: cols / 2 }
  const residual = new Float64Array(field.length / 4)
  for (let row = 0, cell = 0; row < rows; row++)
    for (let col = 0; col < cols; col++, cell++) {
      const across = field[col > 0 ? cell - 1 : cell] + field[col < cols - 1 ? cell + 1 : cell]
      const along = field[row > 0 ? cell - cols : cell] + field[row < rows - 1 ? cell + cols : cell]
      residual[(row >> 1) * coarse.cols + (col >> 1)] += source[cell] + across + along - 4 * field[cell]
    }
  const correction = new Float64Array(residual.length)
  cycle(correction, residual, coarse)
  for (let row = 0, cell = 0; row < rows; row++)
    for (let col = 0; col < cols; col++) field[cell++] += correction[(row >> 1) * coarse.cols + (col >> 1)]
  relax(field, source, size, 2)
}

/** The field that falls away from a source which sums to 0. The sides of the raster should halve several times. */
export function potentialOf(source: Float64Array, size: GridSize): Float64Array {
  const field = new Float64Array(source.length)
  cycle(field, source, size)
  cycle(field, source, size)
  return field
}

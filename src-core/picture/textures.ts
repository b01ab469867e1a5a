// Stripes and dots over a set of cells, as path data.
import type { Point } from '../scene/rings'
import { circle, segment, type Projection } from './marks'

/** Zoomed far in, a texture grows coarser rather than pass this many strokes. */
const MOST_STROKES = 20_000

/** How many strokes cross a cell; or, where cells are small, how many cells lie between two strokes. */
function spacing(cellCount: number, cell: number, gap: number) {
  const most = Math.sqrt(MOST_STROKES / cellCount)
  return { perCell: Math.max(1, Math.round(Math.min(most, cell / gap))), every: Math.max(1, Math.round(gap / cell)) }
}

const cornersOf = (cells: number[], cols: number): Point[] =>
  cells.map((cell) => [cell % cols, Math.floor(cell / cols)])

/** The cells' share of lines that rise to the right, about `gap` apart. */
export function stripes(cells: number[], cols: number, { at, cell }: Projection, gap: number): string {
  const { perCell, every } = spacing(cells.length, cell, gap)
  const parts = []
  for (const [x, y] of cornersOf(cells, cols))
    for (let step = 1; step < 2 * perCell && (x + y) % every === 0; step++) {
      const sum = step / perCell
      const [from, long] = sum <= 1 ? [at(x, y + sum), sum] : [at(x + sum - 1, y + 1), 2 - sum]
      parts.push(segment(...from, long * cell, -long * cell))
    }
  return parts.join('')
}

export function dots(cells: number[], cols: number, { at, cell }: Projection, gap: number): string {
  const { perCell, every } = spacing(cells.length, cell, gap)
  const offsets = Array.from({ length: perCell }, (_, step) => (step + 0.5) / perCell)
  return cornersOf(cells, cols)
    .filter(([x, y]) => x % every === 0 && y % every === 0)
    .flatMap(([x, y]) => offsets.flatMap((dx) => offsets.map((dy) => circle(...at(x + dx, y + dy), gap / 9))))
    .join('')
}

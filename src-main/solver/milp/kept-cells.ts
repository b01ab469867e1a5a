import { sideNeighbours, type GridSize } from '@core/model/grid'
import { boundsOf, type Bounds } from '@core/model/hull'

/**
 * The cells that an item keeps through a repair, and what they ask of the rest of its region.
 *
 * A region is box-connected exactly if any two of its cells are joined in it by a shortest path. So each of its
 * cells needs a neighbour in the region that is one step nearer to each kept cell.
 */
export class KeptCells {
  readonly bounds: Bounds
  /** The first and last kept column of each row of `bounds`, and the first and last kept row of each column. */
  private readonly across: Extents
  private readonly down: Extents
  /** As `across`, over each row together with all above it, and all below it. */
  private readonly above: Extents
  private readonly below: Extents
  private knownRim?: number[]

  /** `cells` is not empty. */
  constructor(
    readonly cells: number[],
    private readonly grid: GridSize,
  ) {
    const { top, bottom, left, right } = (this.bounds = boundsOf(cells, grid.cols))
    this.across = noExtents(bottom - top + 1)
    this.down = noExtents(right - left + 1)
    for (const cell of cells) {
      const [row, col] = [Math.floor(cell / grid.cols), cell % grid.cols]
      widen(this.across[row - top], col, col)
      widen(this.down[col - left], row, row)
    }
    this.above = running(this.across)
    this.below = running([...this.across].reverse()).reverse()
  }

  /** The kept cells that are not enclosed by others. The nearest and the furthest from anything are among them. */
  get rim(): number[] {
    if (this.knownRim) return this.knownRim
    const own = new Set(this.cells)
    const isEnclosed = (cell: number) => sideNeighbours(this.grid, cell).filter((next) => own.has(next)).length === 4
    return (this.knownRim = this.cells.filter((cell) => !isEnclosed(cell)))
  }

  /** Sets of one or two neighbours of `cell`. If the region holds `cell`, it holds a cell of each set. */
  stepsFrom(cell: number): number[][] {
    const { cols } = this.grid
    const { top, bottom, left } = this.bounds
    const [row, col] = [Math.floor(cell / cols), cell % cols]
    const inRow = this.across[row - top] ?? NOTHING
    const inColumn = this.down[col - left] ?? NOTHING
    const steps: number[][] = []
    const [west, east] = [inRow.first < col, inRow.last > col]
    if (west) steps.push([cell - 1])
    if (east) steps.push([cell + 1])
    const towards = (next: number, inLine: boolean, beyond: Extent = NOTHING) => {
      if (inLine) return steps.push([next])
      if (!west && beyond.first < col) steps.push([next, cell - 1])
      if (!east && beyond.last > col) steps.push([next, cell + 1])
    }
    towards(cell - cols, inColumn.first < row, this.above[Math.min(row - 1, bottom) - top])
    towards(cell + cols, inColumn.last > row, this.below[Math.max(row + 1, top) - top])
    return steps
  }

  /** The fewest cells that a region needs to span the kept cells and `cell`. */
  cellsToSpan(cell: number): number {
    const { top, bottom, left, right } = this.bounds
    const [row, col] = [Math.floor(cell / this.grid.cols), cell % this.grid.cols]
    return Math.max(bottom, row) - Math.min(top, row) + Math.max(right, col) - Math.min(left, col) + 1
  }
}

interface Extent {
  first: number
  last: number
}
type Extents = Extent[]

const NOTHING: Readonly<Extent> = { first: Infinity, last: -Infinity }

const noExtents = (length: number): Extents => Array.from({ length }, () => ({ ...NOTHING }))

function widen(extent: Extent, first: number, last: number): Extent {
  extent.first = Math.min(extent.first, first)
  extent.last = Math.max(extent.last, last)
  return extent
}

function running(extents: Extents): Extents {
  const soFar = { ...NOTHING }
  return extents.map(({ first, last }) => ({ ...widen(soFar, first, last) }))
}

import { count } from '../text/words'
import { InputError } from './errors'
import { MAX_CELLS, MAX_GRID_SIDE } from './limits'

export interface GridSize {
  rows: number
  cols: number
}

/** Counted from 0 at the top left; people see them counted from 1. As an index, a cell is row · cols + col. */
export interface Cell {
  row: number
  col: number
}

export interface Grid extends GridSize {
  /** 1 for each cell inside the outline, by index. */
  inside: Uint8Array
  /** With coasts, a cell inside need not have an item. */
  hasSea?: true
}

export const fullGrid = ({ rows, cols }: GridSize): Grid => ({
  rows,
  cols,
  inside: new Uint8Array(rows * cols).fill(1),
})

export const insideCount = (grid: Grid): number => grid.inside.reduce((sum, inside) => sum + inside, 0)

export const cellAt = ({ cols }: GridSize, index: number): Cell => ({
  row: Math.floor(index / cols),
  col: index % cols,
})

export const indexOf = ({ cols }: GridSize, { row, col }: Cell): number => row * cols + col

export const onGrid = ({ rows, cols }: GridSize, { row, col }: Cell): boolean =>
  row >= 0 && row < rows && col >= 0 && col < cols

export const sameSize = (a: GridSize, b: GridSize): boolean => a.rows === b.rows && a.cols === b.cols

export const divides = (coarse: GridSize, fine: GridSize): boolean =>
  fine.rows % coarse.rows === 0 && fine.cols % coarse.cols === 0

export const describeGrid = ({ rows, cols }: GridSize): string => `${rows}×${cols}`

export const describeCell = ({ row, col }: Cell): string => `row ${row + 1}, column ${col + 1}`

/** The indices of the cells that share a side with `index`. */
export function sideNeighbours({ rows, cols }: GridSize, index: number): number[] {
  const found = []
  if (index >= cols) found.push(index - cols)
  if (index % cols > 0) found.push(index - 1)
  if (index % cols < cols - 1) found.push(index + 1)
  if (index < (rows - 1) * cols) found.push(index + cols)
  return found
}

/** 40×40 up to 50 items, then at least 32 cells for each, in steps that halve twice. */
export function defaultGridSize(itemCount: number): GridSize {
  const side = Math.max(40, 20 * Math.ceil(Math.sqrt(32 * itemCount) / 20))
  return { rows: side, cols: side }
}

export const isWithinLimits = ({ rows, cols }: GridSize): boolean =>
  Math.max(rows, cols) <= MAX_GRID_SIDE && rows * cols <= MAX_CELLS

export function checkGridSize(size: GridSize): void {
  if (![size.rows, size.cols].every((side) => Number.isInteger(side) && side >= 1))
    throw new InputError(`A grid needs a whole number of rows and columns, 1 or more, not ${describeGrid(size)}.`)
  if (!isWithinLimits(size))
    throw new InputError(
      `The grid ${describeGrid(size)} is past the limit of ${count(MAX_CELLS, 'cell')}, ` +
        `with at most ${count(MAX_GRID_SIDE, 'cell')} on a side.`,
    )
}

/** Reads "40x40" or "40×40". */
export function parseGridSize(text: string): GridSize {
  const match = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)
  if (!match) throw new InputError(`"${text}" is not a grid. Write ROWSxCOLS, such as 40x40.`)
  const size = { rows: Number(match[1]), cols: Number(match[2]) }
  checkGridSize(size)
  return size
}

/** The ℓ1 distance, in cells. */
export const stepsBetween = (a: Cell, b: Cell): number => Math.abs(a.row - b.row) + Math.abs(a.col - b.col)

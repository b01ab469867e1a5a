import type { CellPlace, TablePreview } from '@core/protocol/import'
import type { Frame } from './table/frame'
import { cellOf, widthOf, type Row, type Table } from './table/table'

const ROWS = 60
const COLUMNS = 30
const MOST_FAULTS = 10

/** The first positions, the last two, and those around each fault. */
function shown(length: number, first: number, faults: number[]): number[] {
  const positions = [
    ...Array(Math.min(first, length)).keys(),
    length - 2,
    length - 1,
    ...faults.flatMap((at) => [at - 1, at, at + 1]),
  ]
  return [...new Set(positions)].filter((at) => at >= 0 && at < length).sort((a, b) => a - b)
}

export function previewTable(table: Table, frame: Frame | undefined, cells: CellPlace[]): TablePreview {
  const { name, role, rows } = table
  const faults = cells.filter((cell) => cell.role === role).slice(0, MOST_FAULTS)
  const header = frame?.header
  const width = Math.max(
    rows.reduce((most, row) => Math.max(most, widthOf(row)), header ? widthOf(header) : 0),
    ...faults.map(({ column }) => column),
  )
  const columns = shown(
    width,
    COLUMNS,
    faults.map(({ column }) => column - 1),
  )
  const positions = shown(
    rows.length,
    ROWS,
    faults.map((fault) => rows.findIndex(({ number }) => number === fault.row)),
  )
  const useOf = (row: Row) =>
    row.number === header?.number
      ? 'header'
      : !frame || (frame.rows.includes(row) && !frame.leftOff.has(row.number))
        ? 'data'
        : 'skipped'
  return {
    role,
    name,
    rowCount: rows.length,
    columnCount: width,
    columns: columns.map((column) => ({ number: column + 1, use: frame?.uses.get(column) ?? 'unused' })),
    rows: positions.map((at) => {
      const use = useOf(rows[at])
      const row = use === 'header' ? header : rows[at]
      return { number: rows[at].number, use, cells: columns.map((column) => cellOf(row, column).slice(0, 200)) }
    }),
  }
}

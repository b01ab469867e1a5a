import { isCodeOrNumber, isMissing, isNumeric } from '@core/model/cell-numbers'
import type { ColumnUse } from '@core/protocol/import'
import { cellOf, sampleOf, type Row, type Table } from './table'

/** The part of a table that holds data. */
export interface Frame {
  table: Table
  /** Its cells stand over their columns, also where the file's header is one short. */
  header: Row | null
  rows: Row[]
  /** From 0, without empty columns at the left and without row numbers. */
  columns: number[]
  /** The file's name, titles and notes, which may tell what the numbers are. */
  captions: string
  /** Filled in as the columns are read, for the preview. */
  uses: Map<number, ColumnUse>
  /** The numbers of the rows that were later left off, for the preview too. */
  leftOff: Set<number>
}

/** Whether the other file knows a label; null if there is no other file. */
export type KnownLabels = ((label: string) => boolean) | null

export const textsOf = ({ rows }: Pick<Frame, 'rows'>, column: number): string[] =>
  rows.map((row) => cellOf(row, column))

/** Whether most of a column's values are numbers. A stray word does not make it text, and is reported later. */
export function isNumberColumn(rows: Row[], column: number): boolean {
  const cells = textsOf({ rows: sampleOf(rows, 200) }, column).filter((cell) => !isMissing(cell))
  // Beside the labels, 900M is a number, and a formula that was never calculated stands for one.
  const isValue = (cell: string) => isNumeric(cell) || (column > 0 && /^=[A-Z(\d]|^=$/.test(cell))
  if (column > 0 && cells.length > 0 && cells.every((cell) => isNumeric(cell) || isCodeOrNumber(cell))) return true
  return cells.length > 0 && 2 * cells.filter(isValue).length >= cells.length
}

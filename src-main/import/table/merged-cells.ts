// Pivot tables and merged cells give a value only in the first of the rows that share it.
import { PERIOD, says } from '../base/vocabulary'
import { headingOf } from './columns'
import { isDate } from './dates'
import { isNumberColumn, textsOf, type Frame } from './frame'
import { cellOf, sampleOf } from './table'

export function filledDown(cells: string[]): string[] {
  let last = ''
  return cells.map((cell) => (last = cell || last))
}

/** Whether a column starts filled, has gaps, and never names one value twice running. */
export function isMerged(cells: string[]): boolean {
  if (!cells[0] || !cells.includes('')) return false
  const named = cells.filter(Boolean)
  return named.every((cell, at) => cell !== named[at - 1])
}

export function withColumnsFilled(frame: Frame, columns: number[]): Frame {
  if (!columns.length) return frame
  const rows = frame.rows.map((row) => ({ ...row, cells: [...row.cells] }))
  for (const column of columns)
    filledDown(textsOf(frame, column)).forEach((cell, at) => (rows[at].cells[column] = cell))
  return { ...frame, rows }
}

/** With fewer blanks than this share, a column has lost a value and is not merged. */
const LEAST_MERGED_SHARE = 0.4

/** Fills the periods, and the leading columns of text where a whole column of names or periods follows them. */
export function withMergedCellsFilled(frame: Frame): Frame {
  const { rows, columns } = frame
  const isFillable = (column: number) => {
    const cells = textsOf(frame, column)
    return isMerged(cells) && cells.filter((cell) => !cell).length >= LEAST_MERGED_SHARE * rows.length
  }
  const holdsPeriods = (column: number) =>
    says(PERIOD, headingOf(frame, column)) ||
    sampleOf(rows, 50).every((row) => !cellOf(row, column) || isDate(cellOf(row, column)))
  const holdsNames = (column: number) => !isNumberColumn(rows, column) || holdsPeriods(column)
  const merged = columns.slice(0, 8).filter((column) => isFillable(column) && holdsNames(column))
  const next = columns.find((column) => !merged.includes(column))
  const isLeading = (column: number) => next !== undefined && column < next && holdsNames(next)
  return withColumnsFilled(
    frame,
    merged.filter((column) => isLeading(column) || holdsPeriods(column)),
  )
}

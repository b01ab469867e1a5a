import { optionsOf, type Reading } from '../reading'
import {
  isMissing,
  isNumeric,
  isPlainNumber,
  parseNumber,
  readingsOf,
  unitOf,
  type DecimalMark,
} from '@core/model/cell-numbers'
import { cellError, cellOf, excerpt, sampleOf, type Row, type Table } from './table'

const MARKS = optionsOf({ point: 'Point (1,234.5)', comma: 'Comma (1.234,5)' })

/** Cells that are to be read as numbers. */
export interface Area {
  table: Table
  rows: Row[]
  columns: number[]
}

interface Evidence {
  /** How many cells are numbers with this mark only. */
  point: number
  comma: number
  /** A cell such as 1.234 or 1,234, which is a number either way. */
  doubt: { row: Row; column: number } | null
  /** Whether such a cell ends in 0, as a fraction beside whole numbers would not. */
  padded: boolean
  largestWhole: number
}

function gather({ table, rows, columns }: Area): Evidence {
  const found: Evidence = { point: 0, comma: 0, doubt: null, padded: false, largestWhole: 0 }
  for (const row of rows) {
    if (found.point + found.comma > 200) break
    for (const column of columns) {
      const cell = cellOf(row, column)
      // A workbook's own numbers say nothing of how those kept as text are written, but small ones give a scale.
      if (!cell || (!table.delimiter && isPlainNumber(cell) && !/^\d{1,3}$/.test(cell))) continue
      if (!cell.includes('.') && !cell.includes(',')) {
        if (Number(cell) > found.largestWhole) found.largestWhole = Number(cell)
        continue
      }
      const { digits, point, comma } = readingsOf(cell)
      if (point !== comma) found[point ? 'point' : 'comma']++
      else if (point) {
        found.doubt ??= { row, column }
        found.padded ||= digits.endsWith('0')
      }
    }
  }
  return found
}

/** Where every number with a mark has three digits after it. `sure` is false if the user should be told. */
function settleDoubt(
  found: Evidence,
  sign: DecimalMark,
  { delimiter }: Table,
): { mark: DecimalMark | null; sure: boolean } {
  const { largestWhole, padded } = found
  // Whoever separates thousands does so in every large number.
  if (largestWhole >= 10000 || (largestWhole >= 1000 && sign === 'point' && delimiter !== 'semicolon'))
    return { mark: sign, sure: true }
  if (delimiter === 'comma') return { mark: 'point', sure: sign === 'comma' || !padded || largestWhole < 100 }
  const usual = delimiter === 'semicolon' ? 'comma' : 'point'
  // With no whole numbers among them, the two readings differ only in their unit.
  if (largestWhole === 0) return { mark: usual === 'comma' ? sign : usual, sure: sign === usual }
  if (sign === usual)
    return {
      mark: largestWhole < 100 || (sign === 'point' && !padded && largestWhole >= 1000) ? sign : null,
      sure: true,
    }
  const thousands = largestWhole < 1000 && (padded || largestWhole >= 100)
  return { mark: thousands ? usual : null, sure: false }
}

function decimalMark(area: Area, reading: Reading): DecimalMark {
  const { table } = area
  const key = `${table.role}-decimal` as const
  const settle = <Mark extends DecimalMark | null>(value: Mark) => {
    reading.offer({ key, title: 'Decimal mark', value, options: MARKS })
    return value
  }
  const chosen = reading.fileChoice(table.role, 'decimal')
  if (chosen) return settle(chosen === 'comma' ? 'comma' : 'point')
  const found = gather(area)
  if (found.point + found.comma) return settle(found.comma > found.point ? 'comma' : 'point')
  if (!found.doubt) return reading.guesses.has(key) ? 'point' : settle('point')
  const { row, column } = found.doubt
  const rows = sampleOf(area.rows, 200)
  const around = gather({ table, rows, columns: [...row.cells.keys()].slice(1, 200) })
  if (Boolean(around.point) !== Boolean(around.comma)) return settle(around.comma ? 'comma' : 'point')
  const cell = cellOf(row, column)
  const { mark, sure } = settleDoubt(found, cell.includes(',') ? 'comma' : 'point', table)
  const either = (other: DecimalMark) => `${parseNumber(cell, other)} (decimal ${other})`
  if (!settle(mark) || !mark)
    throw cellError(table, row, column, `${excerpt(cell)} could be ${either('point')} or ${either('comma')}.`, {
      key,
      answers: ['point', 'comma'],
    })
  if (!sure) reading.notify(`In ${table.name}, ${excerpt(cell)} was read as ${either(mark)}.`, key)
  return mark
}

/** The mark of a table as a whole, for columns that nothing has asked to read yet. */
export function usualMark(area: Area, reading: Reading): DecimalMark {
  const { role, delimiter } = area.table
  const chosen = reading.fileChoice(role, 'decimal')
  if (chosen) return chosen === 'comma' ? 'comma' : 'point'
  const { point, comma } = gather({ ...area, rows: sampleOf(area.rows, 200) })
  if (point !== comma) return comma > point ? 'comma' : 'point'
  return delimiter && reading.guesses.get(`${role}-decimal`)?.value === 'comma' ? 'comma' : 'point'
}

/** Gives NaN for a missing value, and throws for text. */
export type NumberReader = (row: Row, column: number) => number

/** All the cells of an area share a decimal mark and, with `oneUnit`, a unit. */
export function numberReader(area: Area, reading: Reading, oneUnit = true): NumberReader {
  const { table } = area
  const mark = decimalMark(area, reading)
  let unit: string | undefined
  return (row, column) => {
    const cell = cellOf(row, column)
    if (!cell) return NaN
    const value = parseNumber(cell, !table.delimiter && isPlainNumber(cell) ? 'point' : mark)
    if (Number.isNaN(value)) {
      if (isMissing(cell)) return NaN
      const cause = isNumeric(cell) ? `does not have the decimal ${mark} of the other numbers` : 'is not a number'
      throw cellError(table, row, column, `${excerpt(cell)} ${cause}.`)
    }
    if (Math.abs(value) > 1e150) throw cellError(table, row, column, `${excerpt(cell)} is too large a number.`)
    const own = /\d/.test(cell[cell.length - 1]) ? '' : unitOf(cell)
    // A bare fraction may stand beside percentages, and a bare number beside kilometres.
    if (oneUnit && (own || (Math.abs(value) > 1 && (unit ?? '%') === '%'))) {
      if (unit !== undefined && unit !== own && (unit || own === '%'))
        throw cellError(table, row, column, `${excerpt(cell)} is not in the unit of the numbers before it.`)
      unit = own
    }
    return value
  }
}

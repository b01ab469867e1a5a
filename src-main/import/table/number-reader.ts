import { isMissing, isMissingCode, isNumeric, parseNumber, unitOf, type DecimalMark } from '@core/model/cell-numbers'
import { optionsOf, type ImportState } from '../base/state'
import { decimalMark, isSheetNumber, type NumberCells } from './decimal-mark'
import { cellError, cellOf, excerpt, isFormula, type Row } from './table'

export const RECALCULATE = 'Open the workbook in a spreadsheet, and save it again.'

/** A code such as -999 stands this many times further from 0 than any real value. One such as 9999 may well be real. */
const CODE_DISTANCE = { negative: 3, positive: 20 }

/** Tells whether a cell is a code for a missing value, and asks the user before it takes any for one. */
function missingCodeTest(
  { table, rows, columns }: NumberCells,
  mark: DecimalMark,
  oneUnit: boolean,
  state: ImportState,
) {
  const isCodeLike = (cell: string) => isMissingCode(cell) || /^9{4,}(?:\.0+)?$/.test(cell)
  const ranges = new Map<number, { least: number; most: number }>()
  const rangeOf = (column: number) => {
    const key = oneUnit ? -1 : column
    if (!ranges.has(key)) {
      const range = { least: 0, most: 0 }
      for (const row of rows)
        for (const each of oneUnit ? columns : [column]) {
          const value = isCodeLike(cellOf(row, each)) ? NaN : parseNumber(cellOf(row, each), mark)
          if (value < range.least) range.least = value
          if (value > range.most) range.most = value
        }
      ranges.set(key, range)
    }
    return ranges.get(key)!
  }
  return (row: Row, column: number, value: number): boolean => {
    const cell = cellOf(row, column)
    if (!isCodeLike(cell)) return false
    const { least, most } = rangeOf(column)
    const standsOut =
      value < 0 ? value < CODE_DISTANCE.negative * least : most > 0 && value > CODE_DISTANCE.positive * most
    if (!standsOut) return false
    const key = 'missing-codes'
    const chosen = state.choices[key]
    const options = optionsOf({ missing: 'Missing values', numbers: 'Real numbers' })
    state.offer({ key, title: 'Codes like -999', value: chosen ?? null, options })
    if (chosen) return chosen === 'missing'
    const cause = `${excerpt(cell)} is far from the other values, and is a usual code for a missing one.`
    throw cellError(table, row, column, cause, { key, answers: ['missing', 'numbers'] })
  }
}

/** Gives NaN for a missing value, and throws for text. */
export type NumberReader = (row: Row, column: number) => number

/** All the cells of an area share a decimal mark and, with `oneUnit`, a unit. */
export function numberReader(area: NumberCells, state: ImportState, oneUnit = true): NumberReader {
  const { table } = area
  const mark = decimalMark(area, state)
  const meansMissing = missingCodeTest(area, mark, oneUnit, state)
  let unit: string | undefined
  return (row, column) => {
    const cell = cellOf(row, column)
    if (!cell) return NaN
    const value = parseNumber(cell, isSheetNumber(table, cell) ? 'point' : mark)
    if (Number.isNaN(value)) {
      if (isMissing(cell)) return NaN
      if (isFormula(table, cell))
        throw cellError(table, row, column, `${excerpt(cell)} is a formula that was never calculated. ${RECALCULATE}`)
      const cause = isNumeric(cell) ? `does not have the decimal ${mark} of the other numbers` : 'is not a number'
      throw cellError(table, row, column, `${excerpt(cell)} ${cause}.`)
    }
    if ((value <= -999 || value >= 9999) && meansMissing(row, column, value)) return NaN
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

// Rows at the edges of a table that call themselves totals or means. Sums under any other name are found by
// arithmetic, once the items are known.
import { isNumeric, isText, parseNumber } from '@core/model/cell-numbers'
import { DataError } from '../base/errors'
import type { ImportState } from '../base/state'
import { says, sizeRank, SUMMARY, TOTAL } from '../base/vocabulary'
import { isNumberColumn, type KnownLabels } from './frame'
import { cellOf, excerpt, filledCells, type Row, type Table } from './table'

/** The share of the first values of `total` that are the sum of their column in the other rows, of which there must be `least`. */
function summedShare(total: Row, rows: Row[], least = 2): number {
  const columns = [...total.cells.keys()].filter((column) => isNumeric(cellOf(total, column))).slice(0, 5)
  const sums = (column: number, mark: 'point' | 'comma') => {
    const sum = rows.reduce(
      (sum, row) => (row === total ? sum : sum + (parseNumber(cellOf(row, column), mark) || 0)),
      0,
    )
    return sum > 0 && Math.abs(parseNumber(cellOf(total, column), mark) - sum) <= 0.005 * sum
  }
  const summed = rows.length > least ? columns.filter((column) => sums(column, 'point') || sums(column, 'comma')) : []
  return summed.length / (columns.length || 1)
}

/** Rows such as "North Total" in a pivot table, which sum the rows since the last of their kind. */
function subtotalsOf(rows: Row[], isItem: (label: string) => boolean): Row[] {
  let start = 0
  const isName = (cell: string) => /^(?:sub-?)?total\b|\s(?:sub-?)?total$|\sErgebnis$/i.test(cell) && !isItem(cell)
  const found = rows.slice(0, 5000).filter((row, at) => {
    if (!row.cells.slice(0, 3).some(isName)) return false
    const run = rows.slice(start, at + 1)
    start = at + 1
    return summedShare(row, run, 1) >= 0.5
  })
  // One alone may well be chance.
  return found.length > 1 ? found : []
}

/** Whether the last cell is like the one diagonally before it, as a grand total is not. */
function endsInDiagonal(rows: Row[]): boolean {
  const last = rows.at(-1)!.cells.length - 1
  return (
    rows.length > 1 && cellOf(rows.at(-1), last) !== '' && cellOf(rows.at(-1), last) === cellOf(rows.at(-2), last - 1)
  )
}

const valueOf = (row: Row, column: number) => {
  const value = parseNumber(cellOf(row, column), 'point')
  return Number.isNaN(value) ? parseNumber(cellOf(row, column), 'comma') : value
}

/** The columns of amounts that add up: the only column of numbers, or those whose heading speaks of a size. */
function amountColumns(header: Row | null, rows: Row[]): number[] {
  const numbers = [...rows[0].cells.keys()].slice(0, 50).filter((column) => isNumberColumn(rows, column))
  return numbers.filter((column) => numbers.length === 1 || sizeRank(cellOf(header, column)) > 0)
}

/** A total may also hold items that the table does not list, as that of a top ten does. */
const exceedsOthers = (total: Row, rows: Row[], column: number) =>
  rows.length > 3 &&
  valueOf(total, column) > rows.reduce((sum, row) => (row === total ? sum : sum + (valueOf(row, column) || 0)), 0)

/**
 * Total is also a company, so a row of that name stays unless it adds up, or the table has no amounts by which to tell.
 * `isStranger` tells that the other file does not know a row.
 */
function edgeTotals(
  header: Row | null,
  rows: Row[],
  isItem: (label: string) => boolean,
  isStranger: (row: Row) => boolean,
): Row[] {
  const isTotal = (row: Row, last: boolean, others: Row[]) => {
    const label = row.cells.slice(0, 4).find(isText)
    if (!label) return last && !cellOf(row, 0) && isText(cellOf(rows[0], 0)) && summedShare(row, others) > 0
    if (!says(TOTAL, label) && !/^total\b/i.test(label)) {
      if (rows.length > 4 && isStranger(row) && summedShare(row, others) > 0) return true
      return last && label.length > 3 && says(SUMMARY, label) && !/^alpha$/i.test(label) && !isItem(label)
    }
    // In capitals, ALL and SUM are more likely codes.
    if (isItem(label) || /^(?:ALL|SUM)$/.test(label) || !says(TOTAL, label)) return summedShare(row, others) >= 0.5
    const amounts = amountColumns(header, rows)
    if (summedShare(row, others, 1) > 0 || amounts.some((column) => exceedsOthers(row, others, column))) return true
    return !amounts.length || !/^total$/i.test(label) || isStranger(row)
  }
  const subtotals = subtotalsOf(rows, isItem)
  const others = subtotals.length ? rows.filter((row) => !subtotals.includes(row)) : rows
  const totals: Row[] = []
  for (
    let at = others.length - 1;
    at > 0 && totals.length < 4 && isTotal(others[at], true, others.slice(0, at + 1));
    at--
  )
    totals.push(others[at])
  if (others.length > 1 && isTotal(others[0], false, others.slice(0, others.length - totals.length)))
    totals.unshift(others[0])
  return [...subtotals, ...totals]
}

export const SUMS_TITLE = 'Sums of rows'
export const SUMS_OPTIONS = { drop: 'Leave them off the map', keep: 'Keep them as items' }

/** Whether the user wants rows that sum up others on the map. Asking offers the choice. */
export const keepsSums = (state: ImportState): boolean =>
  state.choose('sums', SUMS_TITLE, SUMS_OPTIONS, 'drop') === 'keep'

export function withoutTotals(
  { name }: Table,
  header: Row | null,
  rows: Row[],
  known: KnownLabels,
  state: ImportState,
): Row[] {
  const names = new Set(header?.cells.slice(0, endsInDiagonal(rows) ? undefined : -1))
  const isStranger = ({ cells }: Row) =>
    known !== null && !cells.slice(0, 6).some((cell) => isText(cell) && (known(cell) || names.has(cell)))
  const totals = edgeTotals(header, rows, (label) => Boolean(known?.(label)) || names.has(label), isStranger)
  if (!totals.length || keepsSums(state)) return rows
  for (const row of totals) {
    state.sumLabels.add(filledCells(row)[0])
    state.notify(
      `Row ${row.number} of ${name}, ${excerpt(filledCells(row)[0])}, sums up the others and was left out.`,
      'sums',
    )
  }
  if (totals.length === rows.length) throw new DataError(`${name} holds only totals.`)
  return rows.filter((row) => !totals.includes(row))
}

// Tables with a row for each item and indicator, or for each item and date. They are spread into a row for each item.
import { isMissing } from '@core/model/cell-numbers'
import { checkCellCount } from '../base/errors'
import { foldedKey } from '../base/labels'
import type { ImportState } from '../base/state'
import { INDICATOR, NAME, says, THING } from '../base/vocabulary'
import { FULL_ENOUGH } from '../items/weight-column'
import { columnsNamed, describeColumn, distinctCount, headingOf, isIdColumn } from '../table/columns'
import { inTimeOrder, isDate } from '../table/dates'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from '../table/frame'
import { periodLikeColumns } from '../table/periods'
import { cellOf, sampleOf, type Row } from '../table/table'

export interface LongTable {
  item: number
  /** The column whose values become the new columns. */
  indicator: number
  /** One column, or one for each year. */
  values: number[]
  period: number | null
}

/** A name that is typed many times is not always typed alike. */
const spellingKey = (cell: string) => (/^[\d a-z-]*$/.test(cell) ? cell : foldedKey(cell).replace(/\.$/, ''))

const keyOf = (row: Row, columns: (number | null)[]) =>
  columns.map((column) => (column === null ? '' : spellingKey(cellOf(row, column)))).join('\n')
const combinations = (rows: Row[], columns: (number | null)[]) => new Set(rows.map((row) => keyOf(row, columns))).size

/** Of prices by day, the closing one. Otherwise the only column of numbers, one called "value", or those of years. */
function valueColumnsOf(frame: Frame, numbers: number[]): number[] {
  const named = [/^adj(?:usted)? close$/, /^close$/, /^(?:obs )?value$/].map((words) =>
    columnsNamed(frame, words, numbers),
  )
  const years = numbers.filter((column) => /^(?:1[5-9]|20)\d\d\b/.test(headingOf(frame, column)))
  return (
    [...named, numbers.length === 1 ? numbers : [], years.length === numbers.length ? years : []].find(
      ({ length }) => length,
    ) ?? []
  )
}

/** Null unless the items repeat, once for each value of another column. */
export function findLongTable(frame: Frame, known: KnownLabels): LongTable | null {
  const { header, rows, columns } = frame
  if (!header || rows.length < 4 || columns.length < 3 || columns.length > 100) return null
  const repeats = (column: number) => {
    const distinct = combinations(rows, [column])
    return distinct > 1 && distinct <= rows.length / 1.5
  }
  const names = columns.filter((column) => !isNumberColumn(rows, column) || isIdColumn(frame, column)).slice(0, 12)
  const firsts = columns.slice(0, 12)
  const dates = periodLikeColumns({ frame }, firsts)
  const values = valueColumnsOf(
    frame,
    columns.filter((column) => isNumberColumn(rows, column) && !names.includes(column) && !dates.includes(column)),
  )
  if (!values.length) return null
  const classes = names.filter((column) => !dates.includes(column) && repeats(column))
  const isIndicator = (column: number) => says(INDICATOR, headingOf(frame, column))
  const merit = (column: number) =>
    2 * Number(sampleOf(rows, 20).some((row) => known?.(cellOf(row, column)))) -
    4 * Number(isIndicator(column)) +
    Number([THING, NAME].some((words) => says(words, headingOf(frame, column))))
  const [item] = [...classes].sort((a, b) => merit(b) - merit(a))
  if (item === undefined) return null
  const [date = null] = dates.filter((column) => distinctCount(frame, column) > 1)
  const others = classes.filter((column) => combinations(rows, [item, column]) > combinations(rows, [item]))
  const tries = [
    ...[...others.filter(isIndicator), ...others].map((indicator) => ({ indicator, period: date })),
    ...(date === null ? [] : [{ indicator: date, period: null }]),
  ]
  const found = tries.find(({ indicator, period }) => combinations(rows, [item, indicator, period]) === rows.length)
  if (!found || (values.length > 1 && found.period !== null)) return null
  return { item, values, ...found }
}

/** The latest of several years that has nearly as many values as any. */
function latestYear({ rows }: Frame, columns: number[]): number {
  const filled = columns.map((column) => rows.filter((row) => !isMissing(cellOf(row, column))).length)
  return columns.filter((_, at) => filled[at] >= FULL_ENOUGH * Math.max(...filled)).at(-1)!
}

/** The frame with a row for each item and period, and a column for each indicator. */
export function spreadFrame(frame: Frame, { item, indicator, values, period }: LongTable, state: ImportState): Frame {
  const { table, rows } = frame
  const value = latestYear(frame, values)
  const describesItem = (column: number) =>
    ![indicator, ...values].includes(column) &&
    distinctCount(frame, column) > 1 &&
    combinations(rows, [item, column]) === combinations(rows, [item])
  const kept = [
    item,
    ...frame.columns.filter((column) => column !== item && (column === period || describesItem(column))),
  ]
  const spellings = [...new Set(textsOf(frame, indicator))]
  const firsts = new Map([...spellings].reverse().map((name) => [spellingKey(name), name]))
  const found = spellings.filter((name) => firsts.get(spellingKey(name)) === name)
  const names = found.every(isDate) ? inTimeOrder(found) : found
  const position = new Map(names.map((name, at) => [spellingKey(name), kept.length + at]))
  checkCellCount(table.name, names.length * combinations(rows, [item, period]))
  // A survey lists only what it found, so a count that is not listed is 0.
  const blank = says(/count|abundance|reads|freq|quantity|^n$/, headingOf(frame, value)) ? '0' : ''
  const spread = new Map<string, Required<Pick<Row, 'number' | 'cells' | 'sources'>>>()
  for (const row of rows) {
    const key = keyOf(row, [item, period])
    const sourceOf = (column: number) => ({ row: row.number, column: column + 1 })
    if (!spread.has(key))
      spread.set(key, {
        number: row.number,
        cells: [...kept.map((column) => cellOf(row, column)), ...names.map(() => blank)],
        sources: kept.map(sourceOf),
      })
    const [wide, column] = [spread.get(key)!, position.get(keyOf(row, [indicator]))!]
    wide.cells[column] = cellOf(row, value)
    wide.sources[column] = sourceOf(value)
  }
  for (const [column, use] of [
    [item, 'label'],
    [indicator, 'label'],
    [value, 'value'],
    [period, 'period'],
  ] as const)
    if (column !== null) frame.uses.set(column, use)
  state.notify(
    `${table.name} was read as a long table: ${describeColumn(frame, value)} for each ${describeColumn(frame, item)}, with a column for each ${describeColumn(frame, indicator)}.`,
    'layout',
  )
  const cells = [...kept.map((column) => headingOf(frame, column)), ...names]
  return {
    table,
    header: { number: frame.header!.number, cells },
    rows: [...spread.values()],
    columns: [...cells.keys()],
    captions: `${headingOf(frame, value)}\n${frame.captions}`,
    uses: new Map(),
    leftOff: new Set(),
  }
}

import { MAX_ITEMS } from '@core/model/limits'
import { checkItemCount, type Reading } from '../reading'
import { NAME } from '../vocabulary'
import {
  chooseColumn,
  columnsNamed,
  distinctCount,
  distinctLabels,
  guessLabelColumn,
  isIdColumn,
  textColumns,
  type ItemTable,
} from './columns'
import { isNumberColumn, type Frame } from './frame'
import { chooseGroupColumns } from './groups'
import { choosePeriodColumn, periodLikeColumns, rowsByPeriod, type PeriodRows } from './periods'
import { cellError, cellOf, commonest, sampleOf, widthOf } from './table'

export interface PeriodItems extends PeriodRows {
  /** One for each row. */
  labels: string[] | null
  /** Where the labels were cut from paths: the parts of each. */
  paths?: string[][]
}

/** A table with a row for each item, or for each item and period. */
export interface Items {
  frame: Frame
  labelColumn: number | null
  /** The column that the other file's labels are sought in, such as codes beside the names. */
  keyColumn: number | null
  /** The outermost first. */
  groupColumns: number[]
  /** The columns that measure something. */
  numbers: number[]
  periods: PeriodItems[]
}

/** An unquoted comma in a label or a number moves the cells after it. */
function checkWidths({ table, header, rows }: Frame): void {
  const width = Math.max(header?.cells.length ?? 0, commonest(sampleOf(rows, 200).map(widthOf)))
  const long = rows.find((row) => widthOf(row) > (header && header.cells.length > 1 ? header.cells.length : width))
  if (!long || !table.delimiter) return
  const advice = table.delimiter === 'comma' ? ' Put quotes around labels and numbers that hold a comma.' : ''
  throw cellError(
    table,
    long,
    widthOf(long) - 1,
    `this row has more cells than the ${header ? 'header' : 'others'}.${advice}`,
  )
}

/** Numbers may join two files, but names label a map better. */
function namesFor(frame: Frame, keyColumn: number | null): number | undefined {
  if (keyColumn === null || !isNumberColumn(frame.rows, keyColumn)) return undefined
  return columnsNamed(frame, NAME, textColumns(frame)).find(
    (column) =>
      distinctCount(frame, column) === distinctCount(frame, keyColumn) &&
      frame.rows.every((row) => cellOf(row, column)),
  )
}

export function readItems(items: ItemTable, reading: Reading): Items {
  const { frame } = items
  const { table } = frame
  checkWidths(frame)
  const keyColumn = guessLabelColumn(items)
  const candidates = frame.columns.length > 12 ? textColumns(frame) : frame.columns
  const labelColumn = chooseColumn(
    items,
    reading,
    { key: 'label-column', title: 'Labels', none: 'No labels', candidates },
    namesFor(frame, keyColumn) ?? keyColumn,
  )
  if (labelColumn !== null) frame.uses.set(labelColumn, 'label')
  const periodColumn = choosePeriodColumn(items, reading, labelColumn === null ? [] : [labelColumn])
  const groupColumns = chooseGroupColumns(items, reading, [labelColumn, periodColumn])
  const free = frame.columns.filter((column) => ![labelColumn, periodColumn, ...groupColumns].includes(column))
  const measures = free.filter((column) => isNumberColumn(frame.rows, column) && !isIdColumn(frame, column))
  const dates =
    frame.header && measures.length > 1
      ? periodLikeColumns(items, measures).filter((column) =>
          /^(?:year|period|date)$/i.test(cellOf(frame.header, column)),
        )
      : []
  const periods = rowsByPeriod(items, periodColumn).map(({ name, rows }) => {
    if (reading.choices.incomplete !== 'drop' && rows.length > MAX_ITEMS) checkItemCount(table.name, rows.length)
    const labels =
      labelColumn === null
        ? null
        : distinctLabels(
            table,
            rows.map((row) => ({ row, column: labelColumn })),
          )
    return { name, rows, labels }
  })
  return {
    frame,
    labelColumn,
    keyColumn: labelColumn === null ? null : keyColumn,
    groupColumns,
    numbers: measures.filter((column) => !dates.includes(column)),
    periods,
  }
}

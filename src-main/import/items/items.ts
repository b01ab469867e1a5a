import { checkItemCount } from '../base/errors'
import { areCodes } from '../base/labels'
import type { ImportState } from '../base/state'
import { THING } from '../base/vocabulary'
import {
  chooseColumn,
  columnsNamed,
  distinctCount,
  distinctLabels,
  isIdColumn,
  textColumns,
  type ItemTable,
} from '../table/columns'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from '../table/frame'
import { withMergedCellsFilled } from '../table/merged-cells'
import { choosePeriodColumn, periodLikeColumns, rowsByPeriod, type PeriodRows } from '../table/periods'
import { cellError, cellOf, commonest, sampleOf, widthOf } from '../table/table'
import { chooseGroupColumns } from './groups'
import { guessLabelColumn, namesBeside, qualifiedLabels } from './label-column'
import { periodsWithoutSums } from './sums/sums'

export interface PeriodItems extends PeriodRows {
  /** One for each row. */
  labels: string[] | null
  /** Where the labels were cut from paths: the parts of each. */
  paths?: string[][]
}

/** What the columns are for, in a table with a row for each item, or for each item and period. */
export interface ItemColumns {
  frame: Frame
  labelColumn: number | null
  /** The column that tells the items apart, such as codes beside the names. */
  keyColumn: number | null
  periodColumn: number | null
  /** The outermost first. */
  groupColumns: number[]
  /** The columns that measure something. */
  numbers: number[]
}

export interface Items extends ItemColumns {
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

export function findItemColumns(given: ItemTable, state: ImportState): ItemColumns {
  checkWidths(given.frame)
  const frame = withMergedCellsFilled(given.frame)
  const table = { ...given, frame }
  const keyColumn = guessLabelColumn(table)
  const candidates = frame.columns.length > 12 ? textColumns(frame) : frame.columns
  const labelColumn = chooseColumn(
    table,
    state,
    { key: 'label-column', title: 'Labels', none: 'No labels', candidates },
    keyColumn === null ? null : (namesBeside(frame, keyColumn) ?? keyColumn),
  )
  if (labelColumn !== null) frame.uses.set(labelColumn, 'label')
  const periodColumn = choosePeriodColumn(table, state, labelColumn === null ? [] : [labelColumn])
  const groupColumns = chooseGroupColumns(table, state, [labelColumn, periodColumn])
  const free = frame.columns.filter((column) => ![labelColumn, periodColumn, ...groupColumns].includes(column))
  const measures = free.filter((column) => isNumberColumn(frame.rows, column) && !isIdColumn(frame, column))
  const isDateColumn = (column: number) => /^(?:year|period|date)$/i.test(cellOf(frame.header, column))
  const dates = measures.length > 1 ? periodLikeColumns(table, measures.filter(isDateColumn)) : []
  const numbers = measures.filter((column) => !dates.includes(column))
  return { frame, labelColumn, keyColumn: labelColumn === null ? null : keyColumn, periodColumn, groupColumns, numbers }
}

/** The columns that could tell two items of one name apart: those that class the rows, and then the codes. */
function qualifiers({ frame, labelColumn, keyColumn, periodColumn, groupColumns }: ItemColumns): number[] {
  const classes = textColumns(frame).filter((column) => distinctCount(frame, column) <= frame.rows.length / 2)
  const named = columnsNamed(frame, THING, textColumns(frame))
  const codes = frame.columns
    .slice(0, 50)
    .filter(
      (column) =>
        isIdColumn(frame, column) || (!isNumberColumn(frame.rows, column) && areCodes(textsOf(frame, column))),
    )
  return [...new Set([...named, ...groupColumns, ...classes, keyColumn ?? labelColumn!, ...codes])].filter(
    (column) => column !== labelColumn && column !== periodColumn,
  )
}

/** The items of each period, without the rows that sum up others. `amounts` are the columns in which to seek those. */
export function listItems(columns: ItemColumns, amounts: number[], known: KnownLabels, state: ImportState): Items {
  const { frame, labelColumn, periodColumn } = columns
  const { table } = frame
  let others: number[] | undefined
  const all = rowsByPeriod(columns, periodColumn)
  const kept = labelColumn === null ? all : periodsWithoutSums({ frame, labelColumn, known }, all, amounts, state)
  const periods = kept.map(({ name, rows }): PeriodItems => {
    if (state.choices.incomplete !== 'drop') checkItemCount(table.name, rows.length)
    if (labelColumn === null) return { name, rows, labels: null }
    const repeats = distinctCount({ rows }, labelColumn) < rows.length
    const texts = repeats
      ? qualifiedLabels(frame, rows, labelColumn, (others ??= qualifiers(columns)), state)
      : undefined
    const labels = distinctLabels(
      table,
      rows.map((row) => ({ row, column: labelColumn })),
      texts,
    )
    return { name, rows, labels: withoutIndents(labels) }
  })
  const rows = frame.leftOff.size ? frame.rows.filter(({ number }) => !frame.leftOff.has(number)) : frame.rows
  return { ...columns, frame: { ...frame, rows }, periods }
}

/** The US Census Bureau indents its states with a point. */
const withoutIndents = (labels: string[]) => {
  const bare = labels.map((label) => label.replace(/^\.(?=\p{Lu}\p{Ll})/u, ''))
  const indented = labels.filter((label, at) => label !== bare[at]).length
  return 2 * indented > labels.length && new Set(bare).size === bare.length ? bare : labels
}

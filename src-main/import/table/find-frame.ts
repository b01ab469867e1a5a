// From a table as the file has it to the part that holds data: margins, then the header, then totals.
import { basename } from 'node:path'
import { isNumeric, isText } from '@core/model/cell-numbers'
import { list } from '@core/text/words'
import { DataError } from '../base/errors'
import { isCounting } from '../base/labels'
import { optionsOf, type ImportState } from '../base/state'
import { ROW_NUMBER, says } from '../base/vocabulary'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from './frame'
import { judgeFirstRow } from './header'
import { alignHeader, isSubheader, stackedHeader } from './header-rows'
import { endOf, holdsNumbers, startOf, withoutComments } from './margins'
import { cellOf, commonest, excerpt, filledCells, sampleOf, widthOf, type Row, type Table } from './table'
import { withoutTotals } from './totals'

/** Leaves out the row numbers that R and pandas write before the labels. */
function dataColumns(header: Row | null, rows: Row[], width: number): number[] {
  const columns = Array.from({ length: width }, (_, column) => column)
  const isEmpty = (column: number) => !cellOf(header, column) && rows.every((row) => !cellOf(row, column))
  // The first column of an upper triangle with no labels is empty too.
  const upper =
    !header && widthOf(rows[0]) === width && rows.length > 1 && !cellOf(rows[1], 1) && !isText(cellOf(rows[0], 1))
  while (columns.length > 1 && !upper && isEmpty(columns[0])) columns.shift()
  const sample = { rows: rows.slice(0, 3000) }
  for (const [at, column] of columns.slice(0, 3).entries()) {
    const next = columns[at + 1]
    const cells = textsOf(sample, column)
    const numbered = cells.every((cell) => /^\d+\.?$/.test(cell)) && new Set(cells).size === cells.length
    if (next === undefined || !numbered || !says(ROW_NUMBER, cellOf(header, column)) || (!header && !isCounting(cells)))
      break
    const name = cellOf(header, next)
    if (!isNumberColumn(rows, next) || /^(?:id|label|name|code|from|source|var1)$/i.test(name))
      return columns.slice(at + 1)
    if (!header || isNumeric(name) || !says(ROW_NUMBER, name)) break
  }
  return columns
}

interface Parts {
  header: Row | null
  rows: Row[]
  /** Titles and notes. */
  skipped: Row[]
  /** The rows of a header of several, which may tell what the numbers are. */
  headerRows: Row[]
  omittedColumns: number[]
}

/** Without the header where it comes again, and the row that Excel's pivot tables have for empty cells. */
function rowsUnder({ cells }: Row, rows: Row[], name: string): Row[] {
  const wordy = !cells.some(isNumeric)
  const again = (row: Row) => wordy && row.cells[0] === cells[0] && cells.every((cell, at) => cell === row.cells[at])
  const unfilled = (row: Row) => row.cells[0] === '(blank)' && filledCells(row).length === 1
  const body = rows.filter((row) => !again(row) && !unfilled(row))
  if (!body.length) throw new DataError(`${name} has a header, but no data.`)
  return body
}

function hasHeader({ role }: Table, rows: Row[], numeric: boolean, known: KnownLabels, state: ImportState): boolean {
  const key = `${role}-header` as const
  const chosen = state.fileChoice(role, 'header')
  const { answer, evidence } = chosen ? { answer: chosen === 'yes', evidence: '' } : judgeFirstRow(rows, numeric, known)
  state.offer({
    key,
    title: 'First row',
    value: answer ? 'yes' : 'no',
    options: optionsOf({ yes: 'Names the columns', no: 'Is data' }),
  })
  state.explain(key, evidence)
  return answer
}

/** The parts of a table in a format that says where they are. */
function fixedParts({ name, format, rows }: Table): Parts {
  const none = { skipped: [], headerRows: [], omittedColumns: [] }
  return format === 'geojson'
    ? { ...none, header: rows[0], rows: rowsUnder(rows[0], rows.slice(1), name) }
    : { ...none, header: null, rows }
}

function freeParts(table: Table, known: KnownLabels, state: ImportState): Parts & { numeric: boolean } {
  const { name } = table
  const isKnown = (label: string) => Boolean(known?.(label))
  const all = withoutComments(table.rows, isKnown)
  const numeric = holdsNumbers(all)
  const start = startOf(all, numeric)
  const end = start + endOf(all.slice(start), numeric, isKnown)
  const block = all.slice(start, end)
  if (!block.length) throw new DataError(`${name} holds no data.`)
  const margins = [...all.slice(0, start), ...all.slice(end)]
  const plain = { numeric, skipped: margins, headerRows: [], omittedColumns: [] }
  if (!hasHeader(table, block, numeric, known, state)) return { ...plain, header: null, rows: block }
  const body = rowsUnder(block[0], block.slice(1), name)
  if (!numeric) return { ...plain, header: block[0], rows: body }
  const stack = stackedHeader(all[start - 1], block[0], body)
  const { header = block[0], parts = [], omitted = [] } = stack ?? {}
  if (stack) state.notify(`Rows ${list(parts.map(({ number }) => String(number)))} of ${name} were read as one header.`)
  const rows = parts.length ? body.filter((row) => !parts.includes(row)) : body
  const skipped = margins.filter((row) => !parts.includes(row))
  if (isSubheader(header, rows, known)) skipped.push(rows.shift()!)
  return { numeric, header, rows, skipped, headerRows: parts, omittedColumns: omitted }
}

function captionsOf(table: Table, { skipped, headerRows }: Parts): string {
  const comments = table.rows.slice(0, 20).filter((row) => row.cells[0].startsWith('#'))
  const lines = [...skipped, ...headerRows, ...comments].map(({ cells }) => cells.slice(0, 5).join(' '))
  return [...lines, basename(table.name)].join('\n')
}

function tellOfSkipped({ name }: Table, skipped: Row[], state: ImportState): void {
  const where = skipped.map((row) => `${row.number} (${excerpt(filledCells(row).join(' '))})`)
  if (where.length)
    state.notify(`Skipped as titles or notes in ${name}: ${where.length > 1 ? 'rows' : 'row'} ${list(where, 3)}.`)
}

const widthOfAll = (rows: Row[]) => rows.reduce((most, row) => Math.max(most, widthOf(row)), 0)

export function frameOf(table: Table, state: ImportState, known: KnownLabels = null): Frame {
  const frame = (parts: Parts, columns: number[]): Frame => {
    const { header, rows } = parts
    if (!columns.length) throw new DataError(`${table.name} holds no data.`)
    return { table, header, rows, columns, captions: captionsOf(table, parts), uses: new Map(), leftOff: new Set() }
  }
  if (table.format !== undefined && table.format !== 'printed') {
    const parts = fixedParts(table)
    const rows = table.format === 'turned' ? withoutTotals(table, null, parts.rows, known, state) : parts.rows
    return frame({ ...parts, rows }, [...Array(widthOfAll(rows)).keys()])
  }
  const { numeric, ...parts } = freeParts(table, known, state)
  const rows = numeric ? withoutTotals(table, parts.header, parts.rows, known, state) : parts.rows
  tellOfSkipped(table, parts.skipped, state)
  const width = widthOfAll(rows)
  const aligned = numeric || commonest(sampleOf(rows, 60).map(widthOf)) === width
  const header = parts.header && aligned ? alignHeader(parts.header, rows, width) : parts.header
  const columns = dataColumns(header, rows, Math.max(width, header ? widthOf(header) : 0))
  return frame(
    { ...parts, header, rows },
    columns.filter((column) => !parts.omittedColumns.includes(column)),
  )
}

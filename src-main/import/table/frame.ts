import { basename } from 'node:path'
import { list } from '@core/text/words'
import type { ColumnUse } from '@core/protocol/import'
import { isCounting, looseKey, matchCount } from '../labels'
import { DataError, optionsOf, type Reading } from '../reading'
import { HEADING, isYear, NAME, PAIR_END, ROW_NUMBER, says } from '../vocabulary'
import { endOf, holdsNumbers, isEurostatAxis, startOf, totalsOf, withoutComments } from './margins'
import { isMissing, isNumeric, isText } from '@core/model/cell-numbers'
import { cellOf, commonest, excerpt, filledCells, sampleOf, widthOf, type Row, type Table } from './table'

/** The part of a table that holds data. */
export interface Frame {
  table: Table
  /** Its cells stand over their columns, also where the file's header is one short. */
  header: Row | null
  rows: Row[]
  /** From 0, without empty columns at the left and without row numbers. */
  columns: number[]
  /** The file's name, titles and notes, which may tell what the numbers are. */
  context: string
  /** Filled in as the columns are read, for the preview. */
  uses: Map<number, ColumnUse>
}

/** Whether the other file knows a label; null if there is no other file. */
export type Known = ((label: string) => boolean) | null

export const textsOf = ({ rows }: Pick<Frame, 'rows'>, column: number): string[] =>
  rows.map((row) => cellOf(row, column))

/** Whether most of a column's values are numbers. A stray word does not make it text, and is reported later. */
export function isNumberColumn(rows: Row[], column: number): boolean {
  const cells = textsOf({ rows: sampleOf(rows, 200) }, column).filter((cell) => !isMissing(cell))
  return cells.length > 0 && 2 * cells.filter(isNumeric).length >= cells.length
}

function recurs(names: string[], rows: Row[]): boolean {
  const below = new Set(rows.slice(0, 20000).flatMap(({ cells }) => cells.map(looseKey)))
  return names.some((name) => below.has(looseKey(name)))
}

function namesColumns(all: Row[], numeric: boolean, known: Known): boolean {
  const [first, rows] = [all[0], all.slice(1)]
  const names = filledCells(first)
  if (!rows.length)
    return (
      names.length > 1 && !names.some(isNumeric) && (!first.cells[0] || (says(HEADING, names[0]) && !known?.(names[0])))
    )
  if (!numeric) {
    if (known?.(names[0])) return false
    if (names.some((name) => says(HEADING, name))) return true
    if (!cellOf(first, 0) && cellOf(rows[0], 0)) return true
    return !recurs(names, rows) && (Boolean(known) || !cellOf(first, 0) || names.every((name) => says(PAIR_END, name)))
  }
  // pandas calls the values of a stacked matrix 0.
  const ends = names.slice(0, 2)
  if (names.length === 3 && rows.length > 3 && ends.every((name) => says(PAIR_END, name)) && !recurs(ends, rows))
    return true
  if (names.length === 1 && cellOf(first, 0) && widthOf(rows[0]) === 2) {
    const startsTriangle = rows.length > 1 ? widthOf(rows[1]) === 3 : Boolean(known?.(names[0]))
    if (startsTriangle || known?.(names[0])) return false
  }
  const labels = new Set(textsOf({ rows: rows.slice(0, 2100) }, 0))
  if (
    names.length > 2 &&
    names.some(isText) &&
    names.every((name) => labels.has(name) || known?.(name)) &&
    !(isText(names[0]) && names.slice(1).every(isNumeric))
  )
    return true
  const sample = sampleOf(rows, 30)
  // Labels may be mostly codes.
  const coded = textsOf({ rows: sample }, 0).some((cell) => isText(cell) && !/^x$/i.test(cell))
  const isNumbers = (column: number) => !(coded && column === 0) && isNumberColumn(sample, column)
  const over = first.cells.slice(0, 40).filter((_, column) => isNumbers(column))
  const numbers = over.filter(isNumeric)
  // The first row of a lower triangle: a name, and marks for what is left out.
  const marks = first.cells.slice(1).every((cell) => isMissing(cell) || /^x$/i.test(cell))
  if (marks && cellOf(first, 0) && first.cells.length > 2 && !says(HEADING, names[0])) return false
  if (!first.cells.some(isNumeric)) return names.some(isText)
  const textBelow = !isNumbers(first.cells.findIndex(Boolean))
  if (
    known?.(names[0]) &&
    (textBelow || isText(names[0])) &&
    !names.slice(1).some((name) => isText(name) && known(name))
  )
    return false
  if (says(HEADING, names[0]) && !textsOf({ rows: sample }, 0).some((cell) => says(HEADING, cell))) return true
  const ids =
    numbers.length > 1 &&
    (isCounting(numbers) || matchCount(numbers, textsOf({ rows: rows.slice(0, 2100) }, 0)) === numbers.length)
  const years = numbers.length > 0 && numbers.every(isYear) && !sample.some((row) => row.cells.slice(1).some(isYear))
  const texts = over.filter((cell) => isText(cell) && !/^x$/i.test(cell))
  if (texts.length) return texts.length >= numbers.length || ids || years || (!textBelow && isText(names[0]))
  if (cellOf(first, 0)) {
    if (textBelow)
      return (years && (numbers.length > 1 || Boolean(known))) || (ids && numbers[0] === '1' && numbers.length > 2)
    const spare = widthOf(rows.at(-1)!) - first.cells.length
    const diagonal = rows
      .slice(0, 40)
      .every(
        (row, at) =>
          /^[01](?:[.,]0*)?$/.test(cellOf(row, at + spare)) && cellOf(row, at + spare) === cellOf(rows[0], spare),
      )
    return (
      first.cells.length === rows.length &&
      (spare === 1 ? ids : spare === 0 && diagonal && numbers.every((cell) => /^\d+$/.test(cell)))
    )
  }
  // An empty corner, unless it is the start of a blank diagonal.
  if (!cellOf(rows[0], 0)) return false

  return (
    Boolean(cellOf(rows[0], 1)) ||
    isText(cellOf(rows[0], 0)) ||
    isCounting(numbers) ||
    (ids && (widthOf(rows[0]) === 1 || (known !== null && numbers.every(known))))
  )
}

/** R leaves out the corner, so that each name stands one cell left of its column. */
function alignHeader(header: Row, rows: Row[], width: number): Row {
  const [first, second] = header.cells.map(looseKey)
  const label = looseKey(cellOf(rows[0], 0))
  const labelled = !isNumberColumn(rows, 0) || rows.length === widthOf(header)
  const startsWithLabel =
    Boolean(first) &&
    first === label &&
    second !== label &&
    labelled &&
    rows.length > 1 &&
    second === looseKey(cellOf(rows[1], 0))
  const full = sampleOf(rows, 60).filter((row) => widthOf(row) === width).length
  const short =
    Boolean(first) &&
    header.cells.length === width - 1 &&
    (2 * full > Math.min(60, rows.length) || (!says(HEADING, cellOf(header, 0)) && widthOf(rows[0]) === 2))
  if (short && isNumberColumn(rows, 0) && cellOf(rows[0], 0) === '0' && !isCounting(textsOf({ rows }, 0))) return header
  return short || startsWithLabel ? { ...header, cells: ['', ...header.cells] } : header
}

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

/** A row under the header that gives units, types or longer names, or pandas' name for the index. */
function isSubheader(header: Row, [row, next]: Row[], known: Known): boolean {
  const cells = filledCells(row)
  if (!next || cells.some(isNumeric) || known?.(cells[0])) return false
  if (isEurostatAxis(cells[0]) || (cells.length > 2 && cells.some((cell) => says(NAME, cell)))) return true
  const names = new Set(header.cells.map(looseKey))
  if (cells.length === 1 && cellOf(row, 0))
    return (
      !names.has(looseKey(cells[0])) &&
      (says(HEADING, cells[0]) || (filledCells(next).length > 3 && names.has(looseKey(next.cells[0]))))
    )
  return (
    cells.every((cell) => /^[([<].*[)\]>]$/.test(cell)) ||
    (!cellOf(row, 0) && Boolean(cellOf(next, 0)) && !cells.some((cell) => known?.(cell) && isText(cell)))
  )
}

/** Whether the last cell is like the one diagonally before it, as a grand total is not. */
function endsInDiagonal(rows: Row[]): boolean {
  const last = rows.at(-1)!.cells.length - 1
  return (
    rows.length > 1 && cellOf(rows.at(-1), last) !== '' && cellOf(rows.at(-1), last) === cellOf(rows.at(-2), last - 1)
  )
}

export function frameOf(table: Table, reading: Reading, known: Known = null): Frame {
  const { name, role, format } = table
  const fixed = format !== undefined && format !== 'printed'
  const isKnown = (label: string) => Boolean(known?.(label))
  const all = fixed ? table.rows : withoutComments(table.rows, isKnown)
  const numeric = holdsNumbers(all)
  const chosen = reading.fileChoice(role, 'header')
  const start = fixed ? 0 : startOf(all, numeric)
  const end = fixed ? all.length : start + endOf(all.slice(start), numeric, isKnown)
  let rows = all.slice(start, end)
  if (!rows.length) throw new DataError(`${name} holds no data.`)
  const skipped = [...all.slice(0, start), ...all.slice(end)]

  const hasHeader = fixed ? format === 'geojson' : chosen ? chosen === 'yes' : namesColumns(rows, numeric, known)
  const options = optionsOf({ yes: 'Names the columns', no: 'Is data' })
  if (!fixed) reading.offer({ key: `${role}-header`, title: 'First row', value: hasHeader ? 'yes' : 'no', options })
  let header = hasHeader ? rows[0] : null
  if (header) {
    const { cells } = header
    const wordy = !cells.some(isNumeric)
    const again = (row: Row) => wordy && row.cells[0] === cells[0] && cells.every((cell, at) => cell === row.cells[at])
    // Excel's pivot tables have a row for the empty cells under their source.
    const unfilled = (row: Row) => row.cells[0] === '(blank)' && filledCells(row).length === 1
    rows = rows.filter((row, at) => at > 0 && !again(row) && !unfilled(row))
    if (!rows.length) throw new DataError(`${name} has a header, but no data.`)
    if (numeric && !fixed && isSubheader(header, rows, known)) skipped.push(rows.shift()!)
  }
  if (numeric && (!fixed || format === 'turned')) {
    const names = new Set(header?.cells.slice(0, endsInDiagonal(rows) ? undefined : -1))
    const isStranger = ({ cells }: Row) =>
      known !== null && !cells.slice(0, 6).some((cell) => isText(cell) && (known(cell) || names.has(cell)))
    const totals = totalsOf(rows, (label) => isKnown(label) || names.has(label), isStranger)
    if (totals.length) rows = rows.filter((row) => !totals.includes(row))
    for (const row of totals)
      reading.notify(
        `Row ${row.number} of ${name}, ${excerpt(filledCells(row)[0])}, sums up the others and was left out.`,
      )
    if (!rows.length) throw new DataError(`${name} holds only totals.`)
  }
  if (skipped.length) {
    const where = skipped.map((row) => `${row.number} (${excerpt(filledCells(row).join(' '))})`)
    reading.notify(`Skipped as titles or notes in ${name}: ${skipped.length > 1 ? 'rows' : 'row'} ${list(where, 3)}.`)
  }

  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0)
  if (header && !fixed && (numeric || commonest(sampleOf(rows, 60).map(widthOf)) === width))
    header = alignHeader(header, rows, width)
  const columns = fixed
    ? [...Array(width).keys()]
    : dataColumns(header, rows, Math.max(width, header ? widthOf(header) : 0))
  const comments = table.rows.slice(0, 20).filter((row) => row.cells[0].startsWith('#'))
  const context = [...[...skipped, ...comments].map(({ cells }) => cells.slice(0, 5).join(' ')), basename(name)].join(
    '\n',
  )
  return { table, header, rows, columns, context, uses: new Map() }
}

import { list, quote } from '@core/text/words'
import type { ChoiceKey, ChoiceOption } from '@core/protocol/import'
import { foldedKey, isCounting, plainKey, tidyLabel } from '../labels'
import { DataError, type Reading } from '../reading'
import { GROUP, HEADING, ID, NAME, ROW_NUMBER, says } from '../vocabulary'
import { isNumberColumn, textsOf, type Frame, type Known } from './frame'
import {
  cellError,
  cellOf,
  describeCell,
  describePlace,
  excerpt,
  placeOf,
  sampleOf,
  type Origin,
  type Row,
} from './table'

export const headingOf = (frame: Frame, column: number): string => tidyLabel(cellOf(frame.header, column))

export const describeColumn = (frame: Frame, column: number): string =>
  headingOf(frame, column) ? excerpt(headingOf(frame, column)) : `column ${column + 1}`

export const describeColumns = (frame: Frame, columns: number[]): string =>
  list(
    columns.map((column) => describeColumn(frame, column)),
    8,
  )

export const columnsNamed = (frame: Frame, pattern: RegExp, among = frame.columns): number[] =>
  among.filter((column) => says(pattern, headingOf(frame, column)))

/** By its name, or else by its number in the file. */
export function findColumn(frame: Frame, wanted: string, byNumber = true): number | undefined {
  const named = (keyOf: (text: string) => string) =>
    frame.columns.find((column) => keyOf(headingOf(frame, column)) === keyOf(wanted))
  const numbered = byNumber && /^#?\d+$/.test(wanted) ? Number(wanted.replace('#', '')) - 1 : -1
  return (
    (wanted ? (named(plainKey) ?? named(foldedKey)) : undefined) ??
    (numbered >= 0 && numbered <= frame.columns.at(-1)! ? numbered : undefined)
  )
}

/** What `findColumn` takes back to this column. */
export function columnValue(frame: Frame, column: number): string {
  const name = headingOf(frame, column)
  const usable =
    /^[^,#][^,]*$/.test(name) && !/^(?:none|headers)$/.test(name) && frame.header!.cells.indexOf(name) === column
  return usable ? name : `#${column + 1}`
}

export const columnOptions = (frame: Frame, columns: number[]): ChoiceOption[] =>
  columns.map((column) => ({
    value: columnValue(frame, column),
    label: headingOf(frame, column) || `Column ${column + 1}`,
  }))

export const noSuchColumn = (frames: Frame[], wanted: string): DataError =>
  new DataError(
    `There is no column ${quote(wanted)}. ${frames.map((frame) => `${frame.table.name} has ${describeColumns(frame, frame.columns)}.`).join(' ')}`,
  )

/** A table read for its items. In the leading one, that of the weights, columns may also be chosen by number. */
export interface ItemTable {
  frame: Frame
  leading: boolean
  known: Known
}

/** The user's column, null for "none", or else the guess. */
export function chooseColumn(
  { frame, leading }: Omit<ItemTable, 'known'>,
  reading: Reading,
  choice: { key: ChoiceKey; title: string; none: string; candidates: number[] },
  guess: number | null,
): number | null {
  const { key, title, none, candidates } = choice
  const wanted = reading.choices[key]
  const chosen = wanted === 'none' ? null : wanted === undefined ? undefined : findColumn(frame, wanted, leading)
  if (chosen !== undefined) reading.found.add(key)
  const column = chosen === undefined ? guess : chosen
  const shown = column === null || candidates.includes(column) ? candidates : [column, ...candidates]
  const options = [{ value: 'none', label: none }, ...columnOptions(frame, shown)]
  if (shown.length && (column !== null || (reading.guesses.get(key)?.value ?? 'none') === 'none'))
    reading.offer({ key, title, value: column === null ? 'none' : columnValue(frame, column), options })
  return column
}

/** The columns of `--columns` and the like, or undefined. */
export function chosenColumns(frame: Frame, reading: Reading, key: ChoiceKey): number[] | undefined {
  const wanted = reading.choices[key]
  if (wanted === undefined) return undefined
  reading.found.add(key)
  const names = findColumn(frame, wanted, false) === undefined ? wanted.split(',').filter(Boolean) : [wanted]
  const columns = names.map((name) => {
    const column = findColumn(frame, name.trim())
    if (column === undefined) throw noSuchColumn([frame], name)
    return column
  })
  return [...new Set(columns)]
}

export const textColumns = (frame: Frame): number[] =>
  frame.columns.filter((column) => !isNumberColumn(frame.rows, column) && frame.rows.some((row) => cellOf(row, column)))

export const distinctCount = (frame: Pick<Frame, 'rows'>, column: number): number =>
  new Set(textsOf(frame, column)).size

/** Whole numbers that name rows and measure nothing. */
export function isIdColumn(frame: Frame, column: number): boolean {
  const cells = textsOf({ rows: frame.rows.slice(0, 3000) }, column)
  const heading = headingOf(frame, column)
  if (says(ID, heading) && !/\b(?:of|index)\b/i.test(heading.replace(/^index$/i, '')))
    return cells.every((cell) => /^\d+$/.test(cell))
  return (
    column === frame.columns[0] &&
    (cells.some((cell) => /^0\d+$/.test(cell)) || (isCounting(cells) && cells.length > 2 && says(ROW_NUMBER, heading)))
  )
}

/** The column that tells the items apart: the one that the other file knows, or else the likeliest by name and content. */
export function guessLabelColumn({ frame, known }: ItemTable): number | null {
  const sample = { rows: sampleOf(frame.rows, 400) }
  const [first] = frame.columns
  const texts = textColumns(frame)
  const naming = (column: number) =>
    isIdColumn(frame, column) || (column === first && frame.header !== null && says(NAME, headingOf(frame, column)))
  const ids =
    frame.columns.length > 1
      ? frame.columns.slice(0, 50).filter((column) => !texts.includes(column) && naming(column))
      : []
  const whole = frame.columns.length > 1 && textsOf(sample, first).every((cell) => /^\d+$/.test(cell))
  const share = (column: number) =>
    known ? [...new Set(textsOf(sample, column))].filter(known).length / sample.rows.length : 0
  const heading = headingOf(frame, first)
  const keyed =
    whole &&
    frame.header !== null &&
    (!heading || (says(HEADING, heading) && !/^(?:weights?|pop|year|size|count|value|lat|lon)/i.test(heading)))
  if (frame.columns.length > 1 && !ids.includes(first) && !texts.length && (keyed || share(first) > 0.5))
    ids.push(first)
  const merit = (column: number) => {
    const name = headingOf(frame, column)
    const distinct = distinctCount(sample, column) / sample.rows.length
    const byName = says(NAME, name) ? 0.15 : says(ID, name) || says(GROUP, name) ? -0.1 : 0
    return (
      (texts.includes(column) ? 1 : 0.3) * distinct +
      byName +
      2 * share(column) -
      column * 1e-3 +
      Number(texts.includes(column)) * 0.3
    )
  }
  return (
    [...texts, ...ids]
      .slice(0, 60)
      .map((column) => ({ column, merit: merit(column) }))
      .sort((a, b) => b.merit - a.merit)[0]?.column ?? null
  )
}

export interface LabelCell {
  row: Row
  column: number
}

/** The labels of these cells, which must be there and must differ. */
export function distinctLabels(
  origin: Origin,
  cells: LabelCell[],
  labels = cells.map(({ row, column }) => cellOf(row, column)),
): string[] {
  const seen = new Map<string, LabelCell>()
  return cells.map((cell, at) => {
    const key = plainKey(labels[at])
    if (!key) throw cellError(origin, cell.row, cell.column, 'the label is missing.')
    const earlier = seen.get(key)
    if (earlier) {
      const places = [cell, earlier].map(({ row, column }) => placeOf(origin, row, column))
      const cause = `${excerpt(labels[at])} is a duplicate of the label in ${describeCell(origin, places[1])}`
      throw new DataError(`${describePlace(origin, places[0])}: ${cause}. Each item needs a label of its own.`, places)
    }
    seen.set(key, cell)
    return tidyLabel(labels[at])
  })
}

import { isMissing } from '@core/model/cell-numbers'
import type { ChoiceKey, ChoiceOption } from '@core/protocol/import'
import { list, quote } from '@core/text/words'
import { DataError } from '../base/errors'
import { foldedKey, isCounting, plainKey, tidyLabel } from '../base/labels'
import type { ImportState } from '../base/state'
import { CODE, CODED_THING, ID, ROW_NUMBER, says, sizeRank } from '../base/vocabulary'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from './frame'
import { cellError, cellOf, describeCell, describePlace, excerpt, placeOf, type Origin, type Row } from './table'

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
  known: KnownLabels
}

/** The user's column, null for "none", or else the guess. */
export function chooseColumn(
  { frame, leading }: Omit<ItemTable, 'known'>,
  state: ImportState,
  choice: { key: ChoiceKey; title: string; none: string; candidates: number[] },
  guess: number | null,
): number | null {
  const { key, title, none, candidates } = choice
  const wanted = state.choices[key]
  const chosen = wanted === 'none' ? null : wanted === undefined ? undefined : findColumn(frame, wanted, leading)
  if (chosen !== undefined) state.usedChoices.add(key)
  const column = chosen === undefined ? guess : chosen
  const shown = column === null || candidates.includes(column) ? candidates : [column, ...candidates]
  const options = [{ value: 'none', label: none }, ...columnOptions(frame, shown)]
  if (shown.length && (column !== null || (state.guesses.get(key)?.value ?? 'none') === 'none'))
    state.offer({ key, title, value: column === null ? 'none' : columnValue(frame, column), options })
  return column
}

/** The columns of `--columns` and the like, or undefined. */
export function chosenColumns(frame: Frame, state: ImportState, key: ChoiceKey): number[] | undefined {
  const wanted = state.choices[key]
  if (wanted === undefined) return undefined
  state.usedChoices.add(key)
  const names = findColumn(frame, wanted, false) === undefined ? wanted.split(',').filter(Boolean) : [wanted]
  const columns = names.map((name) => {
    const column = findColumn(frame, name.trim())
    if (column === undefined) throw noSuchColumn([frame], name)
    return column
  })
  return [...new Set(columns)]
}

/** The columns that the user named for colours or labels. */
export const shownColumns = (frame: Frame, { choices }: ImportState): number[] =>
  choices['shown-columns']?.split('\n').flatMap((name) => findColumn(frame, name, false) ?? []) ?? []

export const textColumns = (frame: Frame): number[] =>
  frame.columns.filter((column) => !isNumberColumn(frame.rows, column) && frame.rows.some((row) => cellOf(row, column)))

export const distinctCount = (frame: Pick<Frame, 'rows'>, column: number): number =>
  new Set(textsOf(frame, column)).size

/** pandas writes 101.0 for a whole number in a column that has gaps. */
export const isWholeNumber = (cell: string): boolean => /^\d+(?:\.0+)?$/.test(cell)

/** Whole numbers that name or class the rows, and measure nothing: ids, and codes such as FIPS and ZIP. */
export function isIdColumn(frame: Frame, column: number): boolean {
  const cells = textsOf({ rows: frame.rows.slice(0, 3000) }, column)
  const heading = headingOf(frame, column)
  const isCounted = /\b(?:of|index)\b/i.test(heading.replace(/^index$/i, ''))
  if ((says(ID, heading) || says(CODE, heading) || says(CODED_THING, heading)) && !isCounted)
    return cells.every((cell) => isWholeNumber(cell) || isMissing(cell) || /^(?:-99|X|\d{5}-\d{4})$/.test(cell))
  const padded = cells.some((cell) => /^0\d+$/.test(cell))
  if (column !== frame.columns[0]) return padded && sizeRank(heading) === 0 && cells.every((cell) => /^\d*$/.test(cell))
  return padded || (isCounting(cells) && cells.length > 2 && says(ROW_NUMBER, heading))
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
    const key = plainKey(tidyLabel(labels[at]))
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

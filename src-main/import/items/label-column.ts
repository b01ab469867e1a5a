// Which column names the items, and what to do where its names repeat.
import { areCodes } from '../base/labels'
import type { ImportState } from '../base/state'
import { GROUP, HEADING, ID, NAME, says, THING } from '../base/vocabulary'
import {
  columnsNamed,
  describeColumns,
  distinctCount,
  headingOf,
  isIdColumn,
  isWholeNumber,
  textColumns,
  type ItemTable,
} from '../table/columns'
import { isDate } from '../table/dates'
import { isNumberColumn, textsOf, type Frame } from '../table/frame'
import { cellOf, excerpt, sampleOf, type Row } from '../table/table'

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
  const whole = frame.columns.length > 1 && textsOf(sample, first).every((cell) => isWholeNumber(cell))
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
    const isPeriod = distinct < 1 && textsOf(sample, column).every(isDate)
    const byName = says(NAME, name) ? 0.15 : says(ID, name) || says(GROUP, name) ? -0.1 : 0
    return (
      (texts.includes(column) ? 1 : 0.3) * distinct +
      byName +
      2 * share(column) -
      Number(isPeriod) -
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

/** Codes may join two files, but names label a map better. Null where the table has none. */
export function namesBeside(frame: Frame, codeColumn: number): number | null {
  const sample = { rows: sampleOf(frame.rows, 400) }
  if (!isNumberColumn(frame.rows, codeColumn) && !areCodes(textsOf(sample, codeColumn))) return null
  const items = distinctCount(frame, codeColumn)
  const named = [NAME, THING].flatMap((words) => columnsNamed(frame, words, textColumns(frame)))
  const usable = named.filter(
    (column) =>
      !areCodes(textsOf(sample, column)) &&
      distinctCount(frame, column) > items / 2 &&
      distinctCount(frame, column) <= items &&
      frame.rows.every((row) => cellOf(row, column)),
  )
  return usable.find((column) => distinctCount(frame, column) === items) ?? usable[0] ?? null
}

/** Counties of one name lie in different states. Each repeated label gets the first of `others` that tells them apart. */
export function qualifiedLabels(
  frame: Frame,
  rows: Row[],
  column: number,
  others: number[],
  state: ImportState,
): string[] {
  const labels = textsOf({ rows }, column)
  const times = new Map<string, number>()
  for (const label of labels) times.set(label, (times.get(label) ?? 0) + 1)
  const repeated = labels.find((label) => label && times.get(label)! > 1)
  if (repeated === undefined) return labels
  const qualified = (by: number[]) =>
    labels.map((label, at) =>
      label && times.get(label)! > 1
        ? [label, ...by.map((other) => cellOf(rows[at], other))].filter(Boolean).join(', ')
        : label,
    )
  const tries = [...others.map((other) => [other]), others.slice(0, 2), others.slice(0, 3)]
  const by = tries.find((columns) => new Set(qualified(columns)).size === labels.length)
  if (!by) return labels
  const example = qualified(by)[labels.indexOf(repeated)]
  state.notify(
    `Some labels of ${frame.table.name} come twice, so ${describeColumns(frame, by)} was added to those, as in ${excerpt(example)}.`,
  )
  return qualified(by)
}

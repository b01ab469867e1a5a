// Which columns of a table group its items.
import { isMissing } from '@core/model/cell-numbers'
import { pathsIn } from '@core/model/columns'
import type { ImportState } from '../base/state'
import { GROUP, PATH, says, SUBGROUP } from '../base/vocabulary'
import {
  columnOptions,
  columnsNamed,
  columnValue,
  distinctCount,
  findColumn,
  headingOf,
  textColumns,
  type ItemTable,
} from '../table/columns'
import { textsOf, type Frame } from '../table/frame'
import { cellOf } from '../table/table'

const isPlainlyNamed = (frame: Frame, column: number) =>
  /^(?:group|cluster|class|category)$/i.test(headingOf(frame, column))

function repeats(frame: Frame, column: number): boolean {
  const distinct = distinctCount(frame, column)
  return distinct > 1 && distinct <= frame.rows.length / 2 && frame.rows.every((row) => cellOf(row, column))
}

/** Whether `inner` divides the groups of `outer`: it has more values, and few of them lie in two groups. */
function nestsIn(frame: Frame, inner: number, outer: number): boolean {
  const pairs = new Set(frame.rows.map((row) => `${cellOf(row, outer)}\n${cellOf(row, inner)}`)).size
  const parts = distinctCount(frame, inner)
  return parts > distinctCount(frame, outer) && pairs <= 1.1 * parts
}

/** The longest line of columns that nest in one another around `column`, the outermost first. */
function nestedAround(frame: Frame, column: number, candidates: number[]): number[] {
  const isLevel = (other: number) =>
    distinctCount(frame, other) > 1 &&
    distinctCount(frame, other) < frame.rows.length &&
    textsOf(frame, other).some((cell) => !isMissing(cell)) &&
    (repeats(frame, other) || [GROUP, SUBGROUP].some((words) => says(words, headingOf(frame, other))))
  const levels = [column]
  const others = candidates.filter((other) => other !== column && isLevel(other))
  for (const other of others.sort((a, b) => distinctCount(frame, a) - distinctCount(frame, b))) {
    const at = levels.filter((level) => nestsIn(frame, other, level)).length
    if (levels.slice(at).every((level) => nestsIn(frame, level, other))) levels.splice(at, 0, other)
  }
  return levels
}

function guessGroupColumns(frame: Frame, candidates: number[], nested: boolean): number[] {
  const repeating = candidates.filter((column) => repeats(frame, column))
  const paths = candidates.filter(
    (column) => (nested || says(PATH, headingOf(frame, column))) && pathsIn(textsOf(frame, column)),
  )
  const recurring = candidates.filter((column) => distinctCount(frame, column) % frame.rows.length > 1)
  const column =
    candidates.find((each) => isPlainlyNamed(frame, each)) ??
    columnsNamed(frame, GROUP, candidates)[0] ??
    paths.find((each) => !/url|link|web|image|date|file/i.test(headingOf(frame, each))) ??
    (repeating.length === 1 || nested ? (repeating[0] ?? (nested ? recurring[0] : undefined)) : undefined)
  if (column === undefined) return []
  return nested && !paths.includes(column) ? nestedAround(frame, column, candidates) : [column]
}

/** The user's columns, or undefined if this table lacks one of them. */
function wantedColumns({ frame, leading }: ItemTable, wanted: string): number[] | undefined {
  if (wanted === 'none') return []
  const names = findColumn(frame, wanted, false) === undefined ? wanted.split(',') : [wanted]
  const columns = names.map((name) => findColumn(frame, name.trim(), leading))
  return columns.includes(undefined) ? undefined : [...new Set(columns as number[])]
}

/** The columns of groups, the outermost first. With `nested`, further levels are sought unasked. */
export function chooseGroupColumns(
  items: ItemTable,
  state: ImportState,
  taken: (number | null)[],
  nested = false,
): number[] {
  const { frame } = items
  const key = 'group-column'
  const texts = textColumns(frame)
  const candidates = frame.columns.filter(
    (column) => !taken.includes(column) && (texts.includes(column) || isPlainlyNamed(frame, column)),
  )
  const wanted = state.choices[key]
  const chosen = wanted === undefined ? undefined : wantedColumns(items, wanted)
  if (chosen) state.usedChoices.add(key)
  // In a series, an item's code repeats as its name does, and groups nothing.
  const [label, period] = ['label', 'period'].map((use) =>
    frame.columns.find((column) => frame.uses.get(column) === use),
  )
  const itemCount = label === undefined || period === undefined ? Infinity : distinctCount(frame, label)
  const likely = candidates.filter(
    (column) => says(GROUP, headingOf(frame, column)) || distinctCount(frame, column) < 0.75 * itemCount,
  )
  const columns = chosen ?? guessGroupColumns(frame, likely, nested)
  // The weights are read first, and their groups are the ones that count.
  const earlier = state.guesses.get(key)?.value ?? 'none'
  const shown = [...new Set([...candidates, ...columns])]
  if (shown.length && (earlier === 'none' || items.leading))
    state.offer({
      key,
      title: 'Groups',
      value: columns.map((column) => columnValue(frame, column)).join() || 'none',
      options: [{ value: 'none', label: 'No groups' }, ...columnOptions(frame, shown)],
      nested: true,
    })
  for (const column of columns) if (!frame.uses.has(column)) frame.uses.set(column, 'group')
  return columns
}

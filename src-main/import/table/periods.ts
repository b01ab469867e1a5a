import { DataError } from '../base/errors'
import type { ImportState } from '../base/state'
import { PERIOD } from '../base/vocabulary'
import { chooseColumn, columnsNamed, distinctCount, type ItemTable } from './columns'
import { inTimeOrder, isDate } from './dates'
import { textsOf } from './frame'
import { cellError, cellOf, sampleOf, type Row } from './table'

const MAX_PERIODS = 1000

export interface PeriodRows {
  /** '' where there is no period column. */
  name: string
  rows: Row[]
}

export const periodLikeColumns = ({ frame }: Pick<ItemTable, 'frame'>, among: number[]): number[] => {
  const sample = { rows: sampleOf(frame.rows, 100) }
  const named = columnsNamed(frame, PERIOD, among).filter(
    (column) => distinctCount(frame, column) <= frame.rows.length / 2 || textsOf(sample, column).every(isDate),
  )
  return named.length
    ? named
    : among
        .slice(0, 50)
        .filter(
          (column) => textsOf(sample, column).every(isDate) && distinctCount(frame, column) <= frame.rows.length / 2,
        )
}

/** A column of periods is one without which the labels, or pairs of labels, in `keys` would repeat. */
export function choosePeriodColumn(items: Omit<ItemTable, 'known'>, state: ImportState, keys: number[]): number | null {
  const { frame } = items
  const free = frame.columns.filter((column) => !keys.includes(column))
  const likely = periodLikeColumns(items, free)
  const distinct = (columns: number[]) =>
    new Set(frame.rows.map((row) => columns.map((column) => cellOf(row, column)).join('\n'))).size
  const plain = keys.length && (likely.length || frame.rows.length < 1e5) ? distinct(keys) : frame.rows.length
  const repeats = plain < frame.rows.length
  const guess = repeats
    ? (likely
        .map((column) => ({ column, apart: distinct([...keys, column]) }))
        .sort((a, b) => b.apart - a.apart)
        .find(({ apart }) => apart > plain)?.column ?? null)
    : null
  const choice = {
    key: 'period-column',
    title: 'Periods',
    none: 'One map',
    candidates: repeats ? free.slice(0, 50) : [],
  } as const
  const column = chooseColumn(items, state, { ...choice, candidates: [...choice.candidates] }, guess)
  if (column !== null) frame.uses.set(column, 'period')
  return column
}

export function rowsByPeriod({ frame }: Pick<ItemTable, 'frame'>, column: number | null): PeriodRows[] {
  if (column === null) return [{ name: '', rows: frame.rows }]
  const periods = new Map<string, Row[]>()
  for (const row of frame.rows) {
    const name = cellOf(row, column).replace(/^(\d+)\.0$/, '$1')
    if (!name) throw cellError(frame.table, row, column, 'the period is missing.')
    if (!periods.get(name)?.push(row)) periods.set(name, [row])
  }
  if (periods.size > MAX_PERIODS)
    throw new DataError(`${frame.table.name} has ${periods.size} periods; the limit is ${MAX_PERIODS}.`)
  return inTimeOrder([...periods.keys()]).map((name) => ({ name, rows: periods.get(name)! }))
}

// Published tables list "United States" beside its states. Left in, it would take half of the map.
import { parseNumber } from '@core/model/cell-numbers'
import { list } from '@core/text/words'
import { CERTAIN, strongestClaims, WEAK, type Claim } from '../../base/evidence'
import { looseKey } from '../../base/labels'
import { optionsOf, type ImportState } from '../../base/state'
import { isIdColumn } from '../../table/columns'
import { usualMark } from '../../table/decimal-mark'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from '../../table/frame'
import type { PeriodRows } from '../../table/periods'
import { cellOf, excerpt, type Row } from '../../table/table'
import { keepsSums, SUMS_OPTIONS, SUMS_TITLE } from '../../table/totals'
import { grainOf, mayNameWhole, totalOf, type Amount, type Amounts } from './amounts'
import { sumsAboveParts, sumsBelowParts } from './runs'
import {
  codePrefixes,
  countrySets,
  halvesOfClasses,
  namedWhole,
  namesOfClasses,
  unionBesideMembers,
  wholeAndTiers,
} from './scattered'

const FINDERS = [
  countrySets,
  unionBesideMembers,
  namesOfClasses,
  codePrefixes,
  sumsAboveParts,
  sumsBelowParts,
  wholeAndTiers,
  halvesOfClasses,
  namedWhole,
]

/** Each round takes off one kind of sum, which may uncover another. */
const MOST_ROUNDS = 6
/** The columns that class the rows stand among the first. */
const MOST_CLASS_COLUMNS = 12

interface Labelled {
  frame: Frame
  /** Of one period. */
  rows: Row[]
  labelColumn: number
  known: KnownLabels
}

function amountsIn({ frame, rows, labelColumn }: Labelled, column: number, state: ImportState): Amounts | null {
  const mark = usualMark({ ...frame, columns: [column] }, state)
  const amounts = rows.map((row) => ({
    row,
    label: cellOf(row, labelColumn),
    value: parseNumber(cellOf(row, column), mark) || 0,
  }))
  if (amounts.some(({ value }) => value < 0 || value === Infinity) || !totalOf(amounts)) return null
  const classColumns = frame.columns
    .slice(0, MOST_CLASS_COLUMNS)
    .filter(
      (other) =>
        other !== labelColumn && other !== column && (!isNumberColumn(rows, other) || isIdColumn(frame, other)),
    )
  return { rows: amounts, grain: grainOf(amounts.map(({ value }) => value)), classColumns }
}

/** The claims that hold, in the order found, and one that is only likely. */
function findSums(amounts: Amounts, known: KnownLabels, insisted: boolean) {
  const held: Claim<Amount[]>[] = []
  for (let { rows } = amounts; held.length < MOST_ROUNDS && rows.length > 2;) {
    const claims = strongestClaims(FINDERS, { ...amounts, rows }).filter(({ answer }) => answer.length < rows.length)
    const [best] = claims.sort((a, b) => b.answer.length - a.answer.length)
    if (!best) break
    // What the other file also lists is an item there, unless a name or a code tells otherwise.
    const named = best.strength === CERTAIN || held.length > 0 || best.answer.some(mayNameWhole)
    const listed = best.answer.filter(({ label }) => known?.(label)).length
    const holds = known && !named ? listed === 0 : best.strength > WEAK
    if (!holds && !insisted) return { held, likely: best.strength > WEAK || !known ? best : null }
    held.push(best)
    const gone = new Set(best.answer)
    rows = rows.filter((row) => !gone.has(row))
  }
  return { held, likely: null }
}

const labelsBySize = (sums: Amount[]) =>
  list(
    [...sums].sort((a, b) => b.value - a.value).map(({ label }) => excerpt(label)),
    12,
  )

/** The rows that are items. A row that the first file left off as a sum is left off in the second too. */
function withoutSums(table: Labelled, columns: number[], state: ImportState): Row[] {
  const { frame, labelColumn, known } = table
  const { name } = frame.table
  const earlier = new Set(known && frame.table.role === 'dissimilarity' ? [...state.sumLabels].map(looseKey) : [])
  const gone = new Set(earlier.size ? table.rows.filter((row) => earlier.has(looseKey(cellOf(row, labelColumn)))) : [])
  const left = () => table.rows.filter((row) => !gone.has(row))
  const wanted = state.choices.sums
  for (const column of columns) {
    const amounts = amountsIn({ ...table, rows: left() }, column, state)
    if (!amounts) continue
    const { held, likely } = findSums(amounts, known, wanted === 'drop')
    if (likely && !held.length) {
      state.offer({ key: 'sums', title: SUMS_TITLE, value: 'keep', options: optionsOf(SUMS_OPTIONS) })
      if (!wanted)
        state.notify(
          `In ${name}, ${labelsBySize(likely.answer)} may be the sum of ${likely.evidence}, but stayed on the map.`,
          'sums',
        )
    }
    if (!held.length || keepsSums(state)) continue
    for (const { answer, evidence } of held) {
      for (const { row } of answer) gone.add(row)
      state.notify(
        `Left off the map, as ${answer.length > 1 ? 'sums' : 'the sum'} of ${evidence} in ${name}: ${labelsBySize(answer)}.`,
        'sums',
      )
    }
  }
  const rows = left()
  const staying = new Set(textsOf({ rows }, labelColumn))
  for (const row of gone) {
    frame.leftOff.add(row.number)
    if (!staying.has(cellOf(row, labelColumn))) state.sumLabels.add(cellOf(row, labelColumn))
  }
  return rows
}

/** A row that is a sum in most of its periods is one in the others too, where it may have too few parts to tell. */
export function periodsWithoutSums(
  table: Omit<Labelled, 'rows'>,
  periods: PeriodRows[],
  columns: number[],
  state: ImportState,
): PeriodRows[] {
  const { frame, labelColumn } = table
  const kept = periods.map(({ name, rows }) => ({ name, rows: withoutSums({ ...table, rows }, columns, state) }))
  if (periods.length < 2 || !frame.leftOff.size) return kept
  const votes = new Map<string, number>()
  for (const row of periods.flatMap(({ rows }) => rows))
    votes.set(
      cellOf(row, labelColumn),
      (votes.get(cellOf(row, labelColumn)) ?? 0) + (frame.leftOff.has(row.number) ? 1 : -1),
    )
  for (const row of kept.flatMap(({ rows }) => rows))
    if (votes.get(cellOf(row, labelColumn))! > 0) frame.leftOff.add(row.number)
  return kept.map(({ name, rows }) => ({ name, rows: rows.filter(({ number }) => !frame.leftOff.has(number)) }))
}

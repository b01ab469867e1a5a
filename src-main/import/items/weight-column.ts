// Which column holds the weights.
import { isMissing } from '@core/model/cell-numbers'
import { DataError } from '../base/errors'
import type { ImportState } from '../base/state'
import { NO_AMOUNT, says, sizeRank, WEIGHT } from '../base/vocabulary'
import {
  chooseColumn,
  columnsNamed,
  columnValue,
  describeColumn,
  describeColumns,
  findColumn,
  headingOf,
  noSuchColumn,
  shownColumns,
} from '../table/columns'
import { isDay } from '../table/dates'
import { textsOf, type Frame } from '../table/frame'
import { sampleOf } from '../table/table'
import type { ItemColumns } from './items'
import { placeColumns } from './places'

/** What a table is given for: `weights` alone, `both` weights and dissimilarities, or `dissimilarities` first of all. */
export type TableUse = 'weights' | 'both' | 'dissimilarities'

const yearColumns = ({ frame, numbers }: ItemColumns): number[] =>
  numbers.filter((column) => /^[XY]?(?:1[5-9]|20)\d\d\b/.test(headingOf(frame, column)))

const yearOf = (heading: string) => Number(/(?:1[5-9]|2[01])\d\d/.exec(heading)?.[0] ?? 0)

const stemOf = (heading: string) => heading.replace(/\d+/g, '')

/** The columns that hold the same measure as this one for other years. They are no features. */
export function otherYears({ frame, numbers }: ItemColumns, column: number): number[] {
  const heading = headingOf(frame, column)
  return yearOf(heading) ? numbers.filter((other) => stemOf(headingOf(frame, other)) === stemOf(heading)) : []
}

/** The newest year of a download is often nearly empty. One that has this share of the fullest year's values is not. */
export const FULL_ENOUGH = 0.9

interface Candidate {
  column: number
  /** As `sizeRank` gives, and lower for a column whose values are unlike amounts. */
  rank: number
  year: number
  /** The heading without its digits. */
  stem: string
}

/** The likeliest first: by heading, and among equals the latest. */
function ranked(frame: Frame, columns: number[]): Candidate[] {
  const sample = { rows: sampleOf(frame.rows, 300) }
  const cellsOf = (column: number) => textsOf(sample, column).filter((cell) => !isMissing(cell))
  const fullest = Math.max(0, ...columns.slice(0, 500).map((column) => cellsOf(column).length))
  const candidates = columns.slice(0, 500).map((column) => {
    const [heading, cells] = [headingOf(frame, column), cellsOf(column)]
    const named = sizeRank(heading)
    // A column of percentages beside one of counts only repeats it.
    const flaws = [
      cells[0]?.endsWith('%'),
      cells.length < FULL_ENOUGH * fullest,
      cells.some((cell) => /^-(?!99|6666)/.test(cell)),
    ]
    const rank =
      named === 4 ? named : named - 0.25 * flaws.filter(Boolean).length - 0.5 * Number(says(NO_AMOUNT, heading))
    return { column, rank, year: yearOf(heading), stem: stemOf(heading) }
  })
  return candidates.sort((a, b) => b.rank - a.rank || b.year - a.year)
}

/** Among features, only a heading such as "weight" or "population" is sure enough. */
const LEAST_RANK: Record<TableUse, number> = { weights: 0.25, both: 0.25, dissimilarities: 2.25 }

function likeliest(candidates: Candidate[], use: TableUse): number | null {
  const [best] = candidates
  if (!best || (candidates.length === 1 && use !== 'dissimilarities')) return best?.column ?? null
  const equals = candidates.filter(({ rank }) => rank === best.rank)
  const isLatest = equals.every(({ stem, year }, at) => stem === best.stem && (!at || year < best.year))
  const onlyYears = use === 'both' && best.year > 0 && candidates.every(({ stem }) => stem === best.stem)
  return isLatest && (best.rank >= LEAST_RANK[use] || onlyYears) ? best.column : null
}

/** With too many words in it to pass for numbers, a column of weights must still be reported, and not passed over. */
function candidateColumns({ frame, numbers, labelColumn }: ItemColumns, use: TableUse): number[] {
  const places: number[] = placeColumns(frame) ?? []
  const measures = numbers.filter((column) => !places.includes(column))
  if (use === 'dissimilarities') return measures
  const others = frame.columns.filter((column) => column !== labelColumn && !places.includes(column))
  const candidates = [...new Set([...columnsNamed(frame, WEIGHT, others), ...measures])]
  if (candidates.length) return candidates
  const hasDigits = (column: number) => textsOf(frame, column).some((cell) => /\d/.test(cell))
  if (use === 'both') return others.filter((column) => sizeRank(headingOf(frame, column)) > 1 && hasDigits(column))
  const spare = others.filter((column) => !frame.uses.has(column))
  return (spare.length ? spare : others).filter(hasDigits).slice(-1)
}

export function tellOfWeights(frame: Frame, column: number, state: ImportState): void {
  if (!state.choices['weight-column'])
    state.notify(`The weights are ${describeColumn(frame, column)} of ${frame.table.name}.`, 'weight-column')
}

function askForWeights(
  frame: Frame,
  columns: number[],
  use: TableUse,
  overYears: boolean,
  state: ImportState,
): DataError {
  const key = 'weight-column'
  state.offer({ ...state.guesses.get(key)!, value: null })
  const series = overYears ? ' Each could also be a period of a series.' : ''
  return new DataError(
    `${frame.table.name} has several columns that could be the weights: ${describeColumns(frame, columns)}.${series}`,
    [],
    {
      key,
      answers: [
        ...columns.slice(0, 5).map((column) => columnValue(frame, column)),
        ...(use === 'weights' ? [] : ['none']),
      ],
      otherwise: series && '--period-column headers',
    },
  )
}

/** The column of weights: none for equal weights, or several where each is a period's. */
export function chooseWeightColumns(items: ItemColumns, use: TableUse, state: ImportState): number[] {
  const { frame } = items
  const { name } = frame.table
  const years = use === 'dissimilarities' || items.periodColumn !== null ? [] : yearColumns(items)
  if (years.length > 1) {
    const labels = { none: 'One map', headers: 'A map for each column' }
    state.usedChoices.add('period-column')
    if (state.choose('period-column', 'Periods', labels, 'none') === 'headers') return years
  }
  const wanted = state.choices['weight-column']
  if (wanted && wanted !== 'none' && findColumn(frame, wanted) === undefined) throw noSuchColumn([frame], wanted)
  const all = candidateColumns(items, use)
  const shown = shownColumns(frame, state)
  const unshown = all.filter((column) => !shown.includes(column))
  // Area and colour may well show the same column.
  const order = ranked(frame, all).filter(({ column, rank }) => rank > 1 || unshown.includes(column) || !unshown.length)
  const candidates = order.map(({ column }) => column)
  const choice = { key: 'weight-column', title: 'Weights', none: 'Equal weights', candidates } as const
  const column = chooseColumn({ frame, leading: true }, state, choice, likeliest(order, use))
  if (column !== null) {
    if (use !== 'weights' || (candidates.length > 1 && !says(WEIGHT, headingOf(frame, column))))
      tellOfWeights(frame, column, state)
    return [column]
  }
  if (wanted) return []
  if (candidates.length && use !== 'dissimilarities')
    throw askForWeights(frame, candidates, use, years.length > 1, state)
  if (use !== 'dissimilarities') state.notify(`${name} has no column of weights, so all are equal.`)
  else if (
    candidates.length &&
    frame.header &&
    frame.table.format !== 'turned' &&
    !isDay(headingOf(frame, candidates[0]))
  )
    state.notify(
      `No column of ${name} was taken as the weight, so all items have the same area. The likeliest ${candidates.length > 1 ? 'are' : 'is'} ${describeColumns(frame, candidates.slice(0, 3))}.`,
      'weight-column',
    )
  return []
}

/** A table without weights is searched for sums in this many of its columns. */
const MOST_AMOUNT_COLUMNS = 2

/** The columns in which a row that sums up others would show. */
export function amountsOf(items: ItemColumns, weightColumns: number[]): number[] {
  const { frame } = items
  if (frame.table.format === 'turned') return []
  if (weightColumns.length)
    return ranked(frame, weightColumns)
      .slice(0, 1)
      .map(({ column }) => column)
  const named = ranked(frame, candidateColumns(items, 'dissimilarities')).filter(({ rank }) => rank >= 0)
  return named.slice(0, MOST_AMOUNT_COLUMNS).map(({ column }) => column)
}

import type { Place } from '@core/model/dataset'
import type { ItemFacts } from '@core/model/item-facts'
import type { CellPlace } from '@core/protocol/import'
import { DataError, type Reading } from './reading'
import { optionalPlaces, placeColumns } from './relation/coordinates'
import {
  chooseColumn,
  columnsNamed,
  columnValue,
  describeColumn,
  describeColumns,
  findColumn,
  headingOf,
  noSuchColumn,
} from './table/columns'
import { columnNames, factsOf } from './table/facts'
import { textsOf, type Frame } from './table/frame'
import type { Items } from './table/items'
import { numberReader } from './table/number-reader'
import { inTimeOrder } from './table/periods'
import { cellError, cellOf, excerpt, placeOf } from './table/table'
import { POPULATION, says, SIZE, VAGUE_SIZE, WEIGHT } from './vocabulary'

/** The items of one period, as the weights have them. */
export interface WeightList {
  period: string
  labels: string[] | null
  /** What the other file calls the items, where that is another column than the labels. */
  keys: string[] | null
  /** NaN for one that is missing. */
  weights: number[]
  /** The heading of the weights, where it says what they measure. */
  name?: string
  facts: ItemFacts
  places: Place[] | null
  labelCells: CellPlace[]
  weightCells: CellPlace[]
}

const periodHeadings = ({ frame, numbers }: Items) =>
  numbers.filter((column) => /^[XY]?(?:1[5-9]|20)\d\d\b/.test(headingOf(frame, column)))

function guessWeightColumn({ frame }: Items, candidates: number[], required: boolean): number | null {
  const sole = (columns: number[]) => (columns.length === 1 ? columns[0] : null)
  const named = (words: RegExp) => sole(columnsNamed(frame, words, candidates))
  if (!required) return named(WEIGHT) ?? named(POPULATION)
  // A column of percentages beside one of counts only repeats it.
  const counts = columnsNamed(frame, SIZE, candidates).filter((column) => !cellOf(frame.rows[0], column).endsWith('%'))
  return sole(candidates) ?? named(WEIGHT) ?? named(POPULATION) ?? named(SIZE) ?? sole(counts)
}

export function tellOfWeights(frame: Frame, column: number, reading: Reading): void {
  if (!reading.choices['weight-column'])
    reading.notify(`The weights are ${describeColumn(frame, column)} of ${frame.table.name}.`, 'weight-column')
}

/**
 * The column of weights: null for equal weights, or several where each is a period's. `shared` tells that the table
 * holds the dissimilarities too, so that its numbers need not be weights.
 */
export function chooseWeightColumns(
  items: Items,
  reading: Reading,
  { required, shared }: { required: boolean; shared: boolean },
): number[] {
  const { frame } = items
  const { name } = frame.table
  const years = periodHeadings(items)
  const wanted = reading.choices['weight-column']
  if (years.length > 1 && !shared) {
    const labels = { none: 'One map', headers: 'A map for each column' }
    reading.found.add('period-column')
    if (reading.choose('period-column', 'Periods', labels, 'none') === 'headers') return years
  }
  if (wanted && wanted !== 'none' && findColumn(frame, wanted) === undefined) throw noSuchColumn([frame], wanted)
  const places: number[] = placeColumns(frame) ?? []
  const spare = frame.columns.filter((column) => !frame.uses.has(column) && !places.includes(column))
  let candidates = items.numbers.filter((column) => !places.includes(column))
  // With too many words in it to pass for numbers, a column must still be reported, and not passed over.
  if (required && !shared)
    candidates = [
      ...new Set([
        ...columnsNamed(
          frame,
          WEIGHT,
          frame.columns.filter((column) => column !== items.labelColumn),
        ),
        ...candidates,
      ]),
    ]
  if (!candidates.length && required && !shared)
    candidates = (spare.length ? spare : frame.columns.filter((column) => column !== items.labelColumn))
      .filter((column) => textsOf(frame, column).some((cell) => /\d/.test(cell)))
      .slice(-1)
  const guess = guessWeightColumn(items, candidates, required)
  const choice = { key: 'weight-column', title: 'Weights', none: 'Equal weights', candidates } as const
  const column = chooseColumn({ frame, leading: true }, reading, choice, guess)
  if (!wanted && column === null && required && candidates.length) {
    reading.offer({ ...reading.guesses.get('weight-column')!, value: null })
    const series = years.length > 1 && !shared ? ' Each could also be a period of a series.' : ''
    throw new DataError(
      `${name} has several columns that could be the weights: ${describeColumns(frame, candidates)}.${series}`,
      [],
      {
        key: 'weight-column',
        answers: [
          ...candidates.slice(0, 5).map((candidate) => columnValue(frame, candidate)),
          ...(shared ? ['none'] : []),
        ],
        otherwise: series && '--period-column headers',
      },
    )
  }
  if (!wanted && column === null && required) reading.notify(`${name} has no column of weights, so all are equal.`)
  if (column !== null && (shared || (candidates.length > 1 && !columnsNamed(frame, WEIGHT, [column]).length)))
    tellOfWeights(frame, column, reading)
  return column === null ? [] : [column]
}

function weightsIn(frame: Frame, columns: number[], reading: Reading) {
  const read = numberReader({ ...frame, columns }, reading)
  return (row: Frame['rows'][number], column: number) => {
    const weight = read(row, column)
    if (weight < 0) throw cellError(frame.table, row, column, `the weight ${excerpt(cellOf(row, column))} is negative.`)
    return weight
  }
}

export function readWeights(items: Items, columns: number[], reading: Reading): WeightList[] {
  const { frame, labelColumn, keyColumn } = items
  for (const column of columns) frame.uses.set(column, 'weight')
  const read = columns.length ? weightsIn(frame, columns, reading) : () => 1
  const headings = columns.map((column) => headingOf(frame, column).replace(/^[XY]/, ''))
  const periods =
    columns.length > 1
      ? inTimeOrder(headings).map((name) => ({ ...items.periods[0], name, column: columns[headings.indexOf(name)] }))
      : items.periods.map((period) => ({ ...period, column: columns[0] ?? 0 }))
  const named = columns.length === 1 && !says(VAGUE_SIZE, headingOf(frame, columns[0]))
  return periods.map(({ name, rows, labels, paths, column }) => ({
    name: named ? columnNames(frame).get(column) : undefined,
    period: name,
    labels,
    keys:
      keyColumn === null || (keyColumn === labelColumn && !items.groupColumns.includes(keyColumn))
        ? null
        : textsOf({ rows }, keyColumn),
    weights: rows.map((row) => read(row, column)),
    facts: factsOf(items, { name, rows, labels, paths }, reading, columns.length > 1 ? columns : []),
    places: optionalPlaces(frame, rows, reading),
    labelCells: rows.map((row) => placeOf(frame.table, row, labelColumn ?? column)),
    weightCells: rows.map((row) => placeOf(frame.table, row, column)),
  }))
}

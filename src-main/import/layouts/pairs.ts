import { isText } from '@core/model/cell-numbers'
import { DataError } from '../base/errors'
import { areCodes, looseKey } from '../base/labels'
import type { ImportState } from '../base/state'
import {
  CORRELATION,
  DISTANCE,
  FLOW,
  NAME,
  PAIR_END,
  PAIR_START,
  PARENT,
  says,
  SIMILARITY,
  sizeRank,
  STRENGTH,
  VAGUE_SIZE,
} from '../base/vocabulary'
import { checkSizes, type PairValues } from '../relation/relation'
import {
  chosenColumns,
  columnOptions,
  columnsNamed,
  columnValue,
  describeColumn,
  describeColumns,
  distinctCount,
  headingOf,
  isIdColumn,
} from '../table/columns'
import { isNumberColumn, textsOf, type Frame, type KnownLabels } from '../table/frame'
import { isMerged, withColumnsFilled } from '../table/merged-cells'
import { numberReader } from '../table/number-reader'
import { choosePeriodColumn, periodLikeColumns, rowsByPeriod } from '../table/periods'
import { cellOf, describePlace, excerpt, placeOf, sampleOf } from '../table/table'
import { endKeys, ItemRegistry } from './item-registry'

export type PairEnds = [number, number]

const measureColumns = (frame: Frame, among: number[]) =>
  [DISTANCE, SIMILARITY, CORRELATION].flatMap((words) => columnsNamed(frame, words, among))

/** The two columns that name the ends of pairs: they draw on the same labels, which recur. */
export function findEnds(frame: Frame, insist: boolean, known: KnownLabels = null): PairEnds | null {
  const rows = frame.rows.length > 20000 ? [...frame.rows.slice(0, 5000), ...sampleOf(frame.rows, 15000)] : frame.rows
  const sample = { rows: [...new Set(rows)] }
  const periods = columnsNamed(frame, /^(?:year|period|date)$/)
  const isWhole = (column: number) => textsOf(sample, column).every((cell) => /^\d+(?:\.0+(?:e\+00)?)?$/.test(cell))
  const isWorded = (column: number) =>
    !isNumberColumn(rows, column) ||
    (says(PAIR_END, headingOf(frame, column)) && textsOf(sample, column).slice(0, 50).some(isText))
  const usable = frame.columns
    .slice(0, 12)
    .filter((column) => !periods.includes(column) && (isWorded(column) || isWhole(column)))
  const texts = usable.filter(isWorded)
  const keys = new Map(usable.map((column) => [column, new Set([...new Set(textsOf(sample, column))].map(looseKey))]))
  const hasSizes = frame.columns.some((column) => {
    const heading = headingOf(frame, column)
    return sizeRank(heading) > 1 && !says(VAGUE_SIZE, heading) && !says(STRENGTH, heading) && !says(FLOW, heading)
  })
  let best: { ends: PairEnds; merit: number } | null = null
  for (const [at, first] of usable.entries())
    for (const second of usable.slice(at + 1)) {
      const [ones, others] = [keys.get(first)!, keys.get(second)!]
      const shared = [...ones].filter((key) => key && others.has(key)).length
      const named = [first, second].every((column) => says(PAIR_END, headingOf(frame, column)))
      const worded = texts.includes(first) && texts.includes(second)
      const overlaps = shared > 0 && shared >= Math.min(ones.size, others.size) / 3
      const recurs = ones.size < sample.rows.length
      const pairs = new Set(sample.rows.map((row) => `${cellOf(row, first)}\n${cellOf(row, second)}`)).size
      const varied = pairs > Math.max(ones.size, others.size)
      const plainlyNamed = named && says(PAIR_START, headingOf(frame, first))
      const numbered =
        first === usable[0] && second === usable[1] && frame.columns.length - periods.length <= (frame.header ? 4 : 3)
      const bothKnown = known !== null && [first, second].every((column) => known(cellOf(rows[0], column)))
      // A column of parents or states repeats a few of the labels, and pairs nothing.
      const classes =
        !plainlyNamed &&
        !named &&
        ([first, second].some((column) => says(PARENT, headingOf(frame, column))) ||
          (hasSizes && 2 * shared <= Math.max(ones.size, others.size)))
      if (classes && !insist && frame.columns.length > 2) continue
      const likely = worded
        ? plainlyNamed ||
          (bothKnown && recurs && frame.columns.length === 3 && measureColumns(frame, frame.columns).length > 0) ||
          (named && (overlaps || rows.length < 3)) ||
          (overlaps && (varied || (frame.columns.length <= 3 && (recurs || shared < ones.size)))) ||
          (rows.length === 1 && frame.columns.length === 3)
        : plainlyNamed ||
          (!texts.length && numbered && overlaps && recurs && (pairs === sample.rows.length || periods.length > 0))
      // Where each end has both a code and a name, the other file decides.
      const wanted = known ? bothKnown : columnsNamed(frame, NAME, [first, second]).length === 2
      const readable = worded && !areCodes(textsOf({ rows: rows.slice(0, 50) }, first))
      const merit =
        4 * Number(likely) +
        2 * Number(worded) +
        Number(named) +
        0.5 * Number(wanted) +
        0.2 * Number(readable) +
        shared / (ones.size + others.size)
      if ((likely || insist) && merit > (best?.merit ?? -1)) best = { ends: [first, second], merit }
    }
  return best?.ends ?? null
}

/** Whether a column gives each item at one end a whole number of its own, the same in all of its rows. */
function isCodeOf(frame: Frame, column: number, end: number): boolean {
  const rows = frame.rows.slice(0, 2000).filter((row) => cellOf(row, end))
  if (Math.abs(column - end) > 1 || !rows.every((row) => /^\d{3,}$/.test(cellOf(row, column)))) return false
  const items = distinctCount({ rows }, end)
  const together = new Set(rows.map((row) => `${cellOf(row, end)}\n${cellOf(row, column)}`)).size
  return (
    together === items &&
    distinctCount({ rows }, column) === items &&
    (items <= rows.length / 1.5 || isMerged(textsOf(frame, end)))
  )
}

/** The columns that could hold the pairs' values. */
export function valueColumns(frame: Frame, ends: PairEnds): number[] {
  const rest = frame.columns.filter(
    (column) =>
      !ends.includes(column) &&
      isNumberColumn(frame.rows, column) &&
      !isIdColumn(frame, column) &&
      !ends.some((end) => isCodeOf(frame, column, end)),
  )
  const periods = rest.length > 1 || frame.header ? periodLikeColumns({ frame }, rest) : []
  const values = rest.filter((column) => !periods.includes(column))
  return values.length ? values : rest.filter((column) => !/^(?:year|period)$/i.test(headingOf(frame, column)))
}

function chooseValueColumn(frame: Frame, candidates: number[], state: ImportState): number {
  const named = measureColumns(frame, candidates)
  // FastANI, Mash and BLAST write no header, and put the measure before their counts.
  const guess = candidates.length === 1 || !frame.header ? candidates : new Set(named).size === 1 ? named : []
  const chosen = chosenColumns(frame, state, 'columns')
  const [column] = chosen ?? guess
  const options = columnOptions(frame, candidates)
  state.offer({
    key: 'columns',
    title: 'Values',
    value: column === undefined ? null : columnValue(frame, column),
    options,
  })
  const { name } = frame.table
  if (!candidates.length && column === undefined) throw new DataError(`${name} has pairs, but no column of numbers.`)
  if (column === undefined)
    throw new DataError(
      `${name} has several columns that could be the pairs' values: ${describeColumns(frame, candidates)}.`,
      [],
      {
        key: 'columns',
        answers: options.map(({ value }) => value),
      },
    )
  if (!chosen && candidates.length > 1)
    state.notify(`The values of the pairs are ${describeColumn(frame, column)} of ${name}.`, 'columns')
  return column
}

/** One matrix for each period, and the heading of the values. */
export function readPairs(
  given: Frame,
  ends: PairEnds,
  state: ImportState,
): { periods: PairValues[]; heading: string } {
  const frame = withColumnsFilled(given, isMerged(textsOf(given, ends[0])) ? [ends[0]] : [])
  const { table } = frame
  const column = chooseValueColumn(frame, valueColumns(frame, ends), state)
  for (const end of ends) frame.uses.set(end, 'label')
  frame.uses.set(column, 'value')
  const others = { ...frame, columns: frame.columns.filter((other) => other !== column) }
  const periodColumn =
    others.columns.length > 2 ? choosePeriodColumn({ frame: others, leading: false }, state, ends) : null
  const read = numberReader({ table, rows: frame.rows, columns: [column] }, state)
  const lists = rowsByPeriod({ frame }, periodColumn).map(({ name, rows }) => {
    const registry = new ItemRegistry(table, state, rows, ends)
    const items = new Int16Array(2 * rows.length)
    rows.forEach((row, at) => {
      items[2 * at] = registry.itemOf(row, ends[0])
      items[2 * at + 1] = registry.itemOf(row, ends[1])
    })
    return { name, rows, registry, items }
  })
  checkSizes(
    table.name,
    lists.map(({ registry }) => registry.labels.length),
  )
  const periods = lists.map(({ name, rows, registry: { labels, cells }, items }): PairValues => {
    const size = labels.length
    const values = new Float64Array(size * size).fill(NaN)
    const cellAt = (a: number, b: number) => {
      const row = rows.find((_, at) => items[2 * at] === a && items[2 * at + 1] === b)
      return row ? placeOf(table, row, column) : null
    }
    rows.forEach((row, at) => {
      const [a, b] = [items[2 * at], items[2 * at + 1]]
      const [value, earlier] = [read(row, column), values[a * size + b]]
      if (Math.abs(value - earlier) > 1e-9 * Math.abs(value)) {
        const places = [placeOf(table, row, column), cellAt(a, b)!]
        const pair = `${excerpt(labels[a])} and ${excerpt(labels[b])}`
        throw new DataError(
          `${describePlace(table, places[0])}: the pair of ${pair} has another value in row ${places[1].row}.`,
          places,
        )
      }
      if (!Number.isNaN(value)) values[a * size + b] = value
    })
    return {
      period: name,
      labels,
      size,
      values,
      labelCells: cells,
      cellAt,
      joinKeys: () => endKeys(frame, ends, labels),
    }
  })
  return { periods, heading: headingOf(frame, column) }
}

import { pickGeography, type ItemGeography } from '@core/model/geography'
import { pickFacts, type ItemFacts } from '@core/model/item-facts'
import type { CellPlace } from '@core/protocol/import'
import type { ImportState } from '../base/state'
import { says, VAGUE_SIZE } from '../base/vocabulary'
import { headingOf } from '../table/columns'
import { inTimeOrder } from '../table/dates'
import type { Frame } from '../table/frame'
import { numberReader } from '../table/number-reader'
import { cellError, cellOf, excerpt, placeOf } from '../table/table'
import { labelsOf, type Listed } from './all-items'
import { columnNames, factsOf, joinKeysOf, type JoinKey } from './facts'
import type { Items } from './items'
import { optionalPlaces } from './places'

/** The items of one period, as the weights have them. */
export interface WeightList extends ItemGeography {
  period: string
  labels: string[] | null
  labelHeading?: string
  joinKeys: () => JoinKey[]
  /** NaN for one that is missing. */
  weights: number[]
  /** The heading of the weights, where it says what they measure. */
  name?: string
  facts: ItemFacts
  labelCells: CellPlace[]
  weightCells: CellPlace[]
}

export const listedOf = (own: WeightList): Listed => ({ ...own, size: own.weights.length })

/** Each label's greatest share of the weight in any period. */
export function sharesByLabel(lists: WeightList[]): Map<string, number> {
  const shares = new Map<string, number>()
  for (const own of lists) {
    const total = own.weights.reduce((sum, weight) => sum + (weight || 0), 0)
    labelsOf(listedOf(own)).forEach((label, item) =>
      shares.set(label, Math.max(shares.get(label) ?? 0, own.weights[item] / total || 0)),
    )
  }
  return shares
}

/** The list with the given items only. */
export function pickWeights(own: WeightList, items: number[]): WeightList {
  const pick = <Value>(values: Value[]) => items.map((item) => values[item])
  return {
    ...own,
    ...pickGeography(own, items),
    labels: pick(labelsOf(listedOf(own))),
    joinKeys: () => own.joinKeys().map((key) => ({ ...key, values: pick(key.values) })),
    weights: pick(own.weights),
    facts: pickFacts(own.facts, items),
    labelCells: pick(own.labelCells),
    weightCells: pick(own.weightCells),
  }
}

function weightsIn(frame: Frame, columns: number[], state: ImportState) {
  const read = numberReader({ ...frame, columns }, state)
  return (row: Frame['rows'][number], column: number) => {
    const weight = read(row, column)
    if (weight < 0) throw cellError(frame.table, row, column, `the weight ${excerpt(cellOf(row, column))} is negative.`)
    return weight
  }
}

export function readWeights(items: Items, columns: number[], state: ImportState): WeightList[] {
  const { frame, labelColumn } = items
  for (const column of columns) frame.uses.set(column, 'weight')
  const read = columns.length ? weightsIn(frame, columns, state) : () => 1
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
    labelHeading: labelColumn === null ? '' : headingOf(frame, labelColumn),
    joinKeys: () => joinKeysOf(items, { name, rows, labels }),
    weights: rows.map((row) => read(row, column)),
    facts: factsOf(items, { name, rows, labels, paths }, state, columns.length > 1 ? columns : []),
    places: optionalPlaces(frame, rows, state),
    labelCells: rows.map((row) => placeOf(frame.table, row, labelColumn ?? column)),
    weightCells: rows.map((row) => placeOf(frame.table, row, column)),
  }))
}

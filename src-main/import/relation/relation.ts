import type { Place } from '@core/model/dataset'
import type { ItemFacts } from '@core/model/item-facts'
import { MAX_ITEMS } from '@core/model/limits'
import type { CellPlace, DataKind } from '@core/protocol/import'
import { checkItemCount, DataError, optionsOf, type Reading } from '../reading'

/** The dissimilarities of one period, before they meet the weights. */
export interface Relation {
  period: string
  /** Null for a file without labels, whose order is that of the weights. */
  labels: string[] | null
  size: number
  /** As in a Dataset. */
  values: Float64Array
  /** Where each label stands in the file. */
  labelCells?: (CellPlace | undefined)[]
  facts?: ItemFacts
  places?: Place[] | null
  /** For neighbours: the hops to an island. */
  beyond?: number
  /** A list of links, which has no way to name an island. */
  omitsIslands?: boolean
}

/** The numbers of a matrix or of pairs as the file has them, of a kind yet to be told. */
export interface Measured extends Omit<Relation, 'values'> {
  /** size × size, with NaN for what is not given. */
  values: Float64Array
  cellAt: (row: number, column: number) => CellPlace | null
}

/** The memory of 25 matrices of the largest size. */
const MOST_VALUES = 25 * MAX_ITEMS ** 2

/** Checks the number of items in each period, before matrices are made for them. */
export function checkSizes(name: string, sizes: number[]): void {
  for (const size of sizes) checkItemCount(name, size)
  if (sizes.reduce((sum, size) => sum + size * size, 0) > MOST_VALUES)
    throw new DataError(
      `${name} has too many items for so many periods: past ${MOST_VALUES / 2e6} million pairs in all.`,
    )
}

/** Calls `value` once for each pair. */
export function symmetricMatrix(size: number, value: (a: number, b: number) => number): Float64Array {
  const values = new Float64Array(size * size)
  for (let a = 0; a < size; a++) for (let b = 0; b < a; b++) values[a * size + b] = values[b * size + a] = value(a, b)
  return values
}

const KINDS: Record<DataKind, string> = {
  dissimilarity: 'Dissimilarities or distances',
  similarity: 'Similarities',
  correlation: 'Correlations',
  adjacency: 'Neighbours',
  features: 'Features of each item',
  coordinates: 'Coordinates',
  none: 'Sizes only, with no distances',
}

export const offerKind = (reading: Reading, value: DataKind | null): void =>
  reading.offer({ key: 'kind', title: 'Data', value, options: optionsOf(KINDS) })

export const chosenKind = ({ choices }: Reading): DataKind | undefined =>
  (Object.keys(KINDS) as DataKind[]).find((kind) => kind === choices.kind)

export function askKind(reading: Reading, message: string, answers: DataKind[]): DataError {
  offerKind(reading, null)
  return new DataError(message, [], { key: 'kind', answers })
}

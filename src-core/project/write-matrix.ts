// The file's forms of a matrix of dissimilarities. Each reads back as exactly the numbers that are in memory.
import { derivedRows } from '../derive/derive'
import type { Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import { MAX_MATRIX_VALUES } from '../model/limits'
import { pack, packedLength } from './base64'

/** Up to this many items, a matrix is always written out as numbers, for people and other programs to read. */
const FEW_ITEMS = 200
/** An edit takes the room of several values, so past this share of the pairs the matrix itself is shorter. */
const MOST_EDITED_SHARE = 0.1
/** How many values of a row are tried as text, to choose its form. */
const SAMPLED_VALUES = 16

type Edit = [r: number, s: number, value: number | null]

export type StoredMatrix =
  /** Row r has the dissimilarities of item r to the r items before it, as a list or packed. */
  | ((number | null)[] | string)[]
  /** What the dataset's derivation gives, or with none no dissimilarities at all; but for these pairs. */
  | { items: number; edits: Edit[] }
  /** Of the matrices in the file that have another form, the one at this position. */
  | { sameAs: number }

export const isDissimilarity = (value: number): boolean => !(value < 0 || value === Infinity)

const isSame = (a: number, b: number) => a === b || (Number.isNaN(a) && Number.isNaN(b))
const orNull = (value: number) => (Number.isNaN(value) ? null : value)

function areEqual(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; a !== b && at < a.length; at++) if (!isSame(a[at], b[at])) return false
  return true
}

/** The pairs in which the matrix differs from what its derivation gives; null if they are too many. */
function editsOf({ labels: { length: n }, dissimilarity, derivation }: Dataset): Edit[] | null {
  const rows = derivation && derivedRows(derivation)
  const derived = new Float64Array(n).fill(NaN)
  const edits: Edit[] = []
  for (let r = 1; r < n; r++) {
    rows?.(r, derived)
    for (let s = 0; s < r; s++)
      if (!isSame(derived[s], dissimilarity[r * n + s])) edits.push([r, s, orNull(dissimilarity[r * n + s])])
    if (edits.length > (MOST_EDITED_SHARE * n * n) / 2) return null
  }
  return edits
}

function isShorterAsText(row: Float64Array): boolean {
  const step = Math.ceil(row.length / SAMPLED_VALUES)
  const sample = []
  for (let s = 0; s < row.length; s += step) sample.push(row[s])
  return JSON.stringify(sample).length <= packedLength(sample.length) + 2
}

function listOf(row: Float64Array): (number | null)[] {
  const list = []
  for (let s = 0; s < row.length; s++) list.push(orNull(row[s]))
  return list
}

function toTriangle({ labels: { length: n }, dissimilarity }: Dataset): StoredMatrix {
  return Array.from({ length: n }, (_, r) => {
    const row = dissimilarity.subarray(r * n, r * n + r)
    return n <= FEW_ITEMS || isShorterAsText(row) ? listOf(row) : pack(row)
  })
}

/** Gives the shortest form of each matrix of one file, in turn. A matrix that would not open again is refused. */
export function matrixWriter(): (dataset: Dataset) => StoredMatrix {
  const written: Float64Array[] = []
  return (dataset) => {
    const { labels, dissimilarity } = dataset
    const isLarge = labels.length > FEW_ITEMS
    const sameAs = isLarge ? written.findIndex((earlier) => areEqual(earlier, dissimilarity)) : -1
    if (sameAs >= 0) return { sameAs }
    written.push(dissimilarity)
    if (written.reduce((sum, { length }) => sum + length, 0) > MAX_MATRIX_VALUES)
      throw new InputError('The project has too many items for so many periods to be opened again. Use fewer periods.')
    for (let pair = 0; pair < dissimilarity.length; pair++)
      if (!isDissimilarity(dissimilarity[pair]))
        throw new Error(`The project cannot be written: it has a dissimilarity of ${dissimilarity[pair]}.`)
    const edits = isLarge ? editsOf(dataset) : null
    return edits ? { items: labels.length, edits } : toTriangle(dataset)
  }
}

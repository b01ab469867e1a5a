// Reads the forms that write-matrix.ts gives. They hold millions of numbers, so plain loops check them.
import { z } from 'zod'
import { derivedRows, matrixFromRows } from '../derive/derive'
import { MAX_ITEMS, MAX_MATRIX_VALUES } from '../model/limits'
import { refuse } from './arrays'
import { unpack } from './base64'
import { derivationSchema } from './derivation-schema'
import { isRecord, type Stored } from './stored'
import { isDissimilarity } from './write-matrix'

/** Stops a reader at the first fault. */
class Fault {
  constructor(
    readonly path: PropertyKey[],
    readonly message: string,
  ) {}
}

const A_VALUE = 'expected null or a number, 0 or more'
const isValue = (value: unknown): value is number | null =>
  value === null || (typeof value === 'number' && isDissimilarity(value))
const isBelow = (value: unknown, end: number): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < end

function fromTriangle(rows: unknown[]): Float64Array {
  const ragged = rows.findIndex((row, r) => !(Array.isArray(row) ? row.length === r : r && typeof row === 'string'))
  if (ragged >= 0) throw new Fault([ragged], `expected a list of ${ragged}`)
  return matrixFromRows(rows.length, (r, into) => {
    const row = rows[r] as unknown[] | string
    if (typeof row === 'string' && !unpack(row, into)) throw new Fault([r], `expected ${r} packed numbers`)
    for (let s = 0; s < r; s++) {
      const value = typeof row === 'string' ? into[s] : row[s]
      if (!isValue(value)) throw new Fault([r, s], A_VALUE)
      into[s] = value ?? NaN
    }
  })
}

function fromEdits(n: number, { edits, derivation: stored }: Stored, numbers: z.ZodType<Float64Array>): Float64Array {
  const { data: derivation, error } = derivationSchema(numbers).optional().safeParse(stored)
  if (error || (derivation && derivation.entries.length !== n))
    throw new Fault([], `expected a sound derivation of ${n} items beside it`)
  if (!Array.isArray(edits)) throw new Fault(['edits'], 'expected a list')
  const matrix = matrixFromRows(n, derivation ? derivedRows(derivation) : (_, into) => into.fill(NaN))
  edits.forEach((edit: unknown, at) => {
    const [r, s, value] = Array.isArray(edit) ? (edit as unknown[]) : []
    if (!isBelow(r, n) || !isBelow(s, r)) throw new Fault(['edits', at], 'expected two items, the later one first')
    if (!isValue(value)) throw new Fault(['edits', at, 2], A_VALUE)
    matrix[r * n + s] = matrix[s * n + r] = value ?? NaN
  })
  return matrix
}

/** A stored dataset whose matrix has its derivation at hand. */
export const withDerivationInMatrix = (dataset: unknown): unknown =>
  isRecord(dataset) && isRecord(dataset.dissimilarity)
    ? { ...dataset, dissimilarity: { ...dataset.dissimilarity, derivation: dataset.derivation } }
    : dataset

/** The schema of the matrices of one file, which it must meet in the file's order. */
export function matrixReader(numbers: z.ZodType<Float64Array>): z.ZodType<Float64Array> {
  const read: Float64Array[] = []
  function matrixOf(stored: unknown): Float64Array {
    if (!Array.isArray(stored) && !isRecord(stored)) throw new Fault([], 'expected a list')
    if ('sameAs' in stored) {
      if (!isBelow(stored.sameAs, read.length)) throw new Fault(['sameAs'], 'expected an earlier matrix')
      return read[stored.sameAs]
    }
    const n = Array.isArray(stored) ? stored.length : stored.items
    if (!isBelow(n, MAX_ITEMS + 1)) throw new Fault([], `expected at most ${MAX_ITEMS} rows`)
    // A few bytes can ask for a matrix of 200 MB.
    if (read.reduce((sum, { length }) => sum + length, n * n) > MAX_MATRIX_VALUES)
      throw new Fault([], 'there are too many items for so many periods')
    read.push(Array.isArray(stored) ? fromTriangle(stored) : fromEdits(n, stored, numbers))
    return read.at(-1)!
  }
  return z.unknown().transform((stored, context) => {
    try {
      return matrixOf(stored)
    } catch (error) {
      if (error instanceof Fault) return refuse(context, error.path, error.message)
      throw error
    }
  })
}

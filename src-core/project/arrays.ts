// The file's forms of typed arrays. They hold millions of numbers, so plain loops check them.
import { z } from 'zod'
import { MAX_CELLS, MAX_ITEMS } from '../model/limits'
import { VACANT } from '../model/map'

function refuse(context: z.RefinementCtx, path: number[], message: string): never {
  context.issues.push({ code: 'custom', input: undefined, path, message })
  return z.NEVER
}

const list = z.custom<unknown[]>(Array.isArray, 'expected a list')

/** Row r has the dissimilarities of item r to the r items before it, with null for a missing pair. */
export function toTriangle(matrix: Float64Array): (number | null)[][] {
  const n = Math.round(Math.sqrt(matrix.length))
  return Array.from({ length: n }, (_, r) => {
    const row: (number | null)[] = []
    for (let s = 0; s < r; s++) row.push(Number.isNaN(matrix[r * n + s]) ? null : matrix[r * n + s])
    return row
  })
}

export const fromTriangle = list.transform((rows, context) => {
  const n = rows.length
  if (n > MAX_ITEMS) return refuse(context, [], `expected at most ${MAX_ITEMS} rows`)
  const ragged = rows.findIndex((row, r) => !Array.isArray(row) || row.length !== r)
  if (ragged >= 0) return refuse(context, [ragged], `expected a list of ${ragged}`)
  const matrix = new Float64Array(n * n)
  for (let r = 0; r < n; r++)
    for (let s = 0; s < r; s++) {
      const value = (rows[r] as unknown[])[s]
      if (value !== null && !(typeof value === 'number' && value >= 0 && value < Infinity))
        return refuse(context, [r, s], 'expected null or a number, 0 or more')
      matrix[r * n + s] = matrix[s * n + r] = value ?? NaN
    }
  return matrix
})

/** Cells by index, as value, length, value, length… */
export function toRuns(cells: Int16Array | Uint8Array): number[] {
  const runs: number[] = []
  for (let cell = 0; cell < cells.length; cell++)
    if (cell && cells[cell] === cells[cell - 1]) runs[runs.length - 1]++
    else runs.push(cells[cell], 1)
  return runs
}

const within = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most

const fromRuns = <Cells extends Int16Array | Uint8Array>(
  make: (length: number) => Cells,
  least: number,
  most: number,
) =>
  list.transform((runs, context) => {
    let total = 0
    for (let at = 0; at < runs.length; at += 2) {
      const length = runs[at + 1]
      if (!within(runs[at], least, most)) return refuse(context, [at], `expected a whole number, ${least} to ${most}`)
      if (!within(length, 1, MAX_CELLS - total)) return refuse(context, [at + 1], 'expected a length of a run')
      total += length
    }
    const cells = make(total)
    for (let at = 0, cell = 0; at < runs.length; at += 2)
      cells.fill(runs[at] as number, cell, (cell += runs[at + 1] as number))
    return cells
  })

export const cellsFromRuns = fromRuns((length) => new Int16Array(length), VACANT, MAX_ITEMS - 1)
export const insideFromRuns = fromRuns((length) => new Uint8Array(length), 0, 1)

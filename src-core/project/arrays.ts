// The file's forms of typed arrays. They hold millions of numbers, so plain loops check them.
import { z } from 'zod'
import { MAX_CELLS, MAX_ITEMS } from '../model/limits'
import { VACANT } from '../model/map'

const NOT_FINITE: unknown[] = ['NaN', 'Infinity', '-Infinity']

export function refuse(context: z.RefinementCtx, path: PropertyKey[], message: string): never {
  context.issues.push({ code: 'custom', input: undefined, path, message })
  return z.NEVER
}

const list = z.custom<unknown[]>(Array.isArray, 'expected a list')

/** JSON has no way to write a number that is not finite, so a file has its name. */
export const toNumbers = (values: Float64Array): (number | string)[] =>
  Array.from(values, (value) => (Number.isFinite(value) ? value : String(value)))

export const fromNumbers = list.transform((values, context) => {
  const fault = values.findIndex((value) => typeof value !== 'number' && !NOT_FINITE.includes(value))
  return fault < 0 ? Float64Array.from(values, Number) : refuse(context, [fault], 'expected a number')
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

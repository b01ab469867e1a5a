import type { GridSize } from '../model/grid'

/** Replaces each value by a mean of those within twice the radius, the nearer counting more. */
export function blur(values: Float64Array, { rows, cols }: GridSize, radius: number): void {
  const sums = new Float64Array(Math.max(rows, cols) + 1)
  const ways = [
    [rows, cols, cols, 1],
    [cols, rows, 1, cols],
  ]
  for (const [lines, length, lineStep, step] of [...ways, ...ways])
    for (let line = 0; line < lines; line++) {
      for (let at = 0; at < length; at++) sums[at + 1] = sums[at] + values[line * lineStep + at * step]
      for (let at = 0; at < length; at++) {
        const first = Math.max(0, at - radius)
        const end = Math.min(length, at + radius + 1)
        values[line * lineStep + at * step] = (sums[end] - sums[first]) / (end - first)
      }
    }
}

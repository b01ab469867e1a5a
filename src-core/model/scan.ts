import type { GridSize } from './grid'

/** x, y, x, y… in cells from the top left corner of a grid. The last point is joined to the first. */
export type FlatRing = Float64Array

export interface Extent {
  left: number
  top: number
  right: number
  bottom: number
}

export function extentOf(rings: FlatRing[]): Extent {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const ring of rings)
    for (let at = 0; at < ring.length; at += 2) {
      left = Math.min(left, ring[at])
      right = Math.max(right, ring[at])
      top = Math.min(top, ring[at + 1])
      bottom = Math.max(bottom, ring[at + 1])
    }
  return { left, top, right, bottom }
}

/** Tells of each run of cells, as indices from `first` up to `end`, whose centres lie within an odd number of rings. */
export function forEachRun(
  rings: FlatRing[],
  { rows, cols }: GridSize,
  visit: (first: number, end: number) => void,
): void {
  const crossings: number[] = []
  for (const ring of rings)
    for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
      const from = ring[before + 1] - 0.5
      const to = ring[at + 1] - 0.5
      const end = Math.min(rows, Math.max(from, to))
      for (let row = Math.max(0, Math.ceil(Math.min(from, to))); row < end; row++) {
        const x = ring[before] + ((row - from) / (to - from)) * (ring[at] - ring[before])
        crossings.push(row * cols + Math.max(0, Math.min(cols, Math.ceil(x - 0.5))))
      }
    }
  // Each row has an even number, so one sorted list pairs them all.
  const sorted = Int32Array.from(crossings).sort()
  for (let at = 0; at < sorted.length; at += 2) if (sorted[at] < sorted[at + 1]) visit(sorted[at], sorted[at + 1])
}

/** Positive if the ring runs clockwise on the page. */
export function signedAreaOf(ring: FlatRing): number {
  let twice = 0
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2)
    twice += (ring[before] - ring[at]) * (ring[before + 1] + ring[at + 1] - 2 * ring[1])
  return twice / 2
}

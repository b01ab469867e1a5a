import type { Pair } from '../measure/borders'
import type { Dataset } from '../model/dataset'

const NEAREST = 8
const known = new WeakMap<Float64Array, Pair[]>()

/** Each item with the few that are most like it: those that any good map is likely to put beside it. */
export function alikePairs({ labels: { length: n }, dissimilarity }: Dataset): Pair[] {
  if (!known.has(dissimilarity)) {
    const pairs: Pair[] = []
    for (let item = 0; item < n; item++) {
      const row = dissimilarity.subarray(item * n, (item + 1) * n)
      const nearest: number[] = []
      for (let other = 0; other < row.length; other++) {
        if (other === item || !(row[other] < (nearest.length < NEAREST ? Infinity : row[nearest[NEAREST - 1]])))
          continue
        nearest.push(other)
        nearest.sort((a, b) => row[a] - row[b]).splice(NEAREST)
      }
      for (const other of nearest) pairs.push({ r: item, s: other })
    }
    known.set(dissimilarity, pairs)
  }
  return known.get(dissimilarity)!
}

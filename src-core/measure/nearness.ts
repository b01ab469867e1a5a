// Which items a reader expects to find side by side. This depends on the dissimilarities alone.
import type { Dataset } from '../model/dataset'

type Dissimilarities = Pick<Dataset, 'dissimilarity'>

/** Where the data does not name its neighbours, an item has this many, and more if the last ones tie. */
const NEAREST = 3

export interface Nearness {
  /** The dissimilarities count steps across borders or links: whole numbers, with another item at 1 for most items. */
  isHops: boolean
  /** For each item, the greatest δ of its own nearest. A pair is near if it is within the reach of either item. */
  reach: Float64Array
  /** How many pairs are near. If all δ are equal, that is every pair. */
  count: number
  isNear(r: number, s: number): boolean
}

const sideOf = (matrix: Float64Array) => Math.round(Math.sqrt(matrix.length))

function countsHops(matrix: Float64Array, n: number): boolean {
  const hasNeighbour = new Uint8Array(n)
  for (let r = 1; r < n; r++)
    for (let s = 0; s < r; s++) {
      const delta = matrix[r * n + s]
      if (delta > Math.floor(delta)) return false
      if (delta === 1) hasNeighbour[r] = hasNeighbour[s] = 1
    }
  return hasNeighbour.reduce((sum, has) => sum + has, 0) > n / 2
}

/** The δ of an item's third nearest; Infinity if it has fewer dissimilarities than that. */
function reachOf(matrix: Float64Array, n: number, r: number): number {
  const least = new Float64Array(NEAREST).fill(Infinity)
  for (let s = 0, reach = Infinity; s < n; s++) {
    const delta = matrix[r * n + s]
    if (!(delta < reach) || s === r) continue
    let at = NEAREST - 1
    for (; at > 0 && least[at - 1] > delta; at--) least[at] = least[at - 1]
    least[at] = delta
    reach = least[NEAREST - 1]
  }
  return least[NEAREST - 1]
}

function visitNear(matrix: Float64Array, reach: Float64Array, visit: (r: number, s: number) => void): void {
  const n = reach.length
  for (let r = 1; r < n; r++)
    for (let s = 0; s < r; s++) if (matrix[r * n + s] <= reach[r] || matrix[r * n + s] <= reach[s]) visit(r, s)
}

const known = new WeakMap<Float64Array, Nearness>()

export function nearnessOf({ dissimilarity: matrix }: Dissimilarities): Nearness {
  if (!known.has(matrix)) {
    const n = sideOf(matrix)
    const isHops = countsHops(matrix, n)
    const reach = Float64Array.from({ length: n }, (_, r) => (isHops ? 1 : reachOf(matrix, n, r)))
    let count = 0
    visitNear(matrix, reach, () => count++)
    const isNear = (r: number, s: number) => r !== s && matrix[r * n + s] <= Math.max(reach[r], reach[s])
    known.set(matrix, { isHops, reach, count, isNear })
  }
  return known.get(matrix)!
}

export const isHops = (dataset: Dissimilarities): boolean => nearnessOf(dataset).isHops

/** Visits each near pair once, with r > s. */
export const forEachNearPair = (dataset: Dissimilarities, visit: (r: number, s: number) => void): void =>
  visitNear(dataset.dissimilarity, nearnessOf(dataset).reach, visit)

/** The near pairs, as r, s, r, s… with r > s. Ties can make millions, so look at `nearnessOf(dataset).count` first. */
export function nearPairs(dataset: Dissimilarities): Int32Array {
  const pairs = new Int32Array(2 * nearnessOf(dataset).count)
  let length = 0
  forEachNearPair(dataset, (r, s) => {
    pairs[length++] = r
    pairs[length++] = s
  })
  return pairs
}

/** An item's true nearest, the nearest first: for hops those at 1, and otherwise three with any that tie. */
export function nearestItems(dataset: Dissimilarities, item: number): number[] {
  const matrix = dataset.dissimilarity
  const n = sideOf(matrix)
  const row = matrix.subarray(item * n, (item + 1) * n)
  const within = (reach: number) => [...row.keys()].filter((other) => other !== item && row[other] <= reach)
  const nearest = within(nearnessOf(dataset).reach[item])
  // An island has nothing at 1.
  return (nearest.length ? nearest : within(reachOf(matrix, n, item))).sort((a, b) => row[a] - row[b])
}

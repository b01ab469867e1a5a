// The strangeness of a pair: the share of the other items' weight that is strictly nearer to r than s is, averaged
// with the same from s. It is 0 for two items that are each other's nearest, and about 0.5 for a random pair.
import type { Dataset } from '../model/dataset'

type Weighed = Pick<Dataset, 'weights' | 'dissimilarity'>

/** For each of `others`, the share of the weight outside r that is strictly nearer to r; NaN where δ is missing. */
export function sharesNearer({ weights, dissimilarity }: Weighed, r: number, others: number[]): number[] {
  const n = weights.length
  const row = dissimilarity.subarray(r * n, (r + 1) * n)
  const steps = Float64Array.from(others, (s) => row[s])
    .filter((delta) => delta >= 0)
    .sort()
  const stepsUpTo = (delta: number) => {
    let low = 0
    for (let high = steps.length; low < high;) {
      const middle = (low + high) >> 1
      if (steps[middle] <= delta) low = middle + 1
      else high = middle
    }
    return low
  }
  // One pass over the row serves all of `others`. On a good map, nearly every item is beyond the farthest of them.
  const farthest = steps.at(-1) ?? 0
  const weightBelow = new Float64Array(steps.length)
  let total = 0
  for (let t = 0; t < n; t++) {
    if (t === r) continue
    total += weights[t]
    if (row[t] < farthest) weightBelow[stepsUpTo(row[t])] += weights[t]
  }
  for (let step = 1; step < steps.length; step++) weightBelow[step] += weightBelow[step - 1]
  return others.map((s) => (row[s] >= 0 ? weightBelow[stepsUpTo(row[s]) - 1] / total : NaN))
}

/** NaN for a pair with no δ. This reads two whole rows, so use `strangenessOfPairs` for many. */
export const strangeness = (dataset: Weighed, r: number, s: number): number =>
  (sharesNearer(dataset, r, [s])[0] + sharesNearer(dataset, s, [r])[0]) / 2

/** The strangeness of each pair, reading each item's row once. */
export function strangenessOfPairs(dataset: Weighed, pairs: { r: number; s: number }[]): Float64Array {
  const pairsOfItem = dataset.weights.map((): number[] => [])
  pairs.forEach(({ r, s }, at) => {
    pairsOfItem[r].push(at)
    pairsOfItem[s].push(at)
  })
  const values = new Float64Array(pairs.length)
  pairsOfItem.forEach((own, item) => {
    if (!own.length) return
    const others = own.map((at) => pairs[at].r + pairs[at].s - item)
    sharesNearer(dataset, item, others).forEach((share, k) => (values[own[k]] += share / 2))
  })
  return values
}

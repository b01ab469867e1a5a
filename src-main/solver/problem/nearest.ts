import type { Dataset } from '@core/model/dataset'

/** Enough to find an item's partners in a cluster, and to know the strangeness of its likely borders exactly. */
const NEAREST_LISTED = 16

const known = new WeakMap<Float64Array, number[][]>()

/** An item's nearest few, the nearest first. Of those that tie, the next in the data come first. */
export function nearestOf(
  { dissimilarity, weights }: Pick<Dataset, 'dissimilarity' | 'weights'>,
  item: number,
): number[] {
  const n = weights.length
  if (!known.has(dissimilarity)) known.set(dissimilarity, [])
  const lists = known.get(dissimilarity)!
  if (lists[item]) return lists[item]
  const row = dissimilarity.subarray(item * n, (item + 1) * n)
  const nearest: number[] = []
  for (let step = 1, reach = Infinity; step < n; step++) {
    const other = item + step < n ? item + step : item + step - n
    if (!(row[other] < reach)) continue
    let at = Math.min(nearest.length, NEAREST_LISTED - 1)
    for (; at > 0 && row[nearest[at - 1]] > row[other]; at--) nearest[at] = nearest[at - 1]
    nearest[at] = other
    if (nearest.length === NEAREST_LISTED) reach = row[nearest[NEAREST_LISTED - 1]]
  }
  return (lists[item] = nearest)
}

import { Heap } from './heap'

/** Σ |cells(r) / cells − ω(r)|. */
export function areaError(counts: ArrayLike<number>, shares: ArrayLike<number>, cellCount: number): number {
  let error = 0
  for (let item = 0; item < shares.length; item++) error += Math.abs(counts[item] / cellCount - shares[item])
  return error
}

/**
 * Whole numbers that sum to `total`, lie within `least` and `most`, and miss `targets` by the least in sum.
 * Cells that must be added or taken go where the miss is smallest beside the tolerance, so no item bears them all.
 */
export function apportion(
  targets: ArrayLike<number>,
  total: number,
  least: ArrayLike<number>,
  most: ArrayLike<number>,
): Int32Array {
  const counts = Int32Array.from(targets, (target, item) =>
    Math.min(Math.max(Math.floor(target), least[item]), most[item]),
  )
  let left = total - counts.reduce((sum, cells) => sum + cells, 0)
  const step = Math.sign(left)
  const costs = new Float64Array(counts.length)
  const cheapest = new Heap((a, b) => (costs[a] - costs[b] || a - b) < 0)
  const offer = (item: number) => {
    const next = counts[item] + step
    if (next < least[item] || next > most[item]) return
    const miss = Math.abs(next - targets[item])
    costs[item] = miss - Math.abs(counts[item] - targets[item]) + (1e-10 * miss) / areaTolerance(targets[item])
    cheapest.push(item)
  }
  counts.forEach((_, item) => offer(item))
  for (; left !== 0 && cheapest.size; left -= step) {
    const item = cheapest.pop()
    counts[item] += step
    offer(item)
  }
  return counts
}

/** How far, in cells, a region may be from its exact share of `target` cells. */
export const areaTolerance = (target: number): number => Math.max(1.5, 0.03 * target)

/** The least area error that whole cells allow, with one cell at least for each item. */
export function areaFloor(shares: ArrayLike<number>, cellCount: number): number {
  const targets = Array.from(shares, (share) => share * cellCount)
  const everyItem = (cells: number) => targets.map(() => cells)
  return areaError(apportion(targets, cellCount, everyItem(1), everyItem(cellCount)), shares, cellCount)
}

// Nmap's "equal weight" method (Duarte et al. 2014): cut the rectangle across its longer side, with the sites in their
// order along it, where the two halves weigh most nearly the same; give each its share of the area; and repeat.
import { cumsum, leastIndex, sum } from 'd3-array'
import { rectangle } from './polygons'
import { startingSites } from './sites'

function bisect(sites, weights, { rows, cols }) {
  const polygons = []
  function divide(items, low, high) {
    if (items.length === 1) return void (polygons[items[0]] = rectangle(...low, ...high))
    const axis = high[0] - low[0] >= high[1] - low[1] ? 0 : 1
    const ordered = [...items].sort((a, b) => sites[a][axis] - sites[b][axis])
    const total = sum(items, (item) => weights[item])
    const shares = cumsum(ordered.slice(0, -1), (item) => weights[item] / total)
    const last = leastIndex(shares, (share) => Math.abs(share - 0.5))
    const cut = low[axis] + shares[last] * (high[axis] - low[axis])
    divide(ordered.slice(0, last + 1), low, high.with(axis, cut))
    divide(ordered.slice(last + 1), low.with(axis, cut), high)
  }
  divide([...weights.keys()], [0, 0], [cols, rows])
  return polygons
}

export const bisection = (dataset, grid, random) =>
  startingSites(dataset, grid, random).map((sites) => bisect(sites, dataset.weights, grid))

// Distance Preservation Quality (Barthel et al. 2023): how like an item those around it on the grid are, from 0 to 1.
import { mean } from 'd3-array'
import { regionsOf } from '@core/model/map'

const POWER = 16

/** The norm of the gains: how far the mean δ to the first k of each item's others falls below the mean of all. */
function normOfGains(orderedRows) {
  const meanToFirst = new Float64Array(orderedRows[0].length)
  for (const row of orderedRows) {
    let total = 0
    row.forEach((delta, at) => (meanToFirst[at] += (total += delta) / (at + 1)))
  }
  const gains = meanToFirst.map((value) => Math.max(0, 1 - value / meanToFirst.at(-1)))
  return gains.reduce((total, gain) => total + gain ** POWER, 0) ** (1 / POWER)
}

/** It is defined for one cell to an item. A larger region counts as its centre. */
export function dpq16({ labels: { length: n }, dissimilarity }, map) {
  const regions = regionsOf(map, n)
  const x = regions.map((region) => mean(region, (cell) => cell % map.cols))
  const y = regions.map((region) => mean(region, (cell) => Math.floor(cell / map.cols)))
  const rowsOrderedBy = (distance) =>
    regions.map((_, r) =>
      [...regions.keys()]
        .filter((s) => s !== r)
        .map((s) => [distance(r, s), dissimilarity[r * n + s]])
        .sort((a, b) => a[0] - b[0] || a[1] - b[1])
        .map(([, delta]) => delta),
    )
  const onGrid = rowsOrderedBy((r, s) => (x[r] - x[s]) ** 2 + (y[r] - y[s]) ** 2)
  return normOfGains(onGrid) / normOfGains(rowsOrderedBy(() => 0))
}

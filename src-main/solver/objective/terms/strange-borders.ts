import { strangestBorders } from '@core/measure/borders'
import { sharesNearer } from '@core/measure/strangeness'
import type { Dataset } from '@core/model/dataset'
import { sideNeighbours } from '@core/model/grid'
import { crowdingOf } from '@core/schedule/default-work'
import { nearestOf } from '../../problem/nearest'
import { borderCost } from '../forms/border'
import type { TermMaker } from '../term'
import { soughtPairs } from './neighbours'

/** An item's side of the strangeness is known at its nearest few and at about this many others, and interpolated. */
const KNOWN_OTHERS = 64
/** That of a pair with no δ: the same as of a random pair. */
const UNKNOWN = 0.5

/**
 * Strangeness is a share of all the items, so among thousands a border with one's fiftieth nearest would cost next to
 * nothing. On a crowded map the price is therefore higher, by up to this many times itself.
 */
const GROWTH = 3

type Strangeness = (r: number, s: number) => number

function interpolatedStrangeness(dataset: Dataset): Strangeness {
  const { dissimilarity } = dataset
  const n = dataset.labels.length
  const stride = Math.ceil(n / KNOWN_OTHERS)
  const curves: { deltas: number[]; shares: number[] }[] = []
  const curveOf = (r: number) => {
    const spread = Array.from({ length: Math.ceil(n / stride) }, (_, at) => at * stride)
    const others = [...nearestOf(dataset, r), ...spread.filter((s) => s !== r && dissimilarity[r * n + s] >= 0)]
    others.sort((a, b) => dissimilarity[r * n + a] - dissimilarity[r * n + b])
    return { deltas: others.map((s) => dissimilarity[r * n + s]), shares: sharesNearer(dataset, r, others) }
  }
  const shareNearer = (r: number, delta: number) => {
    const { deltas, shares } = (curves[r] ??= curveOf(r))
    let low = 0
    for (let high = deltas.length - 1; low < high;) {
      const middle = (low + high) >> 1
      if (deltas[middle] < delta) low = middle + 1
      else high = middle
    }
    if (low === 0 || deltas[low] <= delta) return shares[low]
    return shares[low] - ((shares[low] - shares[low - 1]) * (deltas[low] - delta)) / (deltas[low] - deltas[low - 1])
  }
  return (r, s) => {
    const delta = dissimilarity[r * n + s]
    return delta >= 0 ? (shareNearer(r, delta) + shareNearer(s, delta)) / 2 : UNKNOWN
  }
}

/** The weights are part of it, so it is kept by dataset and not by matrix. */
const known = new WeakMap<Dataset, Strangeness>()

/** The strangeness along all borders, over the length that square regions would have. It is about the border error. */
export const strangeBorders: TermMaker<'strangeBorders'> = ({ n, dataset, targets }, prices) => {
  if (!soughtPairs(dataset).length) return null
  if (!known.has(dataset)) known.set(dataset, interpolatedStrangeness(dataset))
  const strangeness = known.get(dataset)!
  const price =
    (prices.price * (1 + GROWTH * crowdingOf(n))) / targets.reduce((length, size) => length + 2 * Math.sqrt(size), 0)
  return {
    ...borderCost('strange borders', (r, s) => price * strangeness(r, s)),
    faults: ({ map, regions }, mostCells) =>
      strangestBorders(dataset, map)
        .filter(({ length }) => length <= mostCells)
        .map(({ r, s }) => ({
          key: r * n + s,
          cells: regions[r].filter((cell) => sideNeighbours(map, cell).some((next) => map.cells[next] === s)),
        })),
  }
}

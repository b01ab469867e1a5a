import { nearnessOf, nearPairs } from '@core/measure/nearness'
import type { Pair } from '@core/measure/borders'
import type { Dataset } from '@core/model/dataset'
import type { Bounds } from '@core/model/hull'
import { Linear } from '../../milp/linear'
import { nearestOf } from '../../problem/nearest'
import { NONE } from '../../problem/problem'
import { openBorders } from '../forms/border'
import type { MapView } from '../map-view'
import type { TermMaker } from '../term'
import { knob } from '../../problem/knob'

/** A plane has room for fewer than three borders to an item. Where ties make far more pairs near, each keeps this many. */
const MOST_PAIRS_TO_AN_ITEM = 6

const known = new WeakMap<Float64Array, Pair[]>()

/** The near pairs that a search tries to make touch, with r > s. */
export function soughtPairs(dataset: Dataset): Pair[] {
  if (!known.has(dataset.dissimilarity)) {
    const n = dataset.labels.length
    const { count, isNear } = nearnessOf(dataset)
    const keys = new Set<number>()
    if (count <= MOST_PAIRS_TO_AN_ITEM * n)
      nearPairs(dataset).forEach((s, at, pairs) => at % 2 && keys.add(pairs[at - 1] * n + s))
    else
      for (let r = 0; r < n; r++)
        for (const s of nearestOf(dataset, r).slice(0, MOST_PAIRS_TO_AN_ITEM))
          if (isNear(r, s)) keys.add(Math.max(r, s) * n + Math.min(r, s))
    known.set(
      dataset.dissimilarity,
      [...keys].map((key) => ({ r: Math.floor(key / n), s: key % n })),
    )
  }
  return known.get(dataset.dissimilarity)!
}

/** The cells between two bounding boxes, along a shortest path. */
export const gapBetween = (a: Bounds, b: Bounds): number =>
  Math.max(0, Math.max(0, a.left - b.right, b.left - a.right) + Math.max(0, a.top - b.bottom, b.top - a.bottom) - 1)

/**
 * Near pairs that do not touch. A lost pair has a fixed cost, and a further one that grows with the gap between the two,
 * ever more slowly: that draws together a pair that could still meet, and gives up on one that cannot.
 */
export const neighbours: TermMaker = ({ n, dataset, targets, goal }) => {
  const pairs = goal.objective === 'readable' ? soughtPairs(dataset) : []
  if (!pairs.length) return null
  const lossCost = knob('loss', 0.15) / pairs.length
  const gapCost = knob('gap', 0.1) / pairs.length
  const sideOf = (item: number) => Math.sqrt(Math.max(1, targets[item]))
  const halfGapOf = (a: number, b: number) => (knob('halfGap', 1) * (a + b)) / 2
  const costIfLost = ({ bounds }: MapView, { r, s }: Pair) => {
    const gap = gapBetween(bounds[r], bounds[s])
    return lossCost + (gapCost * gap) / (gap + halfGapOf(sideOf(r), sideOf(s)))
  }
  const lengthsIn = ({ borders }: MapView) => new Map(borders.map(({ r, s, length }) => [r * n + s, length]))
  return {
    name: 'neighbours',
    cost: {
      of(view) {
        const lengths = lengthsIn(view)
        return pairs.reduce((sum, pair) => sum + (lengths.has(pair.r * n + pair.s) ? 0 : costIfLost(view, pair)), 0)
      },
      // The gaps are held as they are.
      linear(repair) {
        const { milp, start } = repair
        const [lengths, open] = [lengthsIn(start), openBorders(repair)]
        const cost = new Linear()
        for (const pair of pairs) {
          const key = pair.r * n + pair.s
          const length = open.get(key)
          if (length && milp.atStart(length) === (lengths.get(key) ?? 0))
            cost.add(milp.positivePart(length.times(-1, 1)), costIfLost(start, pair))
        }
        return cost
      },
    },
    load(kernel, { blocks, blockOf, mobileCount, search }) {
      const between = new Map<number, { a: number; b: number; count: number; sides: number; smallerSides: number }>()
      for (const { r, s } of pairs) {
        const [a, b] = [Math.min(blockOf[r], blockOf[s]), Math.max(blockOf[r], blockOf[s])]
        if (a === b || a === NONE || a >= mobileCount) continue
        const sums = between.get(a * n + b) ?? { a, b, count: 0, sides: 0, smallerSides: 0 }
        between.set(a * n + b, sums)
        sums.count++
        sums.sides += halfGapOf(sideOf(r), sideOf(s))
        sums.smallerSides += Math.min(sideOf(r), sideOf(s))
      }
      const listed = [...between.values()]
      const soft = search === 'boxes' ? knob('boxLoss', 1) : 1
      kernel.call('addNeighbours', {
        blockCount: blocks.length,
        first: listed.map(({ a }) => a),
        second: listed.map(({ b }) => b),
        lossCosts: listed.map(({ count }) => count * lossCost * soft),
        gapCosts: listed.map(({ count }) => count * (gapCost + lossCost * (1 - soft))),
        halfGaps: listed.map(({ count, sides }) => sides / count),
        sureLengths: listed.map(({ smallerSides }) => knob('sure', 0.2) * smallerSides),
        mostGain: search === 'boxes' ? knob('gainN', 0.05) : Infinity,
      })
    },
  }
}

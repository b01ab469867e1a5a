// The form of a cost for each side of a cell that two regions share.
import { sideNeighbours } from '@core/model/grid'
import { Linear } from '../../milp/linear'
import type { Milp } from '../../milp/milp'
import { meanBetween, samplesOf } from '../../problem/part'
import { oncePerRepair, type Term } from '../term'

/** As `Term.mostGain` in term.kernel.ts. */
const MOST_GAIN_OF_BOXES = 0.015

type Takers = [item: number, takes: Linear][]

/** For two cells, the product of each taker of one with each of the other. They are tied by their sums, as in a transport. */
function products(milp: Milp, first: Takers, second: Takers): Linear[][] {
  const [leftOfFirst, leftOfSecond] = [first, second].map((takers) => takers.map(([, takes]) => takes.times(1)))
  return first.map(([, a], row) =>
    second.map(([, b], col) => {
      const isLast = row === first.length - 1 || col === second.length - 1
      const product = isLast
        ? milp.merged(row === first.length - 1 ? leftOfSecond[col] : leftOfFirst[row])
        : milp.continuous(0, 1, milp.atStart(a) * milp.atStart(b))
      if (isLast) milp.require(product, 0)
      leftOfFirst[row].add(product, -1)
      leftOfSecond[col].add(product, -1)
      return product
    }),
  )
}

/** By r · n + s with r > s: the length of border along the sides of the free cells. Other borders cannot change. */
export const openBorders = oncePerRepair(({ milp, start, regions }) => {
  const n = start.regions.length
  const takers = new Map<number, Takers>()
  for (const { item, open, takes } of regions)
    open.forEach((cell, at) => takers.set(cell, [...(takers.get(cell) ?? []), [item, takes[at]]]))
  const lengths = new Map<number, Linear>()
  for (const [cell, own] of takers)
    for (const next of sideNeighbours(start.map, cell)) {
      if (start.map.cells[next] < 0 || (takers.has(next) && next < cell)) continue
      const others = takers.get(next) ?? [[start.map.cells[next], new Linear(1)]]
      products(milp, own, others).forEach((row, at) =>
        row.forEach((product, other) => {
          const [r, s] = [own[at][0], others[other][0]]
          const pair = Math.max(r, s) * n + Math.min(r, s)
          if (r !== s) lengths.set(pair, (lengths.get(pair) ?? new Linear()).add(product))
        }),
      )
    }
  return lengths
})

export const borderCost = (name: string, priceOf: (r: number, s: number) => number): Term => ({
  name,
  cost: {
    of: ({ borders }) => borders.reduce((sum, { r, s, length }) => sum + length * priceOf(r, s), 0),
    linear(repair) {
      const n = repair.start.regions.length
      return Linear.sum(
        [...openBorders(repair)].map(([pair, length]) => length.times(priceOf(Math.floor(pair / n), pair % n))),
      )
    },
  },
  load(kernel, { blocks, search }) {
    const samples = samplesOf(blocks)
    kernel.call('addBorderPrices', {
      blockCount: blocks.length,
      priceOf: (a, b) => meanBetween(samples[a], samples[b], priceOf),
      mostGain: search === 'boxes' ? MOST_GAIN_OF_BOXES : Infinity,
    })
  },
})

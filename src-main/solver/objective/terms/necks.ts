import type { TermMaker } from '../term'
import { knob } from '../../problem/knob'

/** A region smaller than the first may be one cell thin for nothing. From the second on, a neck has its whole price. */
const [THIN_SIZE, LARGE_SIZE] = [12, 40]

function necksAlong(region: number[], lineOf: (cell: number) => number, step: number): number {
  const own = new Set(region)
  const [lengths, joints] = [new Map<number, number>(), new Map<number, number>()]
  for (const cell of region) {
    const line = lineOf(cell)
    lengths.set(line, (lengths.get(line) ?? 0) + 1)
    if (own.has(cell + step) && lineOf(cell + step) === line + 1) joints.set(line, (joints.get(line) ?? 0) + 1)
  }
  const ends = [Math.min(...lengths.keys()), Math.max(...lengths.keys())]
  const tips = ends.filter((line) => lengths.get(line) === 1).length
  return [...joints.values()].filter((cells) => cells === 1).length - tips
}

/**
 * The places where two rows or two columns of a region are joined by one cell only. A tip of one cell is no neck, since
 * every new line starts as one; a longer spike has a neck for each further cell.
 */
export const necksOf = (region: number[], cols: number): number =>
  necksAlong(region, (cell) => Math.floor(cell / cols), cols) + necksAlong(region, (cell) => cell % cols, 1)

/** Necks in regions that are large enough to do without. Repairs are blind to them. */
export const necks: TermMaker = ({ n, grid, targets, goal }) => {
  if (goal.objective !== 'readable') return null
  const largeness = (size: number) =>
    Math.max(0, Math.min(1, (size - knob('thin', THIN_SIZE)) / (knob('large', LARGE_SIZE) - THIN_SIZE)))
  const prices = targets.map((size) => (knob('neck', 0.06) * goal.tidiness * largeness(size) ** 2) / n)
  return {
    name: 'necks',
    cost: {
      of: ({ regions }) =>
        prices.reduce((sum, price, item) => sum + (price && price * necksOf(regions[item], grid.cols)), 0),
    },
    load(kernel, { search, blocks }) {
      if (search === 'cells') kernel.call('addNecks', { prices: blocks.map(([item]) => prices[item]) })
    },
  }
}

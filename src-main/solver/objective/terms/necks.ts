import { boundsOf } from '@core/model/hull'
import type { TermMaker } from '../term'

/** A region smaller than the first may be one cell thin for nothing. From the second on, a neck has its whole price. */
const [THIN_SIZE, LARGE_SIZE] = [12, 40]
/** As `Term.mostGain` in term.kernel.ts. Other costs draw a spike in too, so this term need not be asked first. */
const MOST_GAIN = 0.03

/** `starts` and `ends` are those of the region's one run in each line that it spans. */
function necksAlong(starts: number[], ends: number[]): number {
  let joints = 0
  for (let line = 1; line < starts.length; line++)
    if (Math.min(ends[line - 1], ends[line]) === Math.max(starts[line - 1], starts[line])) joints++
  return joints - Number(starts[0] === ends[0]) - Number(starts.at(-1) === ends.at(-1))
}

/**
 * The places where two rows or two columns of a region are joined by one cell only. A tip of one cell is no neck, since
 * every new line starts as one; a longer spike has a neck for each further cell.
 */
export function necksOf(region: number[], cols: number): number {
  const { top, bottom, left, right } = boundsOf(region, cols)
  const lines = (count: number, fill: number) => Array<number>(count).fill(fill)
  const [rowStarts, rowEnds] = [lines(bottom - top + 1, Infinity), lines(bottom - top + 1, 0)]
  const [colStarts, colEnds] = [lines(right - left + 1, Infinity), lines(right - left + 1, 0)]
  for (const cell of region) {
    const row = Math.floor(cell / cols) - top
    const col = (cell % cols) - left
    rowStarts[row] = Math.min(rowStarts[row], col)
    rowEnds[row] = Math.max(rowEnds[row], col)
    colStarts[col] = Math.min(colStarts[col], row)
    colEnds[col] = Math.max(colEnds[col], row)
  }
  return necksAlong(rowStarts, rowEnds) + necksAlong(colStarts, colEnds)
}

/** Necks in regions that are large enough to do without. Repairs are blind to them. */
export const necks: TermMaker<'necks'> = ({ n, grid, targets, goal }, { price }) => {
  const largeness = (size: number) => Math.max(0, Math.min(1, (size - THIN_SIZE) / (LARGE_SIZE - THIN_SIZE)))
  const prices = targets.map((size) => (price * goal.tidiness * largeness(size) ** 2) / n)
  return {
    name: 'necks',
    cost: {
      of: ({ regions }) => prices.reduce((sum, own, item) => sum + (own && own * necksOf(regions[item], grid.cols)), 0),
    },
    load(kernel, { search, blocks }) {
      if (search === 'cells')
        kernel.call('addNecks', { prices: blocks.map(([item]) => prices[item]), mostGain: MOST_GAIN })
    },
  }
}

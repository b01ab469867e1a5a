import { cornerCount, cornersAt } from '@core/measure/shape'
import type { GridSize } from '@core/model/grid'
import type { Region } from '../../milp/assignment'
import { Linear } from '../../milp/linear'
import type { Milp } from '../../milp/milp'
import type { TermMaker } from '../term'

/** By which of a cell's eight neighbours a region holds, in reading order: the corners that it gains with the cell. */
const CORNERS_GAINED = Array.from({ length: 256 }, (_, held) => {
  const [nw, n, ne, w, e, sw, s, se] = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => ((held >> bit) & 1) - 1)
  const round = (cell: number) =>
    cornersAt(nw, n, w, cell) + cornersAt(n, ne, cell, e) + cornersAt(w, cell, sw, s) + cornersAt(cell, e, s, se)
  return round(0) - round(-1)
})

/**
 * The corners of an outline, less those that cannot change. At each point of the grid, nw − ne − sw + se is ±1 at a
 * corner and otherwise 0; it sums to 0 over the grid, so the positive values are half of the corners.
 */
function linearCorners(milp: Milp, { open, holds }: Region, { rows, cols }: GridSize): Linear {
  const at = (row: number, col: number) =>
    row < 0 || col < 0 || row >= rows || col >= cols ? new Linear() : holds(row * cols + col)
  const points = open.flatMap((cell) => [0, 1, cols + 1, cols + 2].map((on) => cell + Math.floor(cell / cols) + on))
  const total = new Linear()
  for (const point of new Set(points)) {
    const [row, col] = [Math.floor(point / (cols + 1)), point % (cols + 1)]
    const turn = at(row, col).minus(at(row - 1, col))
    total.add(milp.positivePart(turn.add(at(row, col - 1), -1).add(at(row - 1, col - 1))), 2)
  }
  return total
}

/** Each corner of an outline. A staircase adds nothing to a perimeter, so this is what keeps borders straight. */
export const corners: TermMaker<'corners'> = ({ n, grid, cellCount, goal }, prices) => {
  const price = (prices.price * goal.tidiness) / Math.sqrt(n * cellCount)
  return {
    name: 'corners',
    cost: {
      of: ({ map }) => price * cornerCount(map),
      linear: ({ milp, regions }) =>
        Linear.sum(regions.map((region) => linearCorners(milp, region, grid))).times(price),
    },
    load(kernel, { search }) {
      if (search === 'cells')
        kernel.call('addCorners', {
          costsOfGaining: CORNERS_GAINED.map((gained) => price * gained),
          mostGain: Infinity,
        })
    },
  }
}

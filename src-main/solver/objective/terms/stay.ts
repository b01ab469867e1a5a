import { boundsOf } from '@core/model/hull'
import { regionsOf } from '@core/model/map'
import { Linear } from '../../milp/linear'
import { rectangleOf } from '../../problem/part'
import { NONE } from '../../problem/problem'
import type { TermMaker } from '../term'

/** At the middle of the range of `stay`, the cost of moving every cell. The readable objective has more to gain by a move. */
const PRICES = { readable: 1.2, distance: 0.25 }
/** At a stay of 1, the price is this many times that at 0.5, and not infinite. */
const FIRMEST = 50

/** Each cell that goes from its former item to another. */
export const stay: TermMaker = ({ grid, cellCount, former, goal }) => {
  if (!former) return null
  const { cells } = former
  const price = (PRICES[goal.objective] * former.stay) / (1 + 1 / FIRMEST - former.stay) / cellCount
  const strays = (cell: number, item: number) => cells[cell] !== NONE && cells[cell] !== item
  return {
    name: 'stay',
    cost: {
      of: ({ map }) => price * map.cells.reduce((sum, item, cell) => sum + Number(strays(cell, item)), 0),
      linear: ({ regions }) =>
        Linear.sum(regions.flatMap(({ item, open, takes }) => takes.filter((_, at) => strays(open[at], item)))).times(
          price,
        ),
    },
    load(kernel, { blocks, blockOf }) {
      const formerOwners = cells.map((item) => (item === NONE ? NONE : blockOf[item]))
      const regions = regionsOf({ ...grid, cells: formerOwners }, blocks.length)
      const homes = regions.map((region) => rectangleOf(boundsOf(region.length ? region : [0], grid.cols)))
      const densities = homes.map(
        ([left, top, right, bottom], block) => regions[block].length / (right - left) / (bottom - top),
      )
      kernel.call('addStay', { price, formerOwners, homes: homes.flat(), densities })
    },
  }
}

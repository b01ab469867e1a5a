import { boundsOf } from '@core/model/hull'
import { regionsOf } from '@core/model/map'
import { Linear } from '../../milp/linear'
import { rectangleOf } from '../../problem/part'
import { NONE } from '../../problem/problem'
import type { TermMaker } from '../term'

/** At a stay of 1, the price is this many times that at 0.5, and not infinite. */
const FIRMEST = 50

/** Each cell that goes from its former item to another. */
export const stay: TermMaker<'stay'> = ({ grid, cellCount, former }, prices) => {
  if (!former) return null
  const { cells } = former
  const price = (prices.price * former.stay) / (1 + 1 / FIRMEST - former.stay) / cellCount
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
      kernel.call('addStay', { price, formerOwners, homes: homes.flat(), densities, mostGain: Infinity })
    },
  }
}

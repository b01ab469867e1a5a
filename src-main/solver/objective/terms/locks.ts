import { boundsOf } from '@core/model/hull'
import { rectangleOf, type Rectangle } from '../../problem/part'
import { NONE } from '../../problem/problem'
import type { TermMaker } from '../term'

/** The cost to a layout of a pin that lies a whole grid away from its item's box, for a map of one item. */
const PRICE_OF_MISSING = 12
/** No box misses it. */
const NO_PINS: Rectangle = [1e9, 1e9, -1e9, -1e9]

/** Locked cells keep their item, and frozen regions take no others. Repairs never free a locked cell. */
export const locks: TermMaker<'locks'> = ({ n, grid, locked, frozen, seeds }) => ({
  name: 'locks',
  constraint: {
    holds: ({ cells }) =>
      cells.every((owner, cell) => (locked[cell] === NONE ? !frozen[owner] : owner === locked[cell])),
  },
  load(kernel, { blocks, blockOf, search }) {
    const pinned = blocks.map((): number[] => [])
    const lockedCells: number[] = []
    for (let cell = 0; cell < locked.length; cell++) {
      const item = locked[cell] === NONE && search === 'boxes' ? seeds[cell] : locked[cell]
      if (item === NONE || blockOf[item] === NONE) continue
      pinned[blockOf[item]].push(cell)
      lockedCells.push(cell)
    }
    if (!lockedCells.length) return
    kernel.call('addLocks', {
      lockedCells,
      frozenBlocks: [...blocks.keys()].filter((block) => frozen[blocks[block][0]]),
      pinRectangles: pinned.flatMap((cells) => (cells.length ? rectangleOf(boundsOf(cells, grid.cols)) : NO_PINS)),
      mostGain: Infinity,
      priceOfMissing: PRICE_OF_MISSING / Math.sqrt(n) / (grid.rows + grid.cols),
    })
  },
})

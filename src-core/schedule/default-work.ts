// How much work the default schedule does. The benchmark's `reading`, `distance` and `speed` sections chose these.
import type { GridSize } from '../model/grid'
import type { Objective } from '../objective/objective'

/** Few items make a start cheap and its outcome a matter of luck, so they get many. These are items summed over starts. */
const ITEMS_IN_STARTS = 500
const MOST_STARTS = 24
/** Each start also has to be drawn in cells. These are cells summed over starts. */
const CELLS_IN_STARTS = 1.6e6

/** A sweep takes time for each item. Few items get as many sweeps as fit into the same time, up to a most. */
const ITEMS_IN_SWEEPS = 64_000
const SWEEPS = { least: 1100, most: 4000 }
/** From this many items on, sweeps grow fewer, so that the time grows no faster than the items. */
const MANY_ITEMS = 500

/** Each repair has the whole map measured again. So many items get none: a repair would gain too little for its time. */
const REPAIRS = 2
const MOST_ITEMS_REPAIRED = 400

function sweepsFor({ annealing: { sweeps } }: Objective, itemCount: number): number {
  if (itemCount <= sweeps.upTo) return Math.min(sweeps.most, sweeps.inAll / itemCount)
  const thinning = Math.min(1, Math.sqrt(Math.sqrt(MANY_ITEMS / itemCount)))
  return Math.min(SWEEPS.most, Math.max(SWEEPS.least * thinning, ITEMS_IN_SWEEPS / itemCount))
}

export function defaultWork(objective: Objective, itemCount: number, { rows, cols }: GridSize) {
  const starts = Math.min(MOST_STARTS, ITEMS_IN_STARTS / itemCount, CELLS_IN_STARTS / (rows * cols))
  return {
    starts: 2 * Math.max(1, Math.floor(starts / 2)),
    sweeps: 20 * Math.round(sweepsFor(objective, itemCount) / 20),
    repairs: itemCount <= MOST_ITEMS_REPAIRED ? REPAIRS : 0,
  }
}

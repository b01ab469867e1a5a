// How much work the default schedule does. The benchmark's `means` and `distance` sections chose these.
import type { GridSize } from '../model/grid'
import type { Objective } from '../objective/objective'

/** Few items make a start cheap and its outcome a matter of luck, so they get many. These are items summed over starts. */
const ITEMS_IN_STARTS = 500
const MOST_STARTS = 24
/** Each start also has to be drawn in cells. These are cells summed over starts. */
const CELLS_IN_STARTS = 1.6e6

/** Each repair has the whole map measured again, so these are items summed over repairs. More gain too little. */
const ITEMS_IN_REPAIRS = 400
const MOST_REPAIRS = 2

/** A crowd gets this share fewer sweeps, so that the time grows no faster than the items. */
const THINNING = 0.28
const HALF_A_CROWD = 700

/** Rises smoothly from 0 for a few items to 1 for thousands. All that differs on a crowded map follows this one curve. */
export const crowdingOf = (itemCount: number): number => itemCount ** 2 / (itemCount ** 2 + HALF_A_CROWD ** 2)

export function defaultWork(objective: Objective, itemCount: number, { rows, cols }: GridSize) {
  const starts = Math.min(MOST_STARTS, ITEMS_IN_STARTS / itemCount, CELLS_IN_STARTS / (rows * cols))
  const { least, shared } = objective.annealing.sweeps
  const sweeps = (least + shared / Math.max(10, itemCount)) * (1 - THINNING * crowdingOf(itemCount))
  return {
    starts: 2 * Math.max(1, Math.floor(starts / 2)),
    sweeps: 20 * Math.round(sweeps / 20),
    repairs: Math.min(MOST_REPAIRS, Math.floor(ITEMS_IN_REPAIRS / itemCount)),
  }
}

import type { GridSize } from '../model/grid'
import { makeStage, type Stage } from '../model/schedule'
import type { Settings } from '../model/settings'

/** The paper's first grid has 100 cells. It grows so that an item has three on average; the paper's Morse has 3.8. */
const FIRST_CELLS = 100
const CELLS_PER_ITEM = 3

/** The three rounds of LNS in the paper's section 4, each with its α as a factor of the one before. */
const ROUNDS = [
  { mu: 4, iterations: 100, factor: 1 },
  { mu: 8, iterations: 50, factor: 0.85 },
  { mu: 16, iterations: 25, factor: 0.95 },
]

/** Branch-and-bound nodes, where the paper gives CPLEX five minutes. */
const SEED_BUDGET = 200
const REPAIR_BUDGET = 200

const cellsOf = ({ rows, cols }: GridSize) => rows * cols

/** The grid that is coarser by the least whole factor, or the same if there is none that keeps `least` cells. */
function coarser(grid: GridSize, least: number): GridSize {
  for (let factor = 2; cellsOf(grid) / factor ** 2 >= least; factor++)
    if (grid.rows % factor === 0 && grid.cols % factor === 0)
      return { rows: grid.rows / factor, cols: grid.cols / factor }
  return grid
}

/** Section 4 of the paper: on 40×40, the seeded start on 10×10 and then LNS on 10×10, 20×20 and 40×40. */
export function paperSchedule({ grid, alpha, beta }: Settings, itemCount: number): Stage[] {
  const least = Math.max(FIRST_CELLS, CELLS_PER_ITEM * itemCount)
  const middle = coarser(grid, least)
  const grids = [coarser(middle, least), middle, grid]
  const rounds = ROUNDS.map(({ mu, iterations, factor }, round) =>
    makeStage('lns', grids[round], {
      mu,
      iterations,
      model: beta === null ? 'alpha' : 'beta',
      // The run's own α or β takes the place of the paper's factors.
      bound: alpha === null && beta === null ? { value: factor, relative: true } : null,
      budget: REPAIR_BUDGET,
    }),
  )
  return [makeStage('seed', grids[0], { model: 'beta', budget: SEED_BUDGET }), ...rounds]
}

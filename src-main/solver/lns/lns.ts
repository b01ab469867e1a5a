import type { CellMap } from '@core/model/map'
import type { RepairCounts } from '@core/model/run'
import type { Assessed } from '../objective/assess'
import type { Problem } from '../problem/problem'
import type { StageContext } from '../search/stage-context'
import { improvement, incumbentOf, type Incumbent } from './incumbent'

export interface Operators {
  /** The cells to free; null if it sees nothing left to mend. */
  destroy(incumbent: Incumbent): number[] | null
  /** A map that differs only in those cells; null if none was found. */
  repair(incumbent: Incumbent, free: number[]): Promise<CellMap | null>
}

/** Large neighbourhood search: free some cells, give them out again, and keep the map if it is better. */
export async function searchNeighbourhoods(
  problem: Problem,
  start: Assessed,
  iterations: number,
  { destroy, repair }: Operators,
  { report, secondsLeft }: StageContext,
): Promise<{ best: Assessed; repairs: RepairCounts }> {
  const repairs: RepairCounts = { solved: 0, kept: 0, failed: 0 }
  let best = start
  let incumbent = incumbentOf(problem, best)
  for (let done = 1; done <= iterations && secondsLeft() > 0; done++) {
    const free = destroy(incumbent)
    if (!free) break
    const repaired = await repair(incumbent, free)
    repairs[repaired ? 'solved' : 'failed']++
    const better = repaired && improvement(problem, best, repaired)
    if (better) {
      repairs.kept++
      incumbent = incumbentOf(problem, (best = better))
    }
    report(done / iterations, better ?? undefined)
  }
  return { best, repairs }
}

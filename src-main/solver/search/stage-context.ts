import type { CellMap } from '@core/model/map'
import type { Proof, RepairCounts } from '@core/model/run'
import type { Stage } from '@core/model/schedule'
import type { Assessed } from '../objective/assess'
import type { Problem } from '../problem/problem'
import type { Random } from '../problem/random'

export interface StageContext {
  random: Random
  /** Tells how far the work is, 0 to 1, and hands out a better valid map: a worker can be ended at any time. */
  report: (fraction: number, best?: Assessed) => void
  /** What is left of the user's time limit; Infinity with none. Nothing else may read the clock. */
  secondsLeft: () => number
}

export interface StageOutcome {
  best: Assessed
  notices: string[]
  repairs: RepairCounts | null
  proof: Proof | null
}

/** Runs in a worker. `map` is valid for `problem`, and so is the outcome, which is never worse. */
export type StageRunner = (problem: Problem, stage: Stage, map: CellMap, context: StageContext) => Promise<StageOutcome>

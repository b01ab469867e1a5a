// The one way to the solver, for the library's functions, the command and the app. Each hands in its own workers.
import { frontierProblem } from '@core/check/frame-problems'
import { InputError } from '@core/model/errors'
import type { SeriesCall, SeriesProgress } from '@core/protocol/bridge'
import type { FrontierProgress, FrontierRequest } from '@core/protocol/frontier'
import type { SolveProgress, SolveRequest } from '@core/protocol/solve'
import { traceFrontier } from '../../solver/frontier'
import { solveSeries, type SeriesOptions } from '../../solver/series'
import { solve, type SolverPool } from '../../solver/solve'

/** Where a run is done, and how it is watched. */
export interface Work<Progress> {
  pool: SolverPool
  /** Ends the run with the best that it has. If that is nothing, the run fails with Stopped. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

export const solveMap = (request: SolveRequest, { pool, ...watch }: Work<SolveProgress>) => solve(request, pool, watch)

export const solvePeriods = (
  request: SeriesCall,
  { pool, signal, onProgress }: Work<SeriesProgress>,
  trimOutline?: SeriesOptions['trimOutline'],
) =>
  solveSeries(request, pool, {
    signal,
    trimOutline,
    onProgress: (progress, period, done) => onProgress?.({ period, done, progress }),
    onPeriod: (result, period) => onProgress?.({ period, result }),
  })

export async function traceCurve(request: FrontierRequest, { pool, ...watch }: Work<FrontierProgress>) {
  const problem = frontierProblem(request)
  if (problem) throw new InputError(problem)
  return traceFrontier(request, pool, watch)
}

export const repairMap = (request: SolveRequest, { pool, signal }: Work<never>) =>
  pool.run('repair', request, { signal })

import type { SolveRequest, SolveResult } from '@core/protocol/solve'
import type { SolveOptions } from './run/run-schedule'
import type { SolverPool } from './run/step-runner'
import { solveSeries } from './series'

export type { SolveOptions, SolverPool }

/**
 * Runs the request's schedule on the pool. The map depends on the request alone, unless it is stopped or has a time
 * limit. Throws an InputError for a request that cannot be met, and Stopped if stopped before there is any map.
 */
export async function solve(
  { dataset, ...shared }: SolveRequest,
  pool: SolverPool,
  { signal, onProgress }: SolveOptions = {},
): Promise<SolveResult> {
  const [result] = await solveSeries({ ...shared, periods: [{ name: '', dataset }] }, pool, {
    signal,
    onProgress: (progress) => onProgress?.(progress),
  })
  return result!
}

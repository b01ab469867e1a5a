import { InputError } from '@core/model/errors'
import type { SolveRequest, SolveResult } from '@core/protocol/solve'
import { checkedGrid, checkPins } from './problem/check'
import { pinsOf } from './problem/from-request'
import { pinNotices } from './run/notices'
import { isUpright, orientedMap, orientedResult, uprightRequest } from './run/orientation'
import { runSchedule, type SolveOptions } from './run/run-schedule'
import type { SolverPool } from './run/step-runner'

export type { SolveOptions, SolverPool }

const isRefusal = (error: unknown) => error instanceof InputError

async function solveOriented(request: SolveRequest, pool: SolverPool, options: SolveOptions): Promise<SolveResult> {
  if (isUpright(request.settings.orientation)) return runSchedule(request, pool, options)
  const onProgress: SolveOptions['onProgress'] = (progress) =>
    options.onProgress?.({ ...progress, best: progress.best && orientedMap(request, progress.best) })
  try {
    return orientedResult(request, await runSchedule(uprightRequest(request), pool, { ...options, onProgress }))
  } catch (error) {
    if (!isRefusal(error)) throw error
    // The refusal must name the cells as the user sees them.
    return runSchedule(request, pool, options)
  }
}

/**
 * Runs the request's schedule on the pool. The map depends on the request alone, unless it is stopped or has a time
 * limit. Throws an InputError for a request that cannot be met, and Stopped if stopped before there is any map.
 */
export async function solve(request: SolveRequest, pool: SolverPool, options: SolveOptions = {}): Promise<SolveResult> {
  const { pins } = request
  const grid = checkedGrid(request)
  checkPins(request, pinsOf(request, grid), grid)
  const result = await solveOriented(request, pool, options).catch((error: unknown) => {
    if (!isRefusal(error) || !pins.some(({ kind }) => kind === 'place')) throw error
    // No map holds every place. As seeds they are held where they can be, and a notice names the rest.
    const loosened = pins.map((pin) => (pin.kind === 'place' ? { ...pin, kind: 'seed' as const } : pin))
    return solveOriented({ ...request, pins: loosened }, pool, options)
  })
  const notices = [...pinNotices(request, result.map), ...result.run.notices]
  return { ...result, run: { ...result.run, notices } }
}

import { Stopped } from '../../workers/pool'
import type { Work } from '../flow/solving'
import { withThreads } from '../node/threads'
import { AbortError } from './abort-error'
import type { Watching } from './option-types'
import type { BoxMap, Frontier, Progress } from './types'

/** How far a call is, which has `runCount` runs of the solver and has finished `done` of them. */
export const fractionOf = (
  { stage, stageCount, fraction }: { stage: number; stageCount: number; fraction: number },
  done: number,
  runCount: number,
): number => (done + (stage + Math.min(1, fraction)) / stageCount) / runCount

/** Runs `work` on threads, under the caller's signal. An error of `onProgress` stops the run, and is the call's error. */
export async function running<Result extends BoxMap | Frontier>(
  { signal, onProgress, jobs }: Watching & { jobs?: number },
  work: (work: Required<Work<Progress>>) => Promise<Result | null>,
): Promise<Result> {
  if (signal?.aborted) throw new AbortError(null, signal.reason)
  const failure = new AbortController()
  let reached = 0
  const tell = (progress: Progress) => {
    if (failure.signal.aborted) return
    reached = Math.max(reached, progress.fraction)
    try {
      onProgress?.({ ...progress, fraction: reached })
    } catch (error) {
      failure.abort(error)
    }
  }
  // This adds no listener to the caller's signal, of which Node would warn when many calls share one.
  const stop = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal
  const result = await withThreads({ jobs }, (pool) => work({ pool, signal: stop, onProgress: tell })).catch(
    (error: unknown) => {
      if (error instanceof Stopped && stop.aborted) return null
      throw error
    },
  )
  failure.signal.throwIfAborted()
  if (!result || signal?.aborted) throw new AbortError(result, signal?.reason)
  return result
}

import { InputError } from '@core/model/errors'
import type { Pin } from '@core/model/pins'
import type { PeriodData } from '@core/project/project'
import type { SolveProgress, SolveRequest, SolveResult } from '@core/protocol/solve'
import { Stopped } from '../workers/pool'
import { checkRequest } from './problem/check'
import { pinNotices } from './run/notices'
import { runOriented } from './run/orientation'
import type { SolverPool } from './run/step-runner'

export interface SeriesRequest extends Omit<SolveRequest, 'dataset'> {
  periods: PeriodData[]
  /** The period that is solved first, from `start` or afresh. The middle one keeps the chains of refits short. */
  first?: number
}

export interface SeriesOptions {
  signal?: AbortSignal
  /** `done` periods are finished, and `period` is at work. */
  onProgress?: (progress: SolveProgress, period: number, done: number) => void
  onPeriod?: (result: SolveResult, period: number) => void
  /** Gives the request without the cells of its outline that a refusal blames, or throws. */
  trimOutline?: (refusal: InputError) => SeriesRequest
}

type Results = (SolveResult | null)[]

/** One period's request. Each but the first is a refit of its neighbour on the side of the first. */
function requestFor(series: SeriesRequest, period: number, first: number, results: Results): SolveRequest {
  const { periods, outline, settings, quick } = series
  const { dataset } = periods[period]
  const neighbour = period + Math.sign(first - period)
  const before = results[neighbour]
  const start = before
    ? { mode: 'refit' as const, map: { ...before.map, labels: periods[neighbour].dataset.labels } }
    : series.start
  // A pin rests while its item is away. One that names no item of any period is left in, to be refused.
  const everyLabel = new Set(periods.flatMap((each) => each.dataset.labels))
  const present = new Set(dataset.labels)
  const pins = series.pins.filter(({ label }) => present.has(label) || !everyLabel.has(label))
  return { dataset, outline, settings, quick, pins, start }
}

const asSeed = (pin: Pin): Pin => (pin.kind === 'place' ? { ...pin, kind: 'seed' } : pin)

/**
 * One map for each period. After a stop, the periods not reached have null. A refusal is met by the first of these that
 * applies, and one time limit holds for all the tries:
 *
 * 1. If the search found no map that holds every place, that period runs again with its places as seeds.
 * 2. If the outline is at fault and may be trimmed, the series starts again within what is left of it.
 * 3. Otherwise the refusal stands.
 */
export async function solveSeries(
  given: SeriesRequest,
  pool: SolverPool,
  options: SeriesOptions = {},
): Promise<Results> {
  const { periods, first = (periods.length - 1) >> 1 } = given
  const { signal, onProgress, onPeriod, trimOutline } = options
  const end = Date.now() + 1000 * (given.settings.timeLimit ?? Infinity)
  const order = [...periods.keys()].sort((a, b) => Math.abs(a - first) - Math.abs(b - first))
  const results: Results = periods.map(() => null)
  const withSeeds = new Set<number>()
  for (let series = given, done = 0; done < order.length && !(done && signal?.aborted);) {
    const period = order[done]
    const request = requestFor(series, period, first, results)
    let isChecked = false
    try {
      checkRequest(request)
      isChecked = true
      const tried = withSeeds.has(period) ? { ...request, pins: request.pins.map(asSeed) } : request
      const found = await runOriented(tried, pool, (end - Date.now()) / (order.length - done), {
        signal,
        onProgress: (progress) => onProgress?.(progress, period, done),
      })
      const notices = [...pinNotices(request, found.map), ...found.run.notices]
      results[period] = { ...found, run: { ...found.run, notices } }
      onPeriod?.(results[period], period)
      done++
    } catch (error) {
      if (error instanceof Stopped && done) break
      if (!(error instanceof InputError)) throw error
      const refusal =
        periods.length > 1 ? new InputError(`In ${periods[period].name}: ${error.message}`, error.fault) : error
      if (isChecked && !withSeeds.has(period) && request.pins.some(({ kind }) => kind === 'place'))
        withSeeds.add(period)
      else if (refusal.fault.outline && trimOutline) {
        series = trimOutline(refusal)
        results.fill(null)
        withSeeds.clear()
        done = 0
      } else throw refusal
    }
  }
  return results
}

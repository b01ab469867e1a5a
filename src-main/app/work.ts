import { listExampleCards } from '../import/example-maps'
import { traceFrontier } from '../solver/frontier'
import { solveSeries } from '../solver/series'
import { solve } from '../solver/solve'
import type { Handlers } from './ipc'
import type { Pools } from './pools'

/** The calls that compute. The main process only directs them. */
export function workHandlers(pools: Pools) {
  const { solver, files } = pools
  const rewarm = () => pools.warm()
  return {
    solve: (request, options) => solve(request, solver, options).finally(rewarm),
    solveSeries: (request, { signal, onProgress }) =>
      solveSeries(request, solver, {
        signal,
        onProgress: (progress, period, done) => onProgress({ period, done, progress }),
        onPeriod: (result, period) => onProgress({ period, result }),
      }).finally(rewarm),
    traceFrontier: (request, options) => traceFrontier(request, solver, options).finally(rewarm),
    repair: (request, options) => solver.run('repair', request, options).finally(rewarm),

    listExamples: listExampleCards,
    loadExample: (name, options) => files.run('loadExample', name, options),
    previewImport: (request, options) => files.run('previewImport', request, options),
    readOutline: (file, options) => files.run('readOutline', file, options),
  } satisfies Partial<Handlers>
}

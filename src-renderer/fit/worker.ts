// What the Fit panel shows. All of it grows with the number of pairs, so the window leaves it to a worker.
import { misfitsOf, type Misfits } from '@core/fit/misfits'
import { fitOfPairs, type PairFit } from '@core/fit/pairs'
import { itemErrors } from '@core/measure/item-errors'
import { measureMap, type Intent } from '@core/measure/metrics'
import type { Dataset } from '@core/model/dataset'
import type { CellMap } from '@core/model/map'
import type { Metrics } from '@core/model/run'
import type { Linkage } from '@core/model/settings'

export interface AnalysisRequest {
  dataset: Omit<Dataset, 'dissimilarity'>
  /** Null for the same as before: the matrix is large, and seldom changes. */
  dissimilarity: Float64Array | null
  map: CellMap
  linkage: Linkage
  intent: Intent
  wantsErrors: boolean
}

export interface Analysis extends PairFit {
  metrics: Metrics
  misfits: Misfits
  /** Each item's distance error, if that was wanted. */
  errors: number[] | null
}

let dissimilarity: Float64Array = new Float64Array()

self.onmessage = ({ data }: MessageEvent<AnalysisRequest>) => {
  const { map, linkage, intent, wantsErrors } = data
  dissimilarity = data.dissimilarity ?? dissimilarity
  const dataset = { ...data.dataset, dissimilarity }
  const metrics = measureMap(dataset, map, linkage, intent)
  self.postMessage({
    metrics,
    misfits: misfitsOf(dataset, map, intent.hasCoasts),
    errors: wantsErrors ? itemErrors(dataset, map, linkage) : null,
    ...fitOfPairs(dataset, map, metrics),
  } satisfies Analysis)
}

import type { FeatureDistance } from '@core/model/derivation'
import type { FeatureMetric } from '@core/protocol/import'

/** An item's features; NaN for one that it lacks. */
export type Features = Float64Array

/** Turns each feature into z-scores, by the sample's standard deviation. A feature that never varies becomes 0. */
function standardise(items: Features[]): void {
  for (let feature = 0; feature < items[0].length; feature++) {
    const values = items.map((item) => item[feature]).filter((value) => !Number.isNaN(value))
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length
    const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1))
    const scale = values.some((value) => value !== values[0]) && deviation > 0 ? 1 / deviation : 0
    for (const item of items) item[feature] = (item[feature] - mean) * scale
  }
}

/** The change of each price since the last that is known, as a logarithm. */
function toReturns(items: Features[]): void {
  for (const prices of items) {
    let last = NaN
    prices.forEach((price, at) => {
      prices[at] = price > 0 ? Math.log(price / last) : NaN
      if (price > 0) last = price
    })
  }
}

interface Metric {
  name: string
  distance: FeatureDistance
  /** Changes the features of all the items before any are compared. */
  prepare?: (items: Features[]) => void
}

export const METRICS: Record<FeatureMetric, Metric> = {
  euclidean: { name: 'Standardised Euclidean', distance: 'euclidean', prepare: standardise },
  'plain-euclidean': { name: 'Plain Euclidean', distance: 'euclidean' },
  manhattan: { name: 'Standardised Manhattan', distance: 'manhattan', prepare: standardise },
  cosine: { name: 'Cosine', distance: 'cosine' },
  correlation: { name: 'Correlation', distance: 'correlation' },
  'bray-curtis': { name: 'Bray-Curtis', distance: 'bray-curtis' },
  returns: { name: 'Correlation of returns', distance: 'correlation', prepare: toReturns },
}

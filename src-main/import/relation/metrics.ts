import type { FeatureMetric } from '@core/protocol/import'

/** An item's features; NaN for one that it lacks. */
export type Features = Float64Array

/** Turns each feature into z-scores, by the sample's standard deviation. A feature that never varies becomes 0. */
export function standardise(items: Features[]): void {
  for (let feature = 0; feature < items[0].length; feature++) {
    const values = items.map((item) => item[feature]).filter((value) => !Number.isNaN(value))
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length
    const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1))
    const scale = values.some((value) => value !== values[0]) && deviation > 0 ? 1 / deviation : 0
    for (const item of items) item[feature] = (item[feature] - mean) * scale
  }
}

/** Σ |difference|^power over the features that both have, scaled up to the whole number of features. */
function powerSum(a: Features, b: Features, squared: boolean): number {
  let sum = 0
  let shared = 0
  for (let at = 0; at < a.length; at++) {
    const difference = Math.abs(a[at] - b[at])
    if (Number.isNaN(difference)) continue
    sum += squared ? difference * difference : difference
    shared++
  }
  return sum * (a.length / shared)
}

function angle(a: Features, b: Features, centred: boolean): number {
  let [meanA, meanB, shared, product, squaresA, squaresB] = [0, 0, 0, 0, 0, 0]
  for (let at = 0; centred && at < a.length; at++) {
    if (Number.isNaN(a[at] + b[at])) continue
    meanA += (a[at] - meanA) / ++shared
    meanB += (b[at] - meanB) / shared
  }
  for (let at = 0; at < a.length; at++) {
    if (Number.isNaN(a[at] + b[at])) continue
    product += (a[at] - meanA) * (b[at] - meanB)
    squaresA += (a[at] - meanA) ** 2
    squaresB += (b[at] - meanB) ** 2
  }
  return Math.max(0, 1 - product / (Math.sqrt(squaresA) * Math.sqrt(squaresB)))
}

function brayCurtis(a: Features, b: Features): number {
  let [differences, total] = [0, 0]
  for (let at = 0; at < a.length; at++) {
    if (Number.isNaN(a[at] + b[at])) continue
    differences += Math.abs(a[at] - b[at])
    total += a[at] + b[at]
  }
  return differences / total
}

interface Metric {
  name: string
  standardised: boolean
  /** NaN where it is not defined, as for two items with no feature in common. */
  between: (a: Features, b: Features) => number
}

export const METRICS: Record<FeatureMetric, Metric> = {
  euclidean: { name: 'Standardised Euclidean', standardised: true, between: (a, b) => Math.sqrt(powerSum(a, b, true)) },
  'plain-euclidean': {
    name: 'Plain Euclidean',
    standardised: false,
    between: (a, b) => Math.sqrt(powerSum(a, b, true)),
  },
  manhattan: { name: 'Standardised Manhattan', standardised: true, between: (a, b) => powerSum(a, b, false) },
  cosine: { name: 'Cosine', standardised: false, between: (a, b) => angle(a, b, false) },
  correlation: { name: 'Correlation', standardised: false, between: (a, b) => angle(a, b, true) },
  'bray-curtis': { name: 'Bray-Curtis', standardised: false, between: brayCurtis },
}

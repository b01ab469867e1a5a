import type { FeatureDistance } from '../model/derivation'

/** An item's features; NaN for one that it lacks. */
type Features = Float64Array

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
    squaresA += (a[at] - meanA) * (a[at] - meanA)
    squaresB += (b[at] - meanB) * (b[at] - meanB)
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

/** Each is NaN where it is not defined, as for two items with no feature in common. */
export const BETWEEN_FEATURES: Record<FeatureDistance, (a: Features, b: Features) => number> = {
  euclidean: (a, b) => Math.sqrt(powerSum(a, b, true)),
  manhattan: (a, b) => powerSum(a, b, false),
  cosine: (a, b) => angle(a, b, false),
  correlation: (a, b) => angle(a, b, true),
  'bray-curtis': brayCurtis,
}

// The two pairs by which a user sees at a glance whether the data was read the right way round.
import type { Dataset } from '../model/dataset'
import { quote } from '../text/words'

type LabelPair = [string, string]

/** Of pairs that tie, the heaviest, which the user knows best. Null where all pairs are equally alike, or there are none. */
export function extremePairs(dataset: Dataset): { mostAlike: LabelPair; leastAlike: LabelPair } | null {
  const { labels, weights, dissimilarity, derivation } = dataset
  const n = labels.length
  // An island is equally far from everything, which shows nothing.
  const toIslands = derivation?.basis.kind === 'neighbours' ? derivation.basis.beyond : NaN
  const nearest = { value: Infinity, weight: 0, r: 0, s: 0 }
  const furthest = { value: -Infinity, weight: 0, r: 0, s: 0 }
  for (let r = 0; r < n; r++)
    for (let s = r + 1; s < n; s++) {
      const value = dissimilarity[r * n + s]
      if (!(value <= nearest.value || value >= furthest.value) || value === toIslands) continue
      const weight = Math.min(weights[r], weights[s])
      if (value < nearest.value || (value === nearest.value && weight > nearest.weight))
        Object.assign(nearest, { value, weight, r, s })
      if (value > furthest.value || (value === furthest.value && weight > furthest.weight))
        Object.assign(furthest, { value, weight, r, s })
    }
  if (!(nearest.value < furthest.value)) return null
  return { mostAlike: [labels[nearest.r], labels[nearest.s]], leastAlike: [labels[furthest.r], labels[furthest.s]] }
}

export function describeLikeness(dataset: Dataset): string | null {
  const pairs = extremePairs(dataset)
  const both = (pair: LabelPair) => pair.map(quote).join(' and ')
  return pairs && `Most alike: ${both(pairs.mostAlike)}; least alike: ${both(pairs.leastAlike)}.`
}

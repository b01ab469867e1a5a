import type { Dataset } from '../model/dataset'
import { pickDerivation } from '../model/derivation'
import { pickGeography } from '../model/geography'
import { pickFacts } from '../model/item-facts'

/**
 * The dataset of the given items, in that order. An item may come twice. −1 stands for a new one, whose label and
 * weight the caller fills in: it has no dissimilarities, no group and no place, and places serve only if all have one.
 */
export function pickItems(dataset: Dataset, items: number[]): Dataset {
  const { labels, weights, weightName, dissimilarity } = dataset
  const [n, size] = [labels.length, items.length]
  const picked = new Float64Array(size * size)
  for (let r = 0; r < size; r++) {
    for (let s = 0; s < size; s++)
      picked[r * size + s] = items[r] < 0 || items[s] < 0 ? NaN : dissimilarity[items[r] * n + items[s]]
    picked[r * size + r] = 0
  }
  return {
    labels: items.map((item) => labels[item] ?? ''),
    weights: items.map((item) => weights[item] ?? 0),
    ...(weightName && { weightName }),
    ...pickFacts(dataset, items),
    ...pickDerivation(dataset.derivation, items),
    ...pickGeography(dataset, items),
    dissimilarity: picked,
  }
}

import type { Dataset } from '../model/dataset'
import { forEachNearPair, nearnessOf, type Nearness } from './nearness'
import { trueBorderTest } from './true-borders'

/** The pairs that a map should let touch. */
export interface Neighbours extends Omit<Nearness, 'reach'> {
  /** Visits each once, with r > s. */
  forEach(visit: (r: number, s: number) => void): void
}

/** They are the near pairs. With coasts they are the true borders, if the data names them, for an island has none. */
export function neighboursOf(
  dataset: Pick<Dataset, 'weights' | 'dissimilarity' | 'derivation'>,
  hasCoasts: boolean,
): Neighbours {
  const isBorder = hasCoasts && trueBorderTest(dataset)
  if (!isBorder) return { ...nearnessOf(dataset), forEach: (visit) => forEachNearPair(dataset, visit) }
  const pairs: [number, number][] = []
  for (let r = 1; r < dataset.weights.length; r++)
    for (let s = 0; s < r; s++) if (isBorder({ r, s })) pairs.push([r, s])
  return {
    isHops: true,
    count: pairs.length,
    isNear: (r, s) => isBorder({ r, s }),
    forEach: (visit) => pairs.forEach(([r, s]) => visit(r, s)),
  }
}

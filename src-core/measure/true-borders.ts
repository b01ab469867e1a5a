import type { Dataset } from '../model/dataset'
import { isHops } from './nearness'

type Related = Pick<Dataset, 'dissimilarity' | 'derivation'>

/**
 * Whether two items share a border on the ground; null for data that does not say. An archipelago says so too, though
 * most of its items have no neighbour, and perhaps none has.
 */
export function trueBorderTest(dataset: Related): ((pair: { r: number; s: number }) => boolean) | null {
  const { dissimilarity, derivation } = dataset
  const basis = derivation?.basis
  if (basis?.kind === 'neighbours' && !basis.links.length) return () => false
  if (basis?.kind !== 'neighbours' && !isHops(dataset)) return null
  const n = Math.round(Math.sqrt(dissimilarity.length))
  return ({ r, s }) => dissimilarity[r * n + s] === 1
}

import { deriveAcrossWater } from '@core/derive/crossings'
import { MOST_LINKS, type Derived } from '@core/derive/derive'
import type { Dataset } from '@core/model/dataset'

function acrossWater({ dissimilarity, derivation, places }: Dataset): Derived | null {
  const basis = derivation?.basis
  if (!places || basis?.kind !== 'neighbours' || !dissimilarity.includes(basis.beyond)) return null
  const n = places.length
  const borders: [number, number][] = []
  // Where there are no links at all, islands are one hop apart.
  for (let r = 1; r < n && basis.links.length; r++)
    for (let s = 0; s < r; s++) if (dissimilarity[r * n + s] === 1) borders.push([r, s])
  const { derivation: across, ...rest } = deriveAcrossWater(borders, places, basis.atlas)
  const isShort = across.basis.kind === 'neighbours' && across.basis.links.length <= 2 * MOST_LINKS
  return { ...rest, derivation: isShort ? across : undefined }
}

/** Gives a dataset of hops, if it has both islands and places, ways across the water. Periods go on sharing matrices. */
export function islandJoiner(): (dataset: Dataset) => Dataset {
  const known = new Map<Float64Array, Derived | null>()
  return (dataset) => {
    if (!known.has(dataset.dissimilarity)) known.set(dataset.dissimilarity, acrossWater(dataset))
    return { ...dataset, ...known.get(dataset.dissimilarity) }
  }
}

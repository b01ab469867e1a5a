/** Features are compared as they are given, so the first two expect z-scores. */
export const FEATURE_DISTANCES = ['euclidean', 'manhattan', 'cosine', 'correlation', 'bray-curtis'] as const
export type FeatureDistance = (typeof FEATURE_DISTANCES)[number]

/** Some entries, and a rule that gives the dissimilarity of any two. */
export type Basis =
  /** Great circles, in kilometres. */
  | { kind: 'places'; places: { lat: number; lon: number }[] }
  /**
   * Hops along `links`, given as a, b, a, b… What no path joins is `beyond` hops apart. `atlas` names the set of the
   * atlas that gave them, where the data had no dissimilarities of its own.
   */
  | { kind: 'neighbours'; size: number; links: number[]; beyond: number; atlas?: string }
  /** `width` features for each entry in turn; NaN for one that it lacks. */
  | { kind: 'features'; distance: FeatureDistance; width: number; features: Float64Array }

/**
 * What a dataset's dissimilarities came from. It is a short way to store them, and never the truth: the matrix is.
 * Saving compares the two and stores every pair that differs, so an edit of the matrix need not touch this.
 */
export interface Derivation {
  basis: Basis
  /** Each item's entry in the basis, or −1 for none. Entries of items that are gone stay, since paths cross them. */
  entries: number[]
}

export function entryCount(basis: Basis): number {
  if (basis.kind === 'places') return basis.places.length
  return basis.kind === 'neighbours' ? basis.size : basis.features.length / basis.width
}

/** The set of the atlas that stands in for dissimilarities of the data's own, if one does. */
export const atlasOf = ({ derivation }: { derivation?: Derivation }): string | undefined =>
  derivation?.basis.kind === 'neighbours' ? derivation.basis.atlas : undefined

/** To spread into a dataset made of the given items of another. −1 stands for a new item. */
export const pickDerivation = (derivation: Derivation | undefined, items: number[]): { derivation?: Derivation } =>
  derivation ? { derivation: { ...derivation, entries: items.map((item) => derivation.entries[item] ?? -1) } } : {}

// Dissimilarities from places, neighbours or features. Saved projects are rebuilt by the formulas in this folder, so
// they are part of the file format: they must give the same bits in every release and on every machine.
import type { Place } from '../model/dataset'
import { entryCount, type Basis, type Derivation, type FeatureDistance } from '../model/derivation'
import { BETWEEN_FEATURES } from './feature-distances'
import { greatCircles } from './great-circles'
import { hopCounter, neighbourLists } from './hops'

/** Past these, a basis takes longer to rebuild from than the matrix takes to read, and is not remembered. */
export const MOST_FEATURES = 256
export const MOST_LINKS = 250_000
/** Ways across the water are shortened to about this many hops in all, beyond the two that each takes. */
export const MOST_WAYPOINTS = 50_000

/** The fields of a dataset. */
export interface Derived {
  dissimilarity: Float64Array
  derivation?: Derivation
}

/** Writes the dissimilarities of item r to the items before it. */
export type TriangleRows = (r: number, into: Float64Array) => void

function* pairsOf(links: number[]): Iterable<[number, number]> {
  for (let at = 0; at < links.length; at += 2) yield [links[at], links[at + 1]]
}

function betweenEntries(basis: Exclude<Basis, { kind: 'neighbours' }>): (a: number, b: number) => number {
  if (basis.kind === 'places') return greatCircles(basis.places)
  const { features, width } = basis
  const rows = Array.from({ length: entryCount(basis) }, (_, at) => features.subarray(at * width, (at + 1) * width))
  const between = BETWEEN_FEATURES[basis.distance]
  return (a, b) => between(rows[a], rows[b])
}

/** An item with no entry is an island among neighbours, and otherwise has no dissimilarities. */
export function derivedRows({ basis, entries }: Derivation): TriangleRows {
  if (basis.kind === 'neighbours') {
    const hopsFrom = hopCounter(neighbourLists(basis.size, pairsOf(basis.links)))
    return (r, into) => {
      into.fill(basis.beyond, 0, r)
      if (entries[r] < 0) return
      const hops = hopsFrom(entries[r])
      for (let s = 0; s < r; s++) if (entries[s] >= 0 && hops[entries[s]] >= 0) into[s] = hops[entries[s]]
    }
  }
  const between = betweenEntries(basis)
  return (r, into) => {
    for (let s = 0; s < r; s++) {
      const value = entries[r] < 0 || entries[s] < 0 ? NaN : between(entries[r], entries[s])
      into[s] = value >= 0 && value < Infinity ? value : NaN
    }
  }
}

/** Rows and columns are mirrored in squares of this side, which fit the processor's cache. */
const TILE = 64

/** The symmetric n × n matrix that has these rows below its diagonal. */
export function matrixFromRows(n: number, rows: TriangleRows): Float64Array {
  const matrix = new Float64Array(n * n)
  for (let r = 1; r < n; r++) rows(r, matrix.subarray(r * n, r * n + r))
  for (let top = 0; top < n; top += TILE)
    for (let s = 0, bottom = Math.min(n, top + TILE); s < bottom; s++)
      for (let r = Math.max(top, s + 1); r < bottom; r++) matrix[s * n + r] = matrix[r * n + s]
  return matrix
}

const everyEntry = (basis: Basis): Derivation => ({ basis, entries: [...Array(entryCount(basis)).keys()] })

function derive(basis: Basis): Required<Derived> {
  const derivation = everyEntry(basis)
  return { dissimilarity: matrixFromRows(entryCount(basis), derivedRows(derivation)), derivation }
}

export const deriveFromPlaces = (places: Place[]): Derived => derive({ kind: 'places', places })

/** Every item has the same features, one at least, with NaN for one that it lacks. */
export function deriveFromFeatures(items: ArrayLike<number>[], distance: FeatureDistance): Derived {
  const width = items[0]?.length ?? 1
  const features = new Float64Array(items.length * width)
  items.forEach((item, at) => features.set(item, at * width))
  const derived = derive({ kind: 'features', distance, width, features })
  return width <= MOST_FEATURES ? derived : { dissimilarity: derived.dissimilarity }
}

export interface DerivedHops extends Derived {
  /** The hops between items that no path joins: one more than the longest path. */
  beyond: number
  /** The items outside the largest connected part. */
  islands: number[]
}

/** Links hold both ways, and may repeat. */
export function deriveFromLinks(size: number, pairs: Iterable<readonly [number, number]>): DerivedHops {
  const neighbours = neighbourLists(size, pairs)
  const hopsFrom = hopCounter(neighbours)
  const dissimilarity = new Float64Array(size * size)
  const mainland = { start: 0, reached: 0 }
  let longest = 0
  for (let start = 0; start < size; start++) {
    const hops = hopsFrom(start)
    let reached = 0
    for (let other = 0; other < size; other++) {
      if (hops[other] >= 0) reached++
      if (hops[other] > longest) longest = hops[other]
    }
    if (reached > mainland.reached) Object.assign(mainland, { start, reached })
    dissimilarity.set(hops, start * size)
  }
  const beyond = longest + 1
  const islands = [...neighbours.keys()].filter((item) => dissimilarity[mainland.start * size + item] < 0)
  if (islands.length)
    for (let pair = 0; pair < size * size; pair++) if (dissimilarity[pair] < 0) dissimilarity[pair] = beyond
  if (neighbours.reduce((sum, { length }) => sum + length, 0) > 2 * MOST_LINKS)
    return { dissimilarity, beyond, islands }
  const links = neighbours.flatMap((others, item) =>
    [...others].flatMap((other) => (other < item ? [item, other] : [])),
  )
  return { dissimilarity, derivation: everyEntry({ kind: 'neighbours', size, links, beyond }), beyond, islands }
}

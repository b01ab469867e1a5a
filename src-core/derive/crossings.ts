// Hops for land that is in several pieces. A way across the water is a chain of waypoints: entries of the basis that no
// item has. So it takes two hops at least, and never counts as a border.
import type { Place } from '../model/dataset'
import type { Derivation } from '../model/derivation'
import { flatLongitudes } from '../model/longitudes'
import { cosineOfDegrees } from '../model/portable-math'
import { derivedRows, matrixFromRows, MOST_WAYPOINTS, type Derived } from './derive'
import { hopCounter, neighbourLists } from './hops'

type Link = [a: number, b: number]

/**
 * A hop across water, as a multiple of the median distance between neighbours. Paths over land take the long hops, so it
 * is above 1, which gives the filled world truer bearings.
 */
const HOP_LENGTH = 1.6

/** The way from one place to another, east and north in degrees of latitude. No way leads round the back of a world map. */
function waysBetween(places: Place[]): (a: number, b: number) => [east: number, north: number] {
  const flat = flatLongitudes(places.filter(({ standIn }) => !standIn))
  const lons = places.map(({ lon }) => flat(lon))
  const widths = places.map(({ lat }) => cosineOfDegrees(lat))
  return (a, b) => [((lons[b] - lons[a]) * (widths[a] + widths[b])) / 2, places[b].lat - places[a].lat]
}

/** Each place with its nearest in each eighth of the compass. Such pairs join all places, with no long detours. */
function facingPairs(places: Place[], way: ReturnType<typeof waysBetween>): Link[] {
  const known = [...places.keys()].filter((item) => !places[item].standIn)
  return known.flatMap((a) => {
    const [nearest, least] = [Array<number>(8).fill(-1), Array<number>(8).fill(Infinity)]
    for (const b of known) {
      const [east, north] = way(a, b)
      const eighth = 4 * Number(east < 0) + 2 * Number(north < 0) + Number(Math.abs(east) < Math.abs(north))
      const square = east * east + north * north
      if (b !== a && square < least[eighth]) [nearest[eighth], least[eighth]] = [b, square]
    }
    return nearest.filter((b) => b >= 0).map((b): Link => [a, b])
  })
}

const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1]

/** The pairs that face each other across water, or across land that is not on the map, with the hops of each. */
function crossingsOf(borders: Link[], places: Place[]): [...Link, hops: number][] {
  const way = waysBetween(places)
  const lengthOf = ([a, b]: Link) => Math.sqrt(way(a, b).reduce((sum, part) => sum + part * part, 0))
  const facing = facingPairs(places, way)
  // With no border to go by, a usual crossing takes two hops.
  const hop = HOP_LENGTH * (borders.length ? median(borders.map(lengthOf)) : median(facing.map(lengthOf)) / 3)
  const total = facing.reduce((sum, pair) => sum + lengthOf(pair), 0)
  const hopsFrom = hopCounter(neighbourLists(places.length, borders))
  const crossings = new Map<number, [...Link, number]>()
  let [from, overLand]: [number, Int32Array] = [-1, new Int32Array()]
  for (const [a, b] of facing) {
    if (a !== from) [from, overLand] = [a, hopsFrom(a)]
    const hops = Math.max(2, Math.round(lengthOf([a, b]) / Math.max(hop, total / MOST_WAYPOINTS)) || 0)
    if (overLand[b] < 0 || overLand[b] > hops)
      crossings.set(Math.min(a, b) * places.length + Math.max(a, b), [a, b, hops])
  }
  return [...crossings.values()]
}

/**
 * The hops between items that have places, where a crossing counts as many hops as borders would over that distance.
 * An item with neither a true place nor a border has no dissimilarities.
 */
export function deriveAcrossWater(borders: Link[], places: Place[], atlas?: string): Required<Derived> {
  const n = places.length
  const links = borders.flat()
  let size = n
  for (const [a, b, hops] of crossingsOf(borders, places)) {
    for (let step = 1; step < hops; step++) links.push(step > 1 ? size - 1 : a, size++)
    links.push(size - 1, b)
  }
  // No path has as many hops as there are entries.
  const derivation: Derivation = {
    basis: { kind: 'neighbours', size, links, beyond: size + 1, ...(atlas && { atlas }) },
    entries: [...places.keys()],
  }
  const dissimilarity = matrixFromRows(n, derivedRows(derivation))
  for (let pair = 0; pair < n * n; pair++) if (dissimilarity[pair] > size) dissimilarity[pair] = NaN
  return { dissimilarity, derivation }
}

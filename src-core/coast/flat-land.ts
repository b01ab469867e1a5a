// The land of a dataset on a flat map, before its areas are put right.
import type { Pair } from '../measure/borders'
import type { Dataset, Place } from '../model/dataset'
import { flatLongitudes } from '../model/longitudes'
import type { Polygon } from '../model/outline'
import { cosineOfDegrees } from '../model/portable-math'
import { extentOf, signedAreaOf, type FlatRing } from '../model/scan'
import { discsAround } from './discs'
import { areaOf, gapBetween, joinedSets, type Land, type Point } from './land'

/** Parts of an item belong together across water of up to this share of the item's side: Honshu and Kyushu, not Alaska. */
const NARROW_WATER = 0.22
/** A part with less of the item's area would only fray its region. One that has a border, as Northern Ireland has, needs less. */
const LEAST_PART = { island: 0.08, bordering: 0.02 }

function turned(ring: FlatRing, isShell: boolean): FlatRing {
  if (signedAreaOf(ring) > 0 === isShell) return ring
  return ring.map((_, at) => ring[ring.length - 2 - at + 2 * (at % 2)])
}

function comeWithin(one: FlatRing, other: FlatRing, reach: number): boolean {
  for (let a = 0; a < one.length; a += 2)
    for (let b = 0; b < other.length; b += 2)
      if (
        (one[a] - other[b]) * (one[a] - other[b]) + (one[a + 1] - other[b + 1]) * (one[a + 1] - other[b + 1]) <
        reach * reach
      )
        return true
  return false
}

/**
 * A region is one piece, so it stands for the largest cluster of an item's parts. Of clusters that are about as large,
 * it takes the one nearest the middle of the map, which is more likely on the mainland.
 */
function mainParts(parts: FlatRing[][], [middleX, middleY]: Point, hasBorder: (part: number) => boolean): FlatRing[] {
  if (parts.length < 2) return parts.flat()
  const [areas, extents] = [parts.map(areaOf), parts.map(extentOf)]
  const reach = NARROW_WATER * Math.sqrt(areas.reduce((sum, area) => sum + area, 0))
  const links = extents.flatMap((one, a) =>
    extents
      .slice(0, a)
      .flatMap((other, b) =>
        gapBetween(one, other) < reach && comeWithin(parts[a][0], parts[b][0], reach) ? [[a, b] as const] : [],
      ),
  )
  const sets = joinedSets(parts.length, links)
  const totals = parts.map(() => 0)
  sets.forEach((set, part) => (totals[set] += areas[part]))
  const away = (set: number) =>
    gapBetween(extents[set], { left: middleX, right: middleX, top: middleY, bottom: middleY })
  const most = Math.max(...totals)
  const [main] = [...totals.keys()].filter((set) => totals[set] >= most / 2).sort((a, b) => away(a) - away(b))
  const largest = Math.max(...areas.filter((_, part) => sets[part] === main))
  const isLargeEnough = (part: number) =>
    areas[part] >= Math.min(largest, LEAST_PART.island * totals[main]) ||
    (areas[part] >= LEAST_PART.bordering * totals[main] && hasBorder(part))
  return parts.filter((_, part) => sets[part] === main && isLargeEnough(part)).flat()
}

const keyOf = ([lon, lat]: Point) => `${lon} ${lat}`

/** By `keyOf` a point: the items whose shapes have it, ascending. */
function ownersOfPoints(shapes: Polygon[][]): Map<string, number[]> {
  const owners = new Map<string, number[]>()
  shapes.forEach((shape, item) => {
    for (const key of new Set(shape.flat(2).map(keyOf))) owners.set(key, [...(owners.get(key) ?? []), item])
  })
  return owners
}

/** The pairs of shapes that have two points in common. */
function meetingsOf(owners: Map<string, number[]>, n: number): Pair[] {
  const common = new Map<number, number>()
  for (const items of owners.values())
    for (const r of items) for (const s of items) if (s < r) common.set(r * n + s, (common.get(r * n + s) ?? 0) + 1)
  return [...common].flatMap(([key, points]) => (points > 1 ? [{ r: Math.floor(key / n), s: key % n }] : []))
}

/**
 * Meridians and parallels are straight, so that north is up everywhere, and shapes are true at the latitude where the
 * weight lies. Areas need not be true, since the cartogram sets them. `meetings` gives the pairs whose land touches.
 */
export function flatLandOf({ weights, shapes = [] }: Dataset, places: Place[]): { land: Land; meetings: () => Pair[] } {
  const flat = flatLongitudes(places)
  const roots = weights.map(Math.sqrt)
  const meanOf = (valueOf: (place: Place) => number) =>
    places.reduce((sum, place, item) => sum + roots[item] * valueOf(place), 0) /
    roots.reduce((sum, root) => sum + root, 0)
  const narrowing = meanOf(({ lat }) => Math.max(0.1, cosineOfDegrees(lat)))
  const middle: Point = [narrowing * meanOf(({ lon }) => flat(lon)), -meanOf(({ lat }) => lat)]
  const ringOf = (points: Point[], near: number) => {
    // Each point is taken the short way from the one before, so that a shape holds together across 180°.
    let last = near
    const lons = points.map(([lon]) => (last = lon - 360 * Math.round((lon - last) / 360)))
    const turns = 360 * Math.round((lons.reduce((sum, lon) => sum + lon, 0) / lons.length - near) / 360)
    return Float64Array.from(points.flatMap(([, lat], at) => [narrowing * (lons[at] - turns), -lat]))
  }
  let known: Map<string, number[]> | undefined
  const owners = () => (known ??= ownersOfPoints(shapes))
  const shaped = places.map(({ lon }, item) =>
    mainParts(
      (shapes[item] ?? []).map((rings) => rings.map((ring, at) => turned(ringOf(ring, flat(lon)), at === 0))),
      middle,
      (part) => shapes[item][part][0].some((point) => owners().get(keyOf(point))!.length > 1),
    ),
  )
  const lacksShape = (item: number) => !(areaOf(shaped[item]) > 0)
  if (!places.some((_, item) => lacksShape(item)))
    return { land: shaped, meetings: () => meetingsOf(owners(), places.length) }
  const { discs, meetings } = discsAround(places.map(({ lat, lon }) => [narrowing * flat(lon), -lat]))
  return {
    land: shaped.map((rings, item) => (lacksShape(item) ? [discs[item]] : rings)),
    meetings: () => [
      ...meetingsOf(owners(), places.length),
      ...meetings.filter(({ r, s }) => lacksShape(r) || lacksShape(s)),
    ],
  }
}

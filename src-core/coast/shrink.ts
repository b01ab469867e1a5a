import { least, sum } from 'd3-array'
import type { Pair } from '../measure/borders'
import type { FlatRing } from '../model/scan'
import { areaOf, centreOfLand, massesOf, type Land, type Point } from './land'

/** About this many points stand for a coast. */
const MOST_POINTS = 300

function pointsOn(rings: FlatRing[]): Point[] {
  const step = 2 * Math.ceil(sum(rings, ({ length }) => length / 2) / MOST_POINTS)
  return rings.flatMap((ring) =>
    Array.from({ length: Math.ceil(ring.length / step) }, (_, at): Point => [ring[at * step], ring[at * step + 1]]),
  )
}

const squareBetween = ([x, y]: Point, [otherX, otherY]: Point) =>
  (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY)

/**
 * Shrinks each land mass that is too large for its weight, in place. So it keeps its form, where the flow would wither
 * it. It shrinks towards the nearest heavier land, and the strait between the two stays as narrow as it was.
 */
export function shrinkSparseMasses(land: Land, borders: Pair[], counts: number[]): void {
  const density = sum(counts) / areaOf(land.flat())
  const masses = massesOf(land.length, borders)
    .map((items) => ({ rings: items.flatMap((item) => land[item]), weight: sum(items, (item) => counts[item]) }))
    .sort((a, b) => b.weight - a.weight)
  const heavier: Point[] = []
  for (const { rings, weight } of masses) {
    const points = pointsOn(rings)
    const scale = Math.sqrt(weight / (density * areaOf(rings)))
    if (scale < 1) {
      const centre = centreOfLand(rings)
      const shore = least(heavier, (point) => squareBetween(point, centre))
      const anchor = shore ? least(points, (point) => squareBetween(point, shore))! : centre
      for (const ring of rings) ring.set(ring.map((value, at) => anchor[at % 2] + scale * (value - anchor[at % 2])))
    }
    heavier.push(...points)
  }
}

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
 * it. It shrinks towards the nearest heavier land, and goes along if that has shrunk, so that no strait grows wider.
 */
export function shrinkSparseMasses(land: Land, borders: Pair[], counts: number[]): void {
  const density = sum(counts) / areaOf(land.flat())
  const masses = massesOf(land.length, borders)
    .map((items) => ({ rings: items.flatMap((item) => land[item]), weight: sum(items, (item) => counts[item]) }))
    .sort((a, b) => b.weight - a.weight)
  const heavier: { point: Point; moved: Point; scale: number }[] = []
  for (const { rings, weight } of masses) {
    const [points, centre] = [pointsOn(rings), centreOfLand(rings)]
    const scale = Math.min(1, Math.sqrt(weight / (density * areaOf(rings))))
    const shore = least(heavier, ({ point }) => squareBetween(point, centre))
    const anchor = shore ? least(points, (point) => squareBetween(point, shore.point))! : centre
    const mooring = shore
      ? anchor.map((value, axis) => shore.moved[axis] + shore.scale * (value - shore.point[axis]))
      : anchor
    const move = (value: number, at: number) => mooring[at % 2] + scale * (value - anchor[at % 2])
    for (const ring of rings) ring.set(ring.map(move))
    heavier.push(...points.map((point) => ({ point, moved: point.map(move) as Point, scale })))
  }
}

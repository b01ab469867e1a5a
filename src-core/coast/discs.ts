// Land for items that have a place and no shape.
import type { Pair } from '../measure/borders'
import { cosineOfDegrees, sineOfDegrees } from '../model/portable-math'
import type { FlatRing } from '../model/scan'
import type { Point } from './land'

/** So many of a place's nearest may cut its disc. */
const NEAREST = 16
/** A disc reaches this share of the way to its fourth nearest place, which leaves few gaps in evenly settled land. */
const REACH = 0.8
/** No disc is more than this many times as wide as those round it, so that a far island stays an island. */
const MOST_OUTGROWTH = 2

const CIRCLE = Array.from({ length: 12 }, (_, at): Point => [cosineOfDegrees(30 * at), sineOfDegrees(30 * at)])

/** A corner of a disc, and the item that lies beyond the edge which starts there, or −1. */
type Corner = { x: number; y: number; beyond: number }

function nearestTo(points: Point[], item: number): { other: number; away: number }[] {
  const [x, y] = points[item]
  const nearest: { other: number; away: number }[] = []
  for (let other = 0, reach = Infinity; other < points.length; other++) {
    const square = (points[other][0] - x) * (points[other][0] - x) + (points[other][1] - y) * (points[other][1] - y)
    if (square >= reach * reach || other === item) continue
    const away = Math.sqrt(square)
    const at = nearest.findIndex((each) => each.away > away)
    nearest.splice(at < 0 ? nearest.length : at, 0, { other, away })
    if (nearest.length > NEAREST) reach = nearest.pop()!.away
  }
  return nearest
}

/** What is left of a disc round `own` on its own side of the line halfway to `other`. */
function cutBy(corners: Corner[], own: Point, [x, y]: Point, other: number): Corner[] {
  const past = (corner: Corner) =>
    (corner.x - (x + own[0]) / 2) * (x - own[0]) + (corner.y - (y + own[1]) / 2) * (y - own[1])
  return corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length]
    const [isIn, share] = [past(from) <= 0, past(from) / (past(from) - past(to))]
    if (isIn === past(to) <= 0) return isIn ? [from] : []
    const crossing = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }
    return isIn ? [from, { ...crossing, beyond: other }] : [{ ...crossing, beyond: from.beyond }]
  })
}

/** Places that coincide are set round their common point, a little apart. */
function parted(points: Point[]): Point[] {
  const spread = points.reduce((sum, [x, y]) => sum + Math.abs(x - points[0][0]) + Math.abs(y - points[0][1]), 0)
  const step = (spread || 1) / points.length / (4 * points.length)
  const seen = new Map<string, number>()
  return points.map(([x, y]) => {
    const earlier = seen.get(`${x} ${y}`) ?? 0
    seen.set(`${x} ${y}`, earlier + 1)
    const [radius, degrees] = [step * Math.sqrt(earlier), 137.5 * earlier]
    return [x + radius * cosineOfDegrees(degrees), y + radius * sineOfDegrees(degrees)]
  })
}

/** A disc round each place, sized by the room there and cut where it meets another; and the pairs that meet. */
export function discsAround(places: Point[]): { discs: FlatRing[]; meetings: Pair[] } {
  const points = parted(places)
  const nearest = points.map((_, item) => nearestTo(points, item))
  const rooms = nearest.map((others) => REACH * (others.slice(0, 4).at(-1)?.away ?? 1))
  const outlines = points.map((own, item) => {
    const around = nearest[item].slice(0, 3).map(({ other }) => rooms[other])
    const radius = Math.min(rooms[item], MOST_OUTGROWTH * Math.max(...around, around.length ? 0 : 1))
    const disc = CIRCLE.map(([x, y]) => ({ x: own[0] + radius * x, y: own[1] + radius * y, beyond: -1 }))
    return nearest[item].reduce((corners, { other }) => cutBy(corners, own, points[other], other), disc)
  })
  const reaches = (item: number, other: number) => outlines[item].some(({ beyond }) => beyond === other)
  return {
    discs: outlines.map((corners) => Float64Array.from(corners.flatMap(({ x, y }) => [x, y]))),
    meetings: outlines.flatMap((corners, r) =>
      corners.flatMap(({ beyond: s }) => (s >= 0 && s < r && reaches(s, r) ? [{ r, s }] : [])),
    ),
  }
}

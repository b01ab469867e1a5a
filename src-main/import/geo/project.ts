import { geoAzimuthalEqualAreaRaw, geoEqualEarthRaw, geoRotation } from 'd3-geo'
import type { Point, Rings } from './geojson'

const RADIANS = Math.PI / 180

/** The ring without its jumps of up to `most` degrees across the antimeridian; null if it then does not close. */
function withoutJumps(ring: Point[], most: number): Point[] | null {
  let turn = 0
  const points = ring.map(([lon, lat], at): Point => {
    const step = at ? lon - ring[at - 1][0] : 0
    if (Math.abs(step) > 180 && Math.abs(step) < most) turn -= 360 * Math.sign(step)
    return [lon + turn, lat]
  })
  return turn ? null : points
}

/** Takes out the jumps of 360° that a ring makes where it crosses the antimeridian. */
export function unwrapped(ring: Point[]): Point[] {
  const whole = withoutJumps(ring, Infinity)
  // An edge from −180° to 180° may be the side of a box around the world, or run along the pole.
  return whole && momentOf(whole).area > 0 ? whole : (withoutJumps(ring, 359.999) ?? ring)
}

/** Area and centre of a ring in the plane. */
export function momentOf(ring: Point[]): { area: number; centre: Point } {
  const [originX, originY] = ring[0]
  let [twice, x, y] = [0, 0, 0]
  for (let at = 1; at < ring.length; at++) {
    const [ax, ay, bx, by] = [
      ring[at - 1][0] - originX,
      ring[at - 1][1] - originY,
      ring[at][0] - originX,
      ring[at][1] - originY,
    ]
    const cross = ax * by - bx * ay
    twice += cross
    x += (ax + bx) * cross
    y += (ay + by) * cross
  }
  return { area: Math.abs(twice) / 2, centre: twice ? [originX + x / (3 * twice), originY + y / (3 * twice)] : ring[0] }
}

export function extentOf(points: Point[], axis: number): [number, number] {
  return points.reduce<[number, number]>(
    ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
    [Infinity, -Infinity],
  )
}

/** The middle and the width of the longitudes that the shells cover: all but the widest gap between them. */
function longitudeRange(shells: Point[][]): { middle: number; width: number } {
  const spans = shells
    .map((shell) => extentOf(shell, 0))
    .map(([west, east]) => [west, east].map((lon) => lon - 360 * Math.floor((west + 180) / 360)))
    .sort((a, b) => a[0] - b[0])
  let reach = spans.reduce((most, [, east]) => Math.max(most, east), -Infinity) - 360
  let [gap, start] = [0, -180]
  for (const [west, east] of spans) {
    if (west - reach > gap) [gap, start] = [west - reach, west]
    reach = Math.max(reach, east)
  }
  return { middle: start + (360 - gap) / 2, width: 360 - gap }
}

/** Edges are straight in degrees, so long ones need points in between to bend with the projection. */
function densified(ring: Point[]): Point[] {
  return ring.flatMap((point, at) => {
    const from = ring[at - 1] ?? point
    const steps = Math.max(1, Math.ceil(Math.hypot(point[0] - from[0], point[1] - from[1])))
    return Array.from({ length: steps }, (_, step): Point => {
      const left = 1 - (step + 1) / steps
      return [point[0] + left * (from[0] - point[0]), point[1] + left * (from[1] - point[1])]
    })
  })
}

/**
 * Projects degrees with equal areas and y pointing north: Lambert's azimuthal projection about the middle of the
 * shape, or Equal Earth for most of the world. It works point by point, so the winding of rings does not matter.
 */
export function projectPolygons(degrees: Rings[]): Rings[] {
  const polygons = degrees.map((rings) => rings.map(unwrapped))
  const shells = polygons.map(([shell]) => shell)
  const { middle, width } = longitudeRange(shells)
  const [south, north] = extentOf(shells.flat(), 1)
  const polar = width > 300 && (south > 30 || north < -30)
  if (width > 200 && !polar) {
    const equalEarth = geoEqualEarthRaw as unknown as (lon: number, lat: number) => Point
    const centre = width > 300 ? 0 : middle
    return polygons.map((rings) =>
      rings.map((ring) => {
        const turns = 360 * Math.round((momentOf(ring).centre[0] - centre) / 360)
        return densified(ring).map(([lon, lat]) => equalEarth((lon - turns - centre) * RADIANS, lat * RADIANS))
      }),
    )
  }
  const azimuthal = geoAzimuthalEqualAreaRaw as unknown as (lon: number, lat: number) => Point
  const rotate = geoRotation(polar ? [0, -90 * Math.sign(north)] : [-middle, -(south + north) / 2])
  const project = (point: Point) => {
    const [lon, lat] = rotate(point)
    return azimuthal(lon * RADIANS, lat * RADIANS)
  }
  return polygons.map((rings) => rings.map((ring) => densified(ring).map(project)))
}

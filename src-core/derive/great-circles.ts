import type { Place } from '../model/dataset'
import { angleOf, cosineOfDegrees, sineOfDegrees } from '../model/portable-math'

/** The mean radius, in kilometres. */
const EARTH_RADIUS = 6371.0088

/** Gives the distance between two of the places, by their positions: in kilometres, to the millimetre. */
export function greatCircles(places: Place[]): (a: number, b: number) => number {
  const x = Float64Array.from(places, ({ lat, lon }) => cosineOfDegrees(lat) * cosineOfDegrees(lon))
  const y = Float64Array.from(places, ({ lat, lon }) => cosineOfDegrees(lat) * sineOfDegrees(lon))
  const z = Float64Array.from(places, ({ lat }) => sineOfDegrees(lat))
  const lengthOf = (dx: number, dy: number, dz: number) => Math.sqrt(dx * dx + dy * dy + dz * dz)
  return (a, b) => {
    const half = angleOf(
      lengthOf(x[a] - x[b], y[a] - y[b], z[a] - z[b]),
      lengthOf(x[a] + x[b], y[a] + y[b], z[a] + z[b]),
    )
    return Math.round(2e6 * EARTH_RADIUS * Math.abs(half)) / 1e6
  }
}

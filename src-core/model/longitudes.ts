import type { Place } from './dataset'

/** Places that leave no wider gap than this between two meridians go round the world. */
const WIDEST_GAP_IN_A_WORLD = 75

const within180 = (lon: number) => lon - 360 * Math.floor((lon + 180) / 360)

/**
 * Gives each longitude as it lies on a flat map of the places. A world is cut at 180°, as readers expect. Anything less
 * is cut in the widest gap between its meridians, so that a map of the Pacific holds together.
 */
export function flatLongitudes(places: Place[]): (lon: number) => number {
  const sorted = places.map(({ lon }) => within180(lon)).sort((a, b) => a - b)
  const gaps = sorted.map((lon, at) => lon - (at ? sorted[at - 1] : sorted[sorted.length - 1] - 360))
  const widest = Math.max(...gaps)
  const west = widest > WIDEST_GAP_IN_A_WORLD ? sorted[gaps.indexOf(widest)] - widest / 2 : -180
  return (lon) => lon - 360 * Math.floor((lon - west) / 360)
}

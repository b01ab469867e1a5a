// The flow cares for areas alone, and draws thinly peopled land out into threads. This pulls it back towards its true form.
import type { Place } from '../model/dataset'
import type { GridSize } from '../model/grid'
import { cosineOfDegrees } from '../model/portable-math'
import { blur } from './blur'
import { areaOf, centreOfLand, type Land, type Point } from './land'

/**
 * The share of the way that one pass goes: back to an item's form; back to its bearings; and to the middle, for land that
 * is a side of the whole away, which fills the page better. More of any leaves the flow more to undo.
 */
const PULL = { form: 0.2, bearings: 0.4, inwards: 0.03 }
/** The pull to the middle grows no further beyond this many sides, or it would fling a far island across. */
const FARTHEST = 3
/** The items' wishes are blended over this share of the land's side, so that neighbours move together. */
const BLEND = 0.1
/** Of many items, about this many stand for the others in the bearings. */
const MOST_SIGHTED = 200

/** What the land was before the flow. */
export interface Truth {
  /** The same points, ring for ring. */
  land: Land
  /** With longitudes as they lie on the flat map. */
  places: Place[]
  /** By item: how much a reader heeds it. */
  emphasis: number[]
}

/** By item: the shift that would set it in its true direction from the others, at the distances that it has. */
function shiftsToBearings({ places, emphasis }: Truth, centres: Point[]): Point[] {
  const stride = Math.ceil(places.length / MOST_SIGHTED)
  const narrowings = places.map(({ lat }) => cosineOfDegrees(lat))
  return centres.map((own, r) => {
    let [x, y, total] = [0, 0, 0]
    for (let s = r % stride; s < places.length; s += stride) {
      const east = ((places[r].lon - places[s].lon) * (narrowings[r] + narrowings[s])) / 2
      const south = places[s].lat - places[r].lat
      const across = own[0] - centres[s][0]
      const down = own[1] - centres[s][1]
      const apart = Math.sqrt(across * across + down * down)
      const stretch = apart / Math.sqrt(east * east + south * south)
      if (!(stretch > 0 && stretch < Infinity)) continue
      x += emphasis[s] * (stretch * east - across)
      y += emphasis[s] * (stretch * south - down)
      total += emphasis[s]
    }
    return total ? [x / total, y / total] : [0, 0]
  })
}

/** Moves the land, which lies on the raster, a part of the way back. Each point goes where the items round it want to. */
export function restore(land: Land, truth: Truth, size: GridSize, strength: number): void {
  const centres = land.map(centreOfLand)
  const shifts = shiftsToBearings(truth, centres)
  const [across, down, weights] = [0, 1, 2].map(() => new Float64Array(size.rows * size.cols))
  const middle = centreOfLand(land.flat())
  const side = Math.sqrt(areaOf(land.flat()))
  land.forEach((rings, item) => {
    const before = truth.land[item]
    const [now, was] = [centres[item], centreOfLand(before)]
    const growth = Math.sqrt(Math.abs(areaOf(rings) / areaOf(before)))
    const weight = truth.emphasis[item] / rings.reduce((sum, { length }) => sum + length, 0)
    rings.forEach((ring, part) => {
      for (let at = 0; at < ring.length; at += 2) {
        const pixel = Math.floor(ring[at + 1]) * size.cols + Math.floor(ring[at])
        const [x, y] = [middle[0] - ring[at], middle[1] - ring[at + 1]]
        const inwards = PULL.inwards * Math.min(FARTHEST, Math.sqrt(x * x + y * y) / side)
        const wish = (axis: number) =>
          PULL.form * (now[axis] + growth * (before[part][at + axis] - was[axis]) - ring[at + axis]) +
          PULL.bearings * shifts[item][axis]
        across[pixel] += weight * (wish(0) + inwards * x)
        down[pixel] += weight * (wish(1) + inwards * y)
        weights[pixel] += weight
      }
    })
  })
  const radius = Math.ceil(BLEND * Math.sqrt(areaOf(land.flat())))
  for (const values of [across, down, weights]) blur(values, size, radius)
  for (const ring of land.flat())
    for (let at = 0; at < ring.length; at += 2) {
      const col = Math.floor(ring[at] - 0.5)
      const row = Math.floor(ring[at + 1] - 0.5)
      const right = ring[at] - 0.5 - col
      const below = ring[at + 1] - 0.5 - row
      const pixel = row * size.cols + col
      const valueIn = (values: Float64Array) =>
        (1 - below) * ((1 - right) * values[pixel] + right * values[pixel + 1]) +
        below * ((1 - right) * values[pixel + size.cols] + right * values[pixel + size.cols + 1])
      const share = strength / valueIn(weights)
      ring[at] += share * valueIn(across)
      ring[at + 1] += share * valueIn(down)
    }
}

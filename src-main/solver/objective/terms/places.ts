import { bodyOfPlace } from '@core/check/places'
import type { Cell } from '@core/model/grid'
import { Linear } from '../../milp/linear'
import { linearCentre } from '../forms/centre-slope'
import type { MapView } from '../map-view'
import { amountPast, type Repair, type TermMaker } from '../term'

const LINES = ['col', 'row'] as const
/** The part of the leeway that costs nothing, so that a search ends well within the limit. */
const FREE_LEEWAY = 0.25

/** A placed region's body lies round its pin: a limit, and a pull that starts within it. The cell itself is a lock. */
export const places: TermMaker<'places'> = ({ n, grid, targets, places: pins }, { price }) => {
  const placed = [...pins.keys()].filter((item) => pins[item])
  if (!placed.length) return null
  const priceOf = (item: number) =>
    (price * Math.max(1 / n, targets[item] / grid.inside.length)) / Math.sqrt(Math.max(1, targets[item]))
  const bodyOf = (item: number, size: number) => bodyOfPlace(pins[item]!, size, grid)

  /** Σ weight · how far a centre is past `share` of its leeway. */
  const beyond = (share: number, weightOf: (item: number) => number) => ({
    of: (view: MapView, around = view) =>
      placed.reduce((sum, item) => {
        const { centre, leeway } = bodyOf(item, around.regions[item].length)
        const past = (line: keyof Cell) => amountPast(Math.abs(view.centres[item][line] - centre[line]), share * leeway)
        return sum + weightOf(item) * (past('col') + past('row'))
      }, 0),
    linear: (repair: Repair) =>
      Linear.sum(
        repair.regions.flatMap((region) => {
          if (!pins[region.item]) return []
          const { centre, leeway } = bodyOf(region.item, repair.start.regions[region.item].length)
          return LINES.map((line) => {
            const miss = linearCentre(repair, region, line).times(1, -centre[line])
            const past = repair.milp.ceiling([1, -1].map((sign) => miss.times(sign, -share * leeway)))
            return past.times(weightOf(region.item))
          })
        }),
      ),
  })

  return {
    name: 'places',
    cost: beyond(FREE_LEEWAY, priceOf),
    limit: { rank: 'placeExcess', ...beyond(1, () => 1) },
    load(kernel, { blocks, sizes }) {
      // A placed item is never part of a cluster.
      const bodies = blocks.map(([item], block) => pins[item] && bodyOf(item, sizes[block]))
      kernel.call('addPlaces', {
        centres: bodies.flatMap((body) => LINES.map((line) => body?.centre[line] ?? 0)),
        leeways: bodies.map((body) => FREE_LEEWAY * (body?.leeway ?? 0)),
        mostGain: Infinity,
        prices: bodies.map((body, block) => (body ? priceOf(blocks[block][0]) : 0)),
      })
    },
  }
}

import { rootShares } from '@core/measure/metrics'
import { sharesOf, type Dataset } from '@core/model/dataset'
import type { Cell } from '@core/model/grid'
import { crowdingOf } from '@core/schedule/default-work'
import { compassOf } from '../../problem/compass'
import { centreSlopeCost } from '../forms/centre-slope'
import type { TermMaker } from '../term'

/** Of many items, about this many stand for the others. */
const MOST_SIGHTED = 1000
/**
 * From afar, all of a corner lies in one direction, which leaves its own order open. So on a crowded map the items within
 * about `reach` of the places' spread count up to `emphasis` times more.
 */
const NEARBY = { reach: 0.25, emphasis: 8 }

const known = new WeakMap<object, Cell[] | null>()

/**
 * By item: the mean of the unit vectors that point to it from all the others, times its share. Moving an item
 * along its vector brings its bearings nearer to the true ones, and the share puts every cell under the same pull.
 */
function outwardsOf(dataset: Dataset): Cell[] | null {
  const compass = compassOf(dataset)
  if (!compass) return null
  const { x, y } = compass
  const factors = rootShares(dataset)
  const stride = Math.ceil(x.length / MOST_SIGHTED)
  const emphasis = NEARBY.emphasis * crowdingOf(x.length)
  return sharesOf(dataset).map((share, r) => {
    let [row, col, sighted] = [0, 0, 0]
    for (let s = 0; s < x.length; s += stride) {
      const [across, down] = [x[r] - x[s], y[r] - y[s]]
      const square = across * across + down * down
      const farness = 1 + square / (NEARBY.reach * NEARBY.reach)
      const weight = (factors[s] * (1 + emphasis / (farness * farness))) / (Math.sqrt(square) || 1)
      col += weight * across
      row += weight * down
      sighted += factors[s]
    }
    return { row: (share * row) / sighted, col: (share * col) / sighted }
  })
}

/** For data with places: north is up, and east is to the right. */
export const north: TermMaker<'north'> = ({ dataset, cellCount, former }, { price: usual, isHint }) => {
  if (!known.has(dataset)) known.set(dataset, outwardsOf(dataset))
  const outwards = known.get(dataset)
  if (!outwards || (isHint && former)) return null
  const price = usual / Math.sqrt(cellCount)
  const term = centreSlopeCost(
    'north',
    outwards.map(({ row, col }) => ({ row: -price * row, col: -price * col })),
  )
  return isHint
    ? { name: term.name, load: (kernel, part) => (part.search === 'boxes' ? term.load!(kernel, part) : undefined) }
    : term
}

import { areaTolerance } from '@core/measure/area'
import { Linear } from '../../milp/linear'
import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import { linearInExtent } from '../forms/linear-extent'
import type { TermMaker } from '../term'

const INSISTENCE = 1.5

/** The limit on any region's shape. A search pays for the excess, at a price far above what a region could gain. */
export const worstShape: TermMaker<'worstShape'> = ({ n, targets, goal }, prices) => {
  const limit = goal.worstShape
  if (limit === Infinity) return null
  const excess: ExtentCurve = { measure: 'shape', weight: () => 1, threshold: () => limit, linear: 1 }
  const { of, linear } = extentQuantity(excess, targets)
  /** The shape with the last whole span within the limit, should the region end a little small. */
  const lastAllowed = (size: number) => {
    const least = Math.max(1, Math.floor(size - areaTolerance(size) / 3))
    return Math.floor(2 * limit * Math.sqrt(least)) / (2 * Math.sqrt(Math.max(1, Math.round(size))))
  }
  return {
    name: 'worst shape',
    limit: {
      rank: 'shapeExcess',
      of,
      linear: (repair) =>
        repair.isExact
          ? linear!(repair)
          : Linear.sum(
              Array.from(targets, (_, item) =>
                repair.milp.positivePart(linearInExtent(repair, item, 'shape', (shape) => shape - limit)),
              ),
            ),
    },
    load(kernel, part) {
      const { search, blocks } = part
      const threshold = search === 'cells' ? lastAllowed : excess.threshold
      const weight = (_: number, itemCount: number) => Math.sqrt(itemCount) / n
      let price = prices.price[search]
      const setCurve = loadCurve(kernel, part, { ...excess, weight, threshold, linear: price }, targets)
      const hardens = search === 'boxes' && blocks.every(({ length }) => length === 1)
      return {
        steer: (fraction) => hardens && setCurve({ linear: price * prices.hardening ** fraction }),
        insist: () => setCurve({ linear: (price *= INSISTENCE) }),
      }
    },
  }
}

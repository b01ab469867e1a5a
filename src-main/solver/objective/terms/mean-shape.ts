import { Linear } from '../../milp/linear'
import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import { linearInExtent } from '../forms/linear-extent'
import { amountPast, type TermMaker } from '../term'
import { knob } from '../../problem/knob'

/** Of mean(shape²), in distance error. More gives tidier maps that fit worse; the limit holds whatever it is. */
const PRICE = 0.007
/** A region is soon drawn out, and seldom comes back. So annealing starts dearer, the more so the tighter the limit. */
const FIRST_SURCHARGE = 0.002
const MOST_PRICE = 0.5
/** How much the price falls at most in one step of steering. It may rise several times as fast. */
const STEERING = 0.15
/** How far within its limit the mean aims to be, and the miss at which the price moves by `STEERING`. */
const MARGIN = 0.004
const FULL_MISS = 0.02
const INSISTENCE = 1.3

/** The limit on the mean shape, and a small cost of shape. A search steers that price to end just within the limit. */
export const meanShape: TermMaker = ({ n, targets, goal }) => {
  if (!goal.tidiness && goal.meanShape === Infinity) return null
  const usual = (goal.objective === 'readable' ? knob('shape', PRICE) : PRICE) * goal.tidiness
  const curve: ExtentCurve = {
    measure: 'shape',
    weight: (_, itemCount) => Math.sqrt(itemCount) / n,
    threshold: () => 0,
    quadratic: usual,
  }
  let price = usual
  return {
    name: 'mean shape',
    cost: extentQuantity(curve, targets),
    limit: {
      rank: 'shapeExcess',
      of: ({ metrics }) => n * amountPast(metrics.meanShape, goal.meanShape),
      linear(repair) {
        if (goal.meanShape === Infinity) return new Linear()
        const shapes = Array.from(targets, (_, item) => linearInExtent(repair, item, 'shape', (shape) => shape))
        return repair.milp.positivePart(Linear.sum(shapes).times(1, -n * goal.meanShape))
      },
    },
    load(kernel, part) {
      const setCurve = loadCurve(kernel, part, curve, targets)
      if (part.search === 'cells' && goal.objective === 'distance')
        price = usual + Math.min(0.4, FIRST_SURCHARGE / (goal.meanShape - 1) ** 2)
      const scalePrice = (factor: number) => {
        price = Math.max(usual, Math.min(MOST_PRICE, price * factor))
        setCurve({ quadratic: price })
      }
      return {
        steer() {
          const miss = (kernel.call('meanShape') - goal.meanShape + MARGIN) / FULL_MISS
          scalePrice(1 + STEERING * Math.max(-1, Math.min(part.search === 'cells' ? 4 : 1, miss)))
        },
        insist: () => scalePrice(INSISTENCE),
      }
    },
  }
}

import { Linear } from '../../milp/linear'
import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import { linearInExtent } from '../forms/linear-extent'
import { steeredPrice } from '../forms/steered-price'
import { amountPast, type TermMaker } from '../term'

const MOST_SURCHARGE = 0.4

/** The limit on the mean shape, and a small cost of shape. A search steers that price to end just within the limit. */
export const meanShape: TermMaker<'meanShape'> = ({ n, targets, goal }, prices) => {
  const usual = prices.price * goal.tidiness
  const curve: ExtentCurve = {
    measure: 'shape',
    weight: (_, itemCount) => Math.sqrt(itemCount) / n,
    threshold: () => 0,
    quadratic: usual,
  }
  const price = steeredPrice(usual, goal.meanShape)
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
      if (part.search === 'cells')
        price.surcharge(Math.min(MOST_SURCHARGE, prices.surcharge / (goal.meanShape - 1) ** 2))
      return price.steering(
        () => kernel.call('meanShape', { isWeighted: false }),
        (quadratic) => setCurve({ quadratic }),
      )
    },
  }
}

import { Linear } from '../../milp/linear'
import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import { linearInExtent } from '../forms/linear-extent'
import { steeredPrice } from '../forms/steered-price'
import { amountPast, type TermMaker } from '../term'

/** The limit on the mean shape, and a small cost of shape. A search steers that price to end just within the limit. */
export const meanShape: TermMaker<'meanShape'> = ({ n, targets, coast, goal }, prices) => {
  const usual = prices.price * goal.tidiness
  const curve: ExtentCurve = {
    measure: 'shape',
    weight: (_, itemCount) => Math.sqrt(itemCount) / n,
    // Land that is long on the ground may be long on the map.
    threshold: (_, item) => coast?.elongations[item] ?? 0,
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
      if (prices.surcharge && part.search === 'cells') price.startDearer(prices.surcharge / (goal.meanShape - 1) ** 2)
      return price.steering(
        () => kernel.call('meanShape', { isWeighted: false }),
        (quadratic) => setCurve({ quadratic }),
      )
    },
  }
}

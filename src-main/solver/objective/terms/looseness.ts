// Looseness is a region's bounding box over its cells. A loose region is an L, a T or a dumbbell, and not one shape.
import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import { amountPast, type TermMaker } from '../term'

/** A region that is not a whole rectangle leaves part of a line or two empty: this many, of the side of its square. */
const SPARE_LINES = 1.5
const LEAST_CONVEXITY = { mean: 0.9, worst: 0.7 }
const INSISTENCE = 1.5

/** The squared looseness beyond what whole cells need, weighted by √ω; and the limits of convexity, which it serves. */
export const looseness: TermMaker<'looseness'> = ({ n, grid, targets, former, goal }, prices) => {
  const total = targets.reduce((sum, size) => sum + Math.sqrt(size), 0)
  let price = prices.price * goal.tidiness
  const curve: ExtentCurve = {
    measure: 'looseness',
    weight: (size) => Math.sqrt(size) / total,
    threshold: (size) => 1 + SPARE_LINES / Math.sqrt(size),
    quadratic: price,
  }
  // The bays of an outline can force any convexity on a region, and so can a picture that is kept. Free shapes have no limit.
  const isLimited = goal.tidiness === 1 && !grid.inside.includes(0) && !former
  return {
    name: 'looseness',
    cost: extentQuantity(curve, targets),
    limit: {
      rank: 'shapeExcess',
      of: ({ metrics: { meanConvexity, worstConvexity } }) =>
        isLimited
          ? n * amountPast(LEAST_CONVEXITY.mean, meanConvexity!) + amountPast(LEAST_CONVEXITY.worst, worstConvexity!)
          : 0,
    },
    load(kernel, part) {
      const setCurve = loadCurve(kernel, part, curve, targets)
      return { steer() {}, insist: () => setCurve({ quadratic: (price *= INSISTENCE) }) }
    },
  }
}

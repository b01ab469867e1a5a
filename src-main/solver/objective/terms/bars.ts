import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import type { TermMaker } from '../term'

/** Regions that are drawn out into bars. A light one costs little in `sprawl`, and would earn its place by its long borders. */
export const bars: TermMaker<'bars'> = ({ n, targets, coast, goal }, { price, from }) => {
  const curve: ExtentCurve = {
    measure: 'shape',
    weight: () => 1 / n,
    // A region of a few cells cannot help a step or a thin side, and land may be long by nature.
    threshold: (size, item) => from + 1 / Math.max(1, size) + (coast?.elongations[item] ?? 0),
    quadratic: price * goal.tidiness,
  }
  return {
    name: 'bars',
    cost: extentQuantity(curve, targets),
    load: (kernel, part) => void loadCurve(kernel, part, curve, targets),
  }
}

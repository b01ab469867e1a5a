import { extentQuantity, loadCurve, type ExtentCurve } from '../forms/extent'
import type { TermMaker } from '../term'

/** That of a rectangle of 4 to 1. */
const BAR_SHAPE = 1.25

/** Regions that are drawn out into bars. A light one costs little in `sprawl`, and would earn its place by its long borders. */
export const bars: TermMaker<'bars'> = ({ n, targets, goal }, { price }) => {
  const curve: ExtentCurve = {
    measure: 'shape',
    weight: () => 1 / n,
    // A region of a few cells cannot help a step or a thin side.
    threshold: (size) => BAR_SHAPE + 1 / Math.max(1, size),
    quadratic: price * goal.tidiness,
  }
  return {
    name: 'bars',
    cost: extentQuantity(curve, targets),
    load: (kernel, part) => void loadCurve(kernel, part, curve, targets),
  }
}

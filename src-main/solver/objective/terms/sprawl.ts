import { extentCost } from '../forms/extent'
import type { TermMaker } from '../term'
import { knob } from '../../problem/knob'

/**
 * Σ ω · (shape − 1)². A large region that sprawls spoils a map more than the mean shape shows. Where borders count it
 * is far dearer, since a long border with a like item is cheap, and large regions would turn into bars.
 */
export const sprawl: TermMaker = ({ targets, cellCount, goal }) =>
  goal.tidiness
    ? extentCost('sprawl', targets, {
        measure: 'shape',
        weight: (size, itemCount) => size / cellCount / itemCount,
        threshold: () => 1,
        quadratic: { readable: knob('sprawl', 0.3), distance: 0.016 }[goal.objective] * goal.tidiness,
      })
    : null

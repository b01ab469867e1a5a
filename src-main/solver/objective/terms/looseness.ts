// Looseness is a region's bounding box over its cells. A loose region is an L, a T or a dumbbell, and not one shape.
import { extentCost } from '../forms/extent'
import type { TermMaker } from '../term'
import { knob } from '../../problem/knob'

/** A region that is not a whole rectangle leaves part of a line or two empty: this many, of the side of its square. */
const SPARE_LINES = 1.5
/** A box-connected region of looseness x has a convexity of 2 / (1 + x) at least, which at this x is above 0.7. */
const LOOSEST = 1.8

/** The squared looseness beyond what whole cells need, weighted by √ω. */
export const looseness: TermMaker = ({ targets, goal }) => {
  if (goal.objective !== 'readable') return null
  const total = targets.reduce((sum, size) => sum + Math.sqrt(size), 0)
  return extentCost('looseness', targets, {
    measure: 'looseness',
    weight: (size) => Math.sqrt(size) / total,
    threshold: (size) => 1 + knob('spare', SPARE_LINES) / Math.sqrt(size),
    quadratic: knob('loose', 0.15) * goal.tidiness,
  })
}

/** A steep cost past the looseness that any region may have. It is no limit, since an outline can force more. */
export const worstLooseness: TermMaker = ({ n, targets, goal }) =>
  goal.objective === 'readable'
    ? extentCost('worst looseness', targets, {
        measure: 'looseness',
        weight: () => 1 / n,
        threshold: () => knob('loosest', LOOSEST),
        linear: knob('pastLoose', 1) * goal.tidiness,
      })
    : null

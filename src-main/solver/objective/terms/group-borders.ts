import { groupsByItem } from '../../problem/group-levels'
import { NONE } from '../../problem/problem'
import { borderCost } from '../forms/border'
import type { TermMaker } from '../term'

/** More gives squarer groups, whose items lean less towards their like in the next group. */
const PRICE = 0.05

/** Keeps whole groups compact: the shape of each, as far as it borders on other items, weighted by its share. */
export const groupBorders: TermMaker = (problem) => {
  const { groups, targets, cellCount, goal } = problem
  if (!groups.length || !goal.tidiness) return null
  const { levels, groupOf } = groupsByItem(problem)
  const prices = groups.map(({ items }) => {
    const size = items.reduce((sum, item) => sum + targets[item], 0)
    return (PRICE * goal.tidiness * Math.sqrt(size)) / (4 * cellCount * levels)
  })
  const priceOf = (r: number, s: number) => {
    let price = 0
    for (let level = 0; level < levels; level++) {
      const [a, b] = [groupOf[r * levels + level], groupOf[s * levels + level]]
      if (a !== b) price += (a === NONE ? 0 : prices[a]) + (b === NONE ? 0 : prices[b])
    }
    return price
  }
  return borderCost('group borders', priceOf)
}

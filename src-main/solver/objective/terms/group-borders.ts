import { groupsByItem } from '../../problem/group-levels'
import { NONE } from '../../problem/problem'
import { borderCost } from '../forms/border'
import type { TermMaker } from '../term'

/** Keeps whole groups compact: the shape of each, as far as it borders on other items, weighted by its share. */
export const groupBorders: TermMaker<'groupBorders'> = (problem, { price }) => {
  const { groups, targets, cellCount, goal } = problem
  if (!groups.length) return null
  const { levels, groupOf } = groupsByItem(problem)
  const prices = groups.map(({ items }) => {
    const size = items.reduce((sum, item) => sum + targets[item], 0)
    return (price * goal.tidiness * Math.sqrt(size)) / (4 * cellCount * levels)
  })
  const priceOf = (r: number, s: number) => {
    let sum = 0
    for (let level = 0; level < levels; level++) {
      const [a, b] = [groupOf[r * levels + level], groupOf[s * levels + level]]
      if (a !== b) sum += (a === NONE ? 0 : prices[a]) + (b === NONE ? 0 : prices[b])
    }
    return sum
  }
  return borderCost('group borders', priceOf)
}

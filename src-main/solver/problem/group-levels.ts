import { NONE, type Problem } from './problem'

/** `groupOf` has, by item · levels + level, the index of the item's group in `problem.groups`, or NONE. */
export function groupsByItem({ n, groups }: Pick<Problem, 'n' | 'groups'>): { levels: number; groupOf: Int32Array } {
  const levels = groups.reduce((most, { level }) => Math.max(most, level + 1), 0)
  const groupOf = new Int32Array(n * levels).fill(NONE)
  groups.forEach(({ level, items }, group) => items.forEach((item) => (groupOf[item * levels + level] = group)))
  return { levels, groupOf }
}

/**
 * By block: the groups that hold it together with other blocks, outermost first. A block is a part of one group or a
 * union of whole ones, at each level.
 */
export function groupPathsOf(problem: Pick<Problem, 'n' | 'groups'>, blocks: number[][]): number[][] {
  const { levels, groupOf } = groupsByItem(problem)
  return blocks.map((items) => {
    const path: number[] = []
    for (let level = 0; level < levels; level++) {
      const group = groupOf[items[0] * levels + level]
      if (group === NONE || problem.groups[group].items.length <= items.length) break
      if (items.some((item) => groupOf[item * levels + level] !== group)) break
      path.push(group)
    }
    return path
  })
}

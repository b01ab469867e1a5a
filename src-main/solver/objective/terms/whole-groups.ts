import { groupsInPieces } from '@core/measure/group-pieces'
import { requireOnePiece } from '../../milp/one-piece'
import { groupPathsOf } from '../../problem/group-levels'
import { NONE } from '../../problem/problem'
import type { TermMaker } from '../term'

/** What a layout pays for a group's second piece. No arrangement gains nearly as much. */
const PIECE_PRICE = 1

/** The regions of each group form one piece. */
export const wholeGroups: TermMaker<'wholeGroups'> = (problem) => {
  const { n, groups } = problem
  if (!groups.length) return null
  return {
    name: 'whole groups',
    constraint: {
      holds: (map) => groupsInPieces(groups, map, n).length === 0,
      require: ({ milp, start, regions }) =>
        groups.forEach(({ items }) => requireOnePiece(milp, start.map, regions, items)),
    },
    load(kernel, { blocks }) {
      const paths = groupPathsOf(problem, blocks)
      const levels = paths.reduce((most, path) => Math.max(most, path.length), 0)
      const members = groups.map((): number[] => [])
      paths.forEach((path, block) => path.forEach((group) => members[group].push(block)))
      const starts = [0]
      for (const { length } of members) starts.push(starts[starts.length - 1] + length)
      kernel.call('addWholeGroups', {
        levels,
        groupOf: paths.flatMap((path) => Array.from({ length: levels }, (_, level) => path[level] ?? NONE)),
        starts,
        members: members.flat(),
        piecePrice: PIECE_PRICE,
        mostGain: 0,
      })
    },
  }
}

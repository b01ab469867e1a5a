import { InputError } from '@core/model/errors'
import { describeGrid } from '@core/model/grid'
import { count } from '@core/text/words'
import { assess } from '../objective/assess'
import { seenGrid } from '../problem/as-seen'
import type { Problem } from '../problem/problem'
import type { StageRunner } from '../search/stage-context'
import { movableCells, solveWhole, type WholeResult } from './whole'

/** Past this many coefficients, HiGHS needs minutes for the first node alone. */
export const MAX_EXACT_ENTRIES = 500_000

/** About how large the whole MILP is, by counting alone. Locks on an item can make it smaller. */
export function exactSize(problem: Problem): { variables: number; entries: number } {
  const { n, grid, frozen, linkage } = problem
  const cells = movableCells(problem).length
  const items = n - frozen.reduce((sum, isFrozen) => sum + isFrozen, 0)
  const itemPairs = (items * (items - 1)) / 2
  if (!itemPairs) return { variables: 0, entries: 0 }
  // The box of two cells covers a ninth of the grid on average, and each pair has up to two cuts.
  const connectivity = ((items * cells * (cells - 1)) / 2) * (4 + (2 * Math.min(cells, grid.rows * grid.cols)) / 9)
  const products = itemPairs * cells * (linkage === 'average' ? 1 : cells - 1)
  const distances = products * (linkage === 'average' ? 2 * cells + 8 : 10) + items * (n - items) * cells
  return { variables: items * cells + products + itemPairs + items + 1, entries: Math.round(connectivity + distances) }
}

/** Refuses a model that is too large, before any of it is built. */
export function checkExactSize(problem: Problem): void {
  const { variables, entries } = exactSize(problem)
  if (entries <= MAX_EXACT_ENTRIES) return
  throw new InputError(
    `The exact model for ${count(problem.n, 'item')} on ${describeGrid(seenGrid(problem))} is too large: about ` +
      `${count(variables, 'variable')} and ${count(entries, 'coefficient')}, where the limit is ` +
      `${count(MAX_EXACT_ENTRIES, 'coefficient')}. Choose a smaller grid, such as 3×4 for three or four items.`,
  )
}

function noticesOf({ best, optimum, proof }: WholeResult): string[] {
  if (!optimum) return ['HiGHS gave no solution of the exact model, so the best map so far stands.']
  const notices = []
  const inModel = proof.approximate ? " in the paper's approximation of the average linkage" : ''
  if (!proof.optimal)
    notices.push('The exact solve ended before it had a proof. A smaller grid, or a long time limit, may give one.')
  if (proof.optimal && !optimum.withinLimits)
    notices.push(`No map on this grid meets the bound and the limits${inModel}; the proof is of the nearest.`)
  if (proof.approximate && optimum.map.cells.some((owner, cell) => owner !== best.map.cells[cell]))
    notices.push(
      "By the true average linkage this map is at least as good as the best of the paper's approximation, " +
        'and is kept in its place.',
    )
  return notices
}

/** Solves the whole α-model or β-model, from `map` as its first solution. */
export const runExactStage: StageRunner = async (problem, stage, map, context) => {
  checkExactSize(problem)
  const result = await solveWhole(problem, assess(problem, map), stage.budget, context, (best) =>
    context.report(0.5, best),
  )
  // With the distance error as its measure, the MILP is only a tangent to the true cost.
  const isTangent = problem.goal.model === 'alpha' && problem.goal.measure !== 'objective'
  return { best: result.best, notices: noticesOf(result), repairs: null, proof: isTangent ? null : result.proof }
}

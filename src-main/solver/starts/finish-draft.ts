import { InputError } from '@core/model/errors'
import { cellCounts, type CellMap } from '@core/model/map'
import { Annealer } from '../anneal/annealer'
import { nearestWholeMap } from '../fill/join-groups'
import { wantedCounts } from '../problem/areas'
import type { Problem } from '../problem/problem'
import type { Random } from '../problem/random'

/** Turns a draft into a valid map with the right areas, or as near as can be. */
export function finishDraft(problem: Problem, draft: CellMap, random: Random, attempts: number): CellMap {
  const map = nearestWholeMap(problem, draft, random, attempts)
  const wanted = wantedCounts(problem)
  if (cellCounts(map, problem.n).every((cells, item) => cells === wanted[item])) return map
  const annealer = new Annealer(problem, map, random)
  annealer.settle()
  return annealer.map
}

/** The first of some ways of making a map that works. If all are refused, so is the whole, as the last was. */
export function firstThatWorks<Result>(ways: (() => Result)[]): Result {
  for (const way of ways.slice(0, -1))
    try {
      return way()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
  return ways[ways.length - 1]()
}

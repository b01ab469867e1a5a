import { sameSize } from '@core/model/grid'
import type { Stage } from '@core/model/schedule'
import type { SolveRequest } from '@core/protocol/solve'
import type { Problem } from '../problem/problem'
import type { JobResult } from '../steps/step'
import { annealStage } from './anneal-stage'
import { layoutStage } from './layout-stage'
import { byWorth } from './promise'
import type { StepRunner } from './step-runner'

/** What a stage has left. */
export interface Finished {
  stage: Stage
  problem: Problem
  /** The most promising first. */
  results: JobResult[]
}

/** The maps of the stage before, at their worth under this stage's goal and on its grid. */
async function takeOver(runner: StepRunner, { problem, results }: Finished): Promise<JobResult[]> {
  const { grid, goal } = runner.problem
  if (sameSize(problem.grid, grid) && problem.goal.model === goal.model && problem.goal.bound === goal.bound) {
    runner.carryOver(results[0])
    return results.map((result) => ({ ...result, notices: [], repairs: null, proof: null }))
  }
  return runner.perform([{ kind: 'embed', map: results[0].assessed.map }], 0)
}

/** Runs one stage on what the one before left. Gives its maps, the most promising first. */
export async function runStage(
  runner: StepRunner,
  stage: Stage,
  request: SolveRequest,
  before: Finished | null,
): Promise<JobResult[]> {
  if (stage.kind === 'layout') return layoutStage(runner, stage, request)
  if (stage.kind === 'seed') return runner.perform([{ kind: 'seed', stage }], 1)
  // Promise counts only where annealing will follow. Any other stage goes on from the map that is truly best.
  const maps = stage.kind === 'anneal' ? before!.results : byWorth(before!.results)
  const starts = await takeOver(runner, { ...before!, results: maps })
  if (!starts.length) return []
  const isRough = before!.stage.kind === 'layout' || before!.stage.kind === 'seed'
  const results = await (stage.kind === 'anneal'
    ? annealStage(runner, stage, request, starts, isRough)
    : runner.perform([{ kind: stage.kind, stage, map: starts[0].assessed.map }], 1))
  return results.length ? results : starts.slice(0, 1)
}

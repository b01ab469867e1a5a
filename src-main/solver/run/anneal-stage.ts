// How the annealing is shared among workers. The number of jobs never depends on the number of workers.
import type { Stage } from '@core/model/schedule'
import type { SolveRequest } from '@core/protocol/solve'
import type { Heat } from '../anneal/anneal'
import { freeCellCount } from '../anneal/free-cells'
import { compareAssessed, isWithinLimits } from '../objective/assess'
import type { JobResult, Step } from '../steps/step'
import { byPromise } from './promise'
import { effortOf } from './schedule'
import type { StepRunner } from './step-runner'
import { joinTiles, tilesOf } from './tiles'
import { knob } from '../problem/knob'

/** Where the cooling starts for a map that has been improved before. More heat would leave a fine grid ragged. */
const POLISH = 0.9

const runsOf = (starts: JobResult[], heat: Heat): Step[] =>
  starts.map(({ assessed }) => ({ kind: 'anneal', start: assessed, heat }))

/** A layout's worth shows only once its cells have moved. So many get a run, and the best of each round go on to the next. */
async function annealInRounds(
  runner: StepRunner,
  starts: JobResult[],
  heat: Heat,
  request: SolveRequest,
): Promise<JobResult[]> {
  const { n } = runner.problem
  const width =
    2 *
    Math.max(
      1,
      Math.round((knob('width', 8) / 2) * Math.min(1, Math.sqrt(effortOf(request)))) *
        Math.ceil(Math.sqrt(effortOf(request))),
    )
  const rounds = heat.from < POLISH ? knob('rounds', 3) : 1
  let field = starts
  let results: JobResult[] = []
  for (let round = 0; round < rounds; round++) {
    const parents = Math.min(field.length, round ? Math.ceil(width / knob('narrow', 2) ** round) : width)
    const chosen = Array.from({ length: width }, (_, at) => field[at % parents])
    const from = Math.min(POLISH, heat.from + round * knob('cooler', 0.1))
    const keepsSeeds = heat.keepsSeeds || round < rounds - 1
    const found = await runner.perform(
      runsOf(chosen, { sweeps: Math.ceil(heat.sweeps / rounds), from, keepsSeeds }),
      1 / rounds,
    )
    if (found.length) field = byPromise((results = found), n)
  }
  return results
}

/** Many items make one run long, so it is cut into tiles that are annealed side by side. */
async function annealInTiles(runner: StepRunner, start: JobResult, heat: Heat): Promise<JobResult[]> {
  const { n } = runner.problem
  const count = Math.min(knob('tiles', 8), 2 * Math.ceil(n / knob('tileItems', 100) / 2))
  const rounds = Math.min(knob('tileRounds', 8), Math.ceil(heat.sweeps / 20))
  const coolness = (round: number) => (round === rounds ? 1 : heat.from + ((1 - heat.from) * round) / rounds)
  let { map } = start.assessed
  for (let round = 0; round < rounds; round++) {
    const stretch = { ...heat, sweeps: Math.ceil(heat.sweeps / rounds), from: coolness(round), to: coolness(round + 1) }
    const steps = tilesOf(map, n, count, round).map((items) => ({ map, items, heat: stretch }))
    map = joinTiles(map, await runner.annealTiles(steps, 0.95 / rounds))
  }
  let results = await runner.perform([{ kind: 'embed', map }], 0)
  // What the seams have left past a limit is mended over the whole map.
  if (results.length && !isWithinLimits(results[0].assessed))
    results = await runner.perform(runsOf(results, { ...heat, sweeps: 20, from: 1 }), 0.05)
  return [...results, start].sort((a, b) => compareAssessed(a.assessed, b.assessed))
}

/** Anneals maps that come most promising first. `isRough` says that they have not been annealed before. */
export function annealStage(
  runner: StepRunner,
  stage: Stage,
  request: SolveRequest,
  starts: JobResult[],
  isRough: boolean,
): Promise<JobResult[]> {
  const { problem } = runner
  // Whoever moves a seed on a finished map expects to find its region there.
  const heat = { sweeps: stage.iterations, from: isRough ? 0 : POLISH, keepsSeeds: request.start?.mode === 'improve' }
  const hasFixedAreas = stage.model === 'alpha' && !freeCellCount(problem)
  return problem.n >= knob('tiledFrom', 150) && hasFixedAreas && stage.iterations
    ? annealInTiles(
        runner,
        byPromise(
          [...starts].sort((a, b) => compareAssessed(a.assessed, b.assessed)),
          problem.n,
        )[0],
        heat,
      )
    : annealInRounds(runner, starts, heat, request)
}

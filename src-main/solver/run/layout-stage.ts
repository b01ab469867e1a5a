import type { CellMap } from '@core/model/map'
import type { Stage } from '@core/model/schedule'
import type { SlicingStart } from '@core/objective/objective'
import type { SolveRequest } from '@core/protocol/solve'
import { startMap } from '../problem/from-request'
import type { JobResult, Step } from '../steps/step'
import { byPromise } from './promise'
import { effortOf } from '../problem/schedule'
import type { StepRunner } from './step-runner'

/**
 * The work of one start for each item beyond the objective's least, in nodes laid out. Few items are best served by many short starts, and more by
 * a few long ones. Among thousands, what a layout leaves undone is local, and the cell annealing does it for less.
 */
const WORK = { growth: 2, amongThousands: 15_000, sharedAmongThousands: 8e6 }

const workOfAStart = (n: number, { work }: SlicingStart): number =>
  n * (work + Math.min(WORK.growth * n * n, WORK.amongThousands + WORK.sharedAmongThousands / n))

/** A start that has a map to go by needs only this share of that. */
const WORK_FROM_A_MAP = 0.5
/** A slide's way is a matter of luck, so there are several. */
const SLIDES = 4
const SLIDE_SWEEPS = 300

/** Makes the first maps, most promising first. */
export async function layoutStage(runner: StepRunner, stage: Stage, request: SolveRequest): Promise<JobResult[]> {
  const { labels } = request.dataset
  const map = startMap(request)
  const { start } = runner.problem.objective
  if (start === 'cartogram') {
    // A map that is only to be improved or to follow a drag is not drawn again.
    const isRedrawn = request.start?.mode !== 'improve'
    const steps: Step[] = [
      ...(map ? [{ kind: 'adopt', map } as const] : []),
      ...(isRedrawn ? [{ kind: 'sketch' } as const] : []),
    ]
    return byPromise(await runner.perform(steps, 1), labels.length)
  }
  const rootOfEffort = Math.sqrt(effortOf(request))
  const work = workOfAStart(labels.length, start) * rootOfEffort
  const searches = (like: CellMap | null): Step[] =>
    Array<Step>(stage.iterations).fill({
      kind: 'search',
      work: like ? work * WORK_FROM_A_MAP : work,
      like,
      aroundLocked: request.start?.mode === 'improve' && request.start.area !== null,
    })
  if (!map) return byPromise(await runner.perform([{ kind: 'sketch' }, ...searches(null)], 1), labels.length)
  const [adopted] = await runner.perform([{ kind: 'adopt', map }], 0.05)
  if (!adopted) return []
  const slide: Step = { kind: 'slide', map, sweeps: Math.ceil(SLIDE_SWEEPS * rootOfEffort) }
  const slides = Array<Step>(runner.problem.former?.hasMoved && stage.iterations ? SLIDES : 0).fill(slide)
  const others = await runner.perform([...slides, ...searches(adopted.assessed.map)], 0.95)
  // The adopted map always goes on, since the others have yet to be annealed and it may have been already.
  return [adopted, ...byPromise(others, labels.length)]
}

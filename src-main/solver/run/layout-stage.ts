import { unmetPlaces } from '@core/check/places'
import type { CellMap } from '@core/model/map'
import type { Stage } from '@core/model/schedule'
import type { SolveRequest } from '@core/protocol/solve'
import { startMap } from '../problem/from-request'
import type { JobResult, Step } from '../steps/step'
import { byPromise } from './promise'
import { effortOf } from './schedule'
import type { StepRunner } from './step-runner'
import { knob } from '../problem/knob'

/** The work of one start, in nodes laid out, for each item. */
const WORK_FOR_AN_ITEM = 20_000
/** A start that has a map to go by needs only this share of that. */
const WORK_FROM_A_MAP = 0.5
/** A slide's way is a matter of luck, so there are several. */
const SLIDES = 4
const SLIDE_SWEEPS = 250

/** Makes the first maps, most promising first. */
export async function layoutStage(runner: StepRunner, stage: Stage, request: SolveRequest): Promise<JobResult[]> {
  const { labels } = request.dataset
  const work = knob('work', WORK_FOR_AN_ITEM) * labels.length * Math.sqrt(effortOf(request))
  const searches = (like: CellMap | null): Step[] =>
    Array<Step>(stage.iterations).fill({
      kind: 'search',
      work: like ? work * WORK_FROM_A_MAP : work,
      like,
      aroundLocked: request.start?.mode === 'improve' && request.start.area !== null,
    })
  const map = startMap(request)
  if (!map) return byPromise(await runner.perform([{ kind: 'sketch' }, ...searches(null)], 1), labels.length)
  const [adopted] = await runner.perform([{ kind: 'adopt', map }], 0.05)
  if (!adopted) return []
  const slides = Array<Step>(unmetPlaces(map, labels, request.pins).length ? knob('slides', SLIDES) : 0)
  const others = await runner.perform(
    [
      ...slides.fill({ kind: 'slide', map, sweeps: knob('slideSweeps', SLIDE_SWEEPS) }),
      ...searches(adopted.assessed.map),
    ],
    0.95,
  )
  // The adopted map always goes on, since the others have yet to be annealed and it may have been already.
  return [adopted, ...byPromise(others, labels.length)]
}

import { onBeforeUnmount, shallowReactive } from 'vue'
import { withFrame } from '@core/edit/frame'
import { withPeriod } from '@core/edit/periods'
import { toFailure } from '@core/model/errors'
import type { CellMap, LabelledMap } from '@core/model/map'
import { currentPeriod, type Project } from '@core/project/project'
import type { Frame } from '@core/protocol/frame'
import type { SolveProgress } from '@core/protocol/solve'
import { colouringOf } from '@core/scene/colouring'
import { host } from '../../host'
import { sizeFrame } from '../../stores/frames'
import { MAP_KINDS, type MapKind } from './map-kinds'

export interface KindPreview {
  kind: MapKind
  frame: Promise<Frame>
  picture: { map: LabelledMap; colours: string[] } | null
  problem: string | null
}

/** A quick map of the project's own data in each kind. They are made in other processes, one after another. */
export function useKindPreviews(project: Project): { previews: KindPreview[]; stop: () => void } {
  const stopper = new AbortController()
  const { signal } = stopper
  const previews = MAP_KINDS.map((kind) =>
    shallowReactive<KindPreview>({ kind, frame: sizeFrame(project, kind.wish), picture: null, problem: null }),
  )

  async function draw(preview: KindPreview) {
    const framed = withFrame(project, await preview.frame).project
    const { dataset } = currentPeriod(framed)
    const show = (map: CellMap) => {
      const colours = colouringOf(withPeriod(framed, { map })).colours[framed.current]
      preview.picture = { map: { ...map, labels: dataset.labels }, colours }
    }
    // Large data takes a while, so its first map stands in.
    const onProgress = ({ best }: SolveProgress) => best && !preview.picture && show(best.map)
    const request = { dataset, outline: framed.outline, settings: framed.settings, pins: [], start: null, quick: true }
    if (signal.aborted) return
    const { map } = await host.call('solve', request, { signal, onProgress })
    if (!signal.aborted) show(map)
  }

  let turn: Promise<unknown> = Promise.resolve()
  for (const preview of previews) {
    const fail = (error: unknown) => signal.aborted || (preview.problem = toFailure(error).message)
    preview.frame.catch(fail)
    turn = turn.then(() => draw(preview)).catch(fail)
  }
  const stop = () => stopper.abort()
  onBeforeUnmount(stop)
  return { previews, stop }
}

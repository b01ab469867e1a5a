import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { Staleness } from '@core/edit/staleness'
import { useGridStore } from './grid'
import { jobs } from './jobs'
import { useModelStore } from './model'
import type { Problem } from './problem'
import { useProjectStore } from './project'
import { useRunStore } from './run'

/** Where the map on show is no longer true to the project, with the run that would mend it. */
export function useStaleMap(): ComputedRef<Problem | null> {
  const grid = useGridStore()
  const model = useModelStore()
  const projects = useProjectStore()
  const run = useRunStore()

  /** What the user has chosen to leave as it is. It holds until the data changes or a run starts. Exports still warn. */
  const accepted = shallowRef<Staleness['kind'][]>([])
  watch([() => run.job, () => model.dataset], () => (accepted.value = []))

  const repair = { label: 'Repair', accept: () => run.start(jobs.repair()) }
  const improve = { label: 'Improve', accept: () => run.start(jobs.improve()) }
  const refit = { label: 'Refit', accept: () => grid.runOnSuitedFrame(jobs.refit()) }
  const optimise = { label: 'Optimise', accept: () => run.start(jobs.fresh()) }

  function goLive() {
    run.live = true
    return run.start(jobs.followPins())
  }

  function offersFor(kind: Staleness['kind']): Problem['offers'] {
    const leave = { label: 'Leave it', accept: () => (accepted.value = [...accepted.value, kind]) }
    if (kind === 'pins') return [improve, run.live ? leave : { label: 'Turn on Live', accept: goLive }]
    if (kind === 'loose') return [leave]
    return [kind === 'groups' ? optimise : refit, leave]
  }

  return computed((): Problem | null => {
    // Flaws follow a stroke as it is made. The rest waits for its end.
    if (model.flawsInWords)
      return { kind: 'warning', messages: [model.flawsInWords], cells: [], offers: [repair, improve] }
    const stale = model.staleness.find(({ kind }) => kind !== 'flaws' && !accepted.value.includes(kind))
    if (!stale || projects.inGesture) return null
    return { kind: 'info', messages: [stale.message], cells: [], offers: offersFor(stale.kind) }
  })
}

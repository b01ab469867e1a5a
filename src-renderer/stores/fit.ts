import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { intentOf } from '@core/measure/metrics'
import type { Dataset } from '@core/model/dataset'
import type { CellMap } from '@core/model/map'
import type { Linkage } from '@core/model/settings'
import type { Analysis, AnalysisRequest } from '../fit/worker'
import { useModelStore } from './model'
import { useProjectStore } from './project'
import { useToastStore } from './toasts'

interface Subject {
  dataset: Dataset
  map: CellMap
  linkage: Linkage
  hasCoasts: boolean
  cellValue: number | null
}

/** Past so many items, working out each one's error would hold up the window. */
const MOST_FOR_WINDOW = 400

/** The analysis of the project's map, made in a worker. One is under way at a time, and of those that wait only the last. */
export const useFitStore = defineStore('fit', () => {
  const model = useModelStore()
  const projects = useProjectStore()
  const latest = shallowRef<(Subject & Analysis) | null>(null)
  let worker: Worker | null = null
  let sentMatrix: Float64Array | null = null
  let underWay: Subject | null = null

  /** Whether the canvas marks the lost neighbours and the strange borders. */
  const showsMisfits = ref(false)
  const wantsErrors = computed(
    () => model.style.colourBy === 'error' && !model.isSeries && model.labels.length > MOST_FOR_WINDOW,
  )
  const isUpToDate = computed(
    () =>
      latest.value?.map === model.map &&
      latest.value.dataset === model.dataset &&
      latest.value.linkage === model.settings.linkage &&
      latest.value.hasCoasts === model.hasCoasts &&
      latest.value.cellValue === model.cellValue &&
      (!wantsErrors.value || latest.value.errors !== null),
  )
  /** It may be of the map before, for a moment, but is always of the same items. */
  const analysis = computed(() => (model.map && latest.value?.dataset.labels === model.labels ? latest.value : null))

  /** Null until that very map has been measured. */
  const misfitsOf = (map: CellMap) => (isUpToDate.value && latest.value!.map === map ? latest.value!.misfits : null)

  function startWorker(): Worker {
    const started = new Worker(new URL('../fit/worker.ts', import.meta.url), { type: 'module' })
    started.onmessage = ({ data }: MessageEvent<Analysis>) => {
      latest.value = { ...underWay!, ...data }
      underWay = null
      refresh()
    }
    started.onerror = ({ message }) => {
      started.terminate()
      worker = sentMatrix = underWay = null
      useToastStore().show(`The fit could not be measured: ${message ?? 'its worker did not start'}`, 'error')
    }
    return started
  }

  function refresh() {
    const { dataset, map, settings, hasCoasts, cellValue } = model
    if (!map || underWay || isUpToDate.value || projects.inGesture) return
    const { labels, weights, groups, subgroups, places, dissimilarity } = dataset
    const { linkage } = settings
    underWay = { dataset, map, linkage, hasCoasts, cellValue }
    // Only a derivation from neighbours bears on a measure, and one from features may be large.
    const derivation = dataset.derivation?.basis.kind === 'neighbours' ? dataset.derivation : undefined
    worker ??= startWorker()
    const request = {
      dataset: { labels, weights, groups, subgroups, places, derivation },
      intent: intentOf(model.project, dataset),
      map,
      linkage,
      wantsErrors: wantsErrors.value,
      dissimilarity: dissimilarity === sentMatrix ? null : dissimilarity,
    }
    worker.postMessage(request satisfies AnalysisRequest)
    sentMatrix = dissimilarity
  }

  watch(
    () => [model.map, model.dataset, model.settings.linkage, model.cellValue, wantsErrors.value, projects.inGesture],
    refresh,
    {
      immediate: true,
    },
  )

  return { analysis, isUpToDate, showsMisfits, wantsErrors, misfitsOf }
})

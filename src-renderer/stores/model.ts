import { defineStore } from 'pinia'
import { computed } from 'vue'
import { describeFlaws, flawsOf } from '@core/edit/flaws'
import { pinsFor } from '@core/edit/periods'
import { pinCountsOf } from '@core/edit/pins'
import { areaFloor } from '@core/measure/area'
import { alphaProblem, roomProblem, scheduleProblems } from '@core/check/schedule-problems'
import { indexByLabel, sharesOf } from '@core/model/dataset'
import { toFailure } from '@core/model/errors'
import { insideCount } from '@core/model/grid'
import { checkPieces } from '@core/model/pieces'
import { pinConflicts } from '@core/check/pin-conflicts'
import { scheduleOf } from '@core/schedule/presets'
import { gridOf } from '@core/model/rasterise'
import { currentPeriod, newProject } from '@core/project/project'
import { useProjectStore } from './project'

/** Stands in while no project is open, so that the views need no case for that. */
const BLANK = newProject([
  {
    name: '',
    dataset: { labels: ['Item'], weights: [1], dissimilarity: Float64Array.of(0), groups: null, places: null },
  },
])

/**
 * The parts of the project, and what follows from them. Parts keep their identity through edits that leave them
 * alone, so each of these is worked out again only when something that it rests on has changed.
 */
export const useModelStore = defineStore('model', () => {
  const projects = useProjectStore()
  const project = computed(() => projects.project ?? BLANK)
  const period = computed(() => currentPeriod(project.value))
  const dataset = computed(() => period.value.dataset)
  const labels = computed(() => dataset.value.labels)
  const weights = computed(() => dataset.value.weights)
  const map = computed(() => period.value.map)
  const settings = computed(() => project.value.settings)
  const style = computed(() => project.value.style)
  const outline = computed(() => project.value.outline)
  const size = computed(() => settings.value.grid)
  const allPins = computed(() => project.value.pins)
  const isSeries = computed(() => project.value.periods.length > 1)

  const items = computed(() => indexByLabel(labels.value))
  const shares = computed(() => sharesOf({ weights: weights.value }))
  const grid = computed(() => gridOf(size.value, outline.value))
  const cellCount = computed(() => insideCount(grid.value))
  /** Each item's exact share, in cells. */
  const targets = computed(() => shares.value.map((share) => share * cellCount.value))
  const pins = computed(() => pinsFor(allPins.value, labels.value))
  const pinCounts = computed(() => pinCountsOf(pins.value))
  const stages = computed(() => scheduleOf(settings.value, labels.value.length))

  const roomError = computed(() => roomProblem(labels.value.length, cellCount.value, size.value))
  const floor = computed(() => (roomError.value ? null : areaFloor(shares.value, cellCount.value)))
  const alphaError = computed(() => {
    const { alpha } = settings.value
    return alpha === null || floor.value === null ? null : alphaProblem(alpha, floor.value, size.value)
  })
  const stageProblems = computed(() =>
    scheduleProblems(stages.value, { dataset: { weights: weights.value }, grid: size.value, outline: outline.value }),
  )
  const outlineFailure = computed(() => {
    try {
      if (outline.value) checkPieces(grid.value)
      return null
    } catch (error) {
      return toFailure(error)
    }
  })
  const conflicts = computed(() => (pins.value.length ? pinConflicts(pins.value, labels.value, grid.value) : []))
  const flaws = computed(() => map.value && flawsOf(map.value, labels.value, pins.value))
  const flawsInWords = computed(() => flaws.value && describeFlaws(flaws.value, labels.value))

  return {
    project,
    period,
    dataset,
    labels,
    map,
    settings,
    style,
    outline,
    isSeries,
    items,
    shares,
    grid,
    cellCount,
    targets,
    pins,
    pinCounts,
    stages,
    floor,
    roomError,
    alphaError,
    stageProblems,
    outlineFailure,
    conflicts,
    flaws,
    flawsInWords,
  }
})

import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { unpinItems } from '@core/edit/pins'
import { regrid } from '@core/edit/regrid'
import { areaTolerance } from '@core/measure/area'
import type { Failure } from '@core/model/errors'
import { defaultGridSize, indexOf, onGrid, type Cell } from '@core/model/grid'
import { cellCounts, type CellMap } from '@core/model/map'
import type { Outline } from '@core/model/outline'
import { largestPiece, outlineWithout } from '@core/model/pieces'
import type { Pin } from '@core/model/pins'
import { count, list, quote } from '@core/text/words'
import { jobs } from '../runs/jobs'
import { useCommandStore } from './commands'
import { useModelStore } from './model'
import { useProjectStore } from './project'
import { useRunStore } from './run'
import { useSettings } from './use-settings'

export interface Trouble {
  /** An error bars a run; a warning is of an invalid map; and info is of a valid one that edits have put out of true. */
  kind: 'error' | 'warning' | 'info'
  message: string
  /** To mark on the map. */
  cells: number[]
  offers: { label: string; accept: () => unknown }[]
}

/** The one most pressing thing that is wrong, where it is, and the ways out. */
export const useTroubleStore = defineStore('trouble', () => {
  const commands = useCommandStore()
  const model = useModelStore()
  const projects = useProjectStore()
  const run = useRunStore()
  const { carryPins } = useSettings()

  const indices = (cells: Cell[] = []) =>
    cells.filter((cell) => onGrid(model.grid, cell)).map((cell) => indexOf(model.grid, cell))
  const error = (message: string, cells: number[] = [], offers: Trouble['offers'] = []): Trouble => ({
    kind: 'error',
    message,
    cells,
    offers,
  })
  const outlineOffer = (label: string, outline: () => Outline) => ({
    label,
    accept: () => carryPins('change outline', (project) => regrid(project, model.grid, outline())),
  })

  function ofPieces({ message, fault }: Failure): Trouble {
    const offer = outlineOffer('Keep the largest piece', () => largestPiece(model.grid))
    return error(message, indices(fault?.cells), fault?.outline ? [offer] : [])
  }

  function ofRefusal({ message, fault }: Failure): Trouble {
    const cells = indices(fault?.cells)
    const offer = outlineOffer(`Leave out ${count(cells.length, 'cell')}`, () => outlineWithout(model.grid, cells))
    return error(message, cells, fault?.outline && cells.length ? [offer] : [])
  }

  function ofConflicts(): Trouble {
    const [{ message, labels }, ...others] = model.conflicts
    const culprit = model.pins.filter((pin) => labels.includes(pin.label)).at(-1)?.label
    const accept = () => projects.edit('unpin', (project) => unpinItems(project, [culprit!]))
    return error(
      others.length ? `${message} And ${count(others.length, 'more conflict')}.` : message,
      indices(model.conflicts.flatMap((conflict) => conflict.cells)),
      culprit === undefined ? [] : [{ label: `Unpin ${culprit}`, accept }],
    )
  }

  function ofRoom(message: string): Trouble {
    const size = defaultGridSize(model.labels.length)
    const accept = () => carryPins('change grid', (project) => regrid(project, size, project.outline))
    return error(message, [], size.rows > model.grid.rows ? [{ label: 'Enlarge the grid', accept }] : [])
  }

  /** A user who wants the areas as they are says so once, until the next run. */
  const areasAccepted = ref(false)
  watch([() => run.job, () => projects.openings], () => (areasAccepted.value = false))

  function ofAreas(): Trouble | null {
    if (!model.map || model.period.run || areasAccepted.value) return null
    const counts = cellCounts(model.map, model.labels.length)
    const excess = (item: number) => Math.abs(counts[item] - model.targets[item]) / areaTolerance(model.targets[item])
    const off = [...counts.keys()].filter((item) => excess(item) > 1).sort((a, b) => excess(b) - excess(a))
    if (!off.length) return null
    const names = list(
      off.map((item) => quote(model.labels[item])),
      2,
    )
    const message =
      off.length > 1
        ? `The areas of ${names} do not match their weights.`
        : `The area of ${names} does not match its weight.`
    const offers = [
      { label: 'Refit', accept: () => run.start(jobs.refit()) },
      { label: 'Leave it', accept: () => (areasAccepted.value = true) },
    ]
    return { kind: 'info', message, cells: [], offers }
  }

  /** The pins as they were when each map was made. A seed set since then has had no effect yet. */
  const pinsOfMap = new WeakMap<CellMap, Pin[]>()
  watch(
    () => projects.committed,
    (project) => project?.periods.forEach(({ map }) => map && !pinsOfMap.has(map) && pinsOfMap.set(map, project.pins)),
    { immediate: true, flush: 'sync' },
  )

  function ofSeeds(): Trouble | null {
    const { map, labels } = model
    const used = map && !run.live && pinsOfMap.get(map)
    if (!used) return null
    const waiting = model.pins.filter(
      (pin) => pin.kind === 'seed' && labels[map.cells[indexOf(map, pin)]] !== pin.label && !used.includes(pin),
    )
    if (!waiting.length) return null
    const names = list(
      waiting.map(({ label }) => quote(label)),
      2,
    )
    const message = `The ${waiting.length > 1 ? `seeds of ${names} wait` : `seed of ${names} waits`} for a run.`
    const goLive = () => {
      run.live = true
      return run.start(jobs.live())
    }
    const offers = [
      { label: 'Improve', accept: () => commands.run('improve') },
      { label: 'Turn on Live', accept: goLive },
    ]
    return { kind: 'info', message, cells: [], offers }
  }

  const trouble = computed((): Trouble | null => {
    if (model.outlineFailure) return ofPieces(model.outlineFailure)
    if (model.roomError) return ofRoom(model.roomError)
    if (model.conflicts.length) return ofConflicts()
    if (run.refusal) return ofRefusal(run.refusal)
    if (run.job) return null
    if (!model.flawsInWords) return ofSeeds() ?? ofAreas()
    const offers = [
      { label: 'Repair', accept: () => commands.run('repair') },
      { label: 'Improve', accept: () => commands.run('improve') },
    ]
    return { kind: 'warning', message: model.flawsInWords, cells: [], offers }
  })

  return { trouble }
})

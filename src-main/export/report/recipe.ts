// All that is needed, beside the data, to make the map again.
import { cellAt, describeGrid, type GridSize } from '@core/model/grid'
import type { Outline } from '@core/model/outline'
import { scheduleOf } from '@core/schedule/presets'
import type { RunRecord } from '@core/model/run'
import { STAGE_NAMES, type Stage } from '@core/model/schedule'
import { defaultSettings, type Settings } from '@core/model/settings'
import { count } from '@core/text/words'
import type { Project } from '@core/project/project'
import type { Scene } from '@core/scene/scene'
import { version } from '../../../package.json'
import { linesOf } from '../picture/blocks'
import { pinSetsOf } from '../picture/pins'
import { TYPE, type Document } from './document'
import { addTable, type Row } from './table'

/** Cells as rectangles, counted from 1: "rows 2–4, column 7". `cells` ascend. */
export function describeCells(cells: number[], grid: GridSize): string[] {
  const left = new Set(cells)
  const span = (noun: string, from: number, length: number) =>
    length > 1 ? `${noun}s ${from + 1}–${from + length}` : `${noun} ${from + 1}`
  return cells.flatMap((first) => {
    if (!left.has(first)) return []
    const { row, col } = cellAt(grid, first)
    let [across, down] = [1, 0]
    while (col + across < grid.cols && left.has(first + across)) across++
    const nextLine = () => Array.from({ length: across }, (_, step) => first + down * grid.cols + step)
    for (; nextLine().every((cell) => left.has(cell)); down++) for (const cell of nextLine()) left.delete(cell)
    return `${span('row', row, down)}, ${span('column', col, across)}`
  })
}

/** A long list goes on in further rows, so that none of it is cut. */
const BOXES_IN_ROW = 12

function addPins(document: Document, scene: Scene): void {
  const rows = pinSetsOf(scene).flatMap(({ label, kind, colour, cells }) => {
    const boxes = describeCells(cells, scene)
    return Array.from({ length: Math.ceil(boxes.length / BOXES_IN_ROW) }, (_, part): Row => {
      const where = boxes.slice(part * BOXES_IN_ROW, (part + 1) * BOXES_IN_ROW).join('; ')
      return part ? { cells: ['', '', where] } : { colour, cells: [label, kind, where] }
    })
  })
  if (!rows.length) return
  const columns = ['Item', 'Kind', 'Cells'].map((heading) => ({ heading, isText: true }))
  addTable(document, 'Pins', 'Rows and columns are counted from 1 at the top left.', columns, rows)
}

function stageFlag({ kind, grid, iterations, mu, model, bound, repair, budget }: Stage): string {
  const limit = bound ? `${model}=${bound.value}${bound.relative ? 'x' : ''}` : `model=${model}`
  return `--stage ${grid.rows}x${grid.cols},kind=${kind},iterations=${iterations},mu=${mu},${limit},repair=${repair},budget=${budget}`
}

const ALWAYS_GIVEN = ['preset', 'linkage', 'seed']

/** The settings as options of `boxmap solve`. */
export function flagsOf({ grid, stages, ...settings }: Settings): string[] {
  const usual = defaultSettings(1)
  const flags = Object.entries(settings)
    .filter(([key, value]) => ALWAYS_GIVEN.includes(key) || value !== usual[key as keyof Settings])
    .map(([key, value]) => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)} ${value}`)
  return [`--grid ${grid.rows}x${grid.cols}`, ...flags, ...(stages ?? []).map(stageFlag)]
}

const outlineFlag = (outline: Outline) =>
  `--outline ${outline.kind === 'circle' || outline.kind === 'hemicycle' ? outline.kind : 'FILE'}`

function describeOutline(outline: Outline | null): string {
  if (outline?.kind === 'polygon') return `in the outline “${outline.name}”`
  return outline
    ? { circle: 'in a circle', hemicycle: 'in a half ring', painted: 'in a painted outline' }[outline.kind]
    : 'in all'
}

function describeOrigin(run: RunRecord | null, { periods }: Project): string {
  if (!run)
    return 'The map was last changed by hand, so only its project file gives it back. These are the present settings.'
  if (run.stopped) return 'The run was stopped early, so only the project file gives back this very map.'
  if (run.mode === 'fresh' || (run.mode === 'refit' && periods.length > 1))
    return 'The same data, pins, settings and version give the same map, in the app and on the command line.'
  return `This run ${run.mode === 'refit' ? 'refitted' : 'improved'} an earlier map, which is needed too (--start) to repeat it.`
}

export function addRecipe(document: Document, scene: Scene, project: Project): void {
  const { run, dataset } = scene.period
  const { outline } = project
  const settings = run?.settings ?? project.settings
  const schedule = scheduleOf(settings, dataset.labels.length).map(
    ({ kind, grid, iterations, mu }) =>
      `${STAGE_NAMES[kind]} ${describeGrid(grid)} (${count(iterations, 'iteration')}${kind === 'lns' ? `, μ = ${mu}` : ''})`,
  )
  const flags = [
    ...flagsOf(settings),
    ...(outline ? [outlineFlag(outline)] : []),
    ...(scene.pins.length ? ['--pins FILE'] : []),
  ]
  const inParts = (name: string, words: string) => {
    const lines = linesOf(words, 0.75 * document.width, TYPE.table, document.measure)
    return Array.from({ length: Math.ceil(lines.length / BOXES_IN_ROW) }, (_, part) => [
      part ? '' : name,
      lines.slice(part * BOXES_IN_ROW, (part + 1) * BOXES_IN_ROW).join(' '),
    ])
  }
  const facts = [
    ['Version', `Boxmap ${version}`],
    ['Seed', String(settings.seed)],
    ['Preset', `${settings.preset}, at effort ${settings.effort}`],
    ['Linkage', settings.linkage],
    ['Grid', `${describeGrid(scene)}, ${count(scene.inside.cellCount, 'cell')} ${describeOutline(outline)}`],
    ['Pins', scene.pins.length ? `${count(scene.pins.length, 'cell')}, listed below` : 'none'],
    ...inParts('Schedule', schedule.join('; ') + (settings.effort === 1 ? '' : ', scaled by the effort')),
    ...inParts('Command', `boxmap solve DATA ${flags.join(' ')} -o FILE`),
    ...(run?.notices ?? []).flatMap((notice) => inParts('Notice', notice)),
  ]
  const columns = ['Setting', 'Value'].map((heading) => ({ heading, isText: true }))
  addTable(
    document,
    'To reproduce this map',
    describeOrigin(run, project),
    columns,
    facts.map((cells) => ({ cells })),
  )
  addPins(document, scene)
}

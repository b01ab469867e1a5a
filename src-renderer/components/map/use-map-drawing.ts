// Keeps the canvas in step with the stores. Each layer is drawn again only when something that it shows has changed.
import { computed, watch, type Ref } from 'vue'
import { cellAt } from '@core/model/grid'
import type { Ring } from '@core/scene/rings'
import { redraw, type Frame } from '../../canvas/damage'
import { drawGridLines, drawLabels, drawRegions } from '../../canvas/draw-map'
import { labellerOf } from '../../canvas/labels'
import * as marks from '../../canvas/marks'
import { pathOf, ringOfBox, ringsOf } from '../../canvas/paths'
import { fill, stroke, type Pen } from '../../canvas/pen'
import { drawPinnedCells, drawPinSigns, groupPins, type PinGroup, type PinLook } from '../../canvas/pin-marks'
import { traceMap, type TracedMap } from '../../canvas/regions'
import { createStage } from '../../canvas/stage'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { usePreferenceStore } from '../../stores/preferences'
import { useTroubleStore } from '../../stores/trouble'
import { useViewStore } from '../../stores/view'
import { useWorkspaceStore } from '../../stores/workspace'
import { brushBounds, cellsBetween } from '../../tools/cells'
import { TOOLS } from '../../tools/tools'
import type { MapInput } from './use-map-input'

/** How many pixels wide a cell must be for grid lines to show. */
const LINES_FROM = { empty: 5, editing: 9, zoomed: 14 }
/** A region this many cells from its pin is still plainly the pin's. */
const DRIFT = 2
const LINES_ON_COLOUR = 'rgb(255 255 255 / 22%)'

export function useMapDrawing(container: Readonly<Ref<HTMLDivElement | null>>, input: MapInput): void {
  const model = useModelStore()
  const picture = usePictureStore()
  const preferences = usePreferenceStore()
  const troubles = useTroubleStore()
  const view = useViewStore()
  const workspace = useWorkspaceStore()

  const theme = computed(() => {
    const style = getComputedStyle(document.documentElement)
    const colour = (name: string) => style.getPropertyValue(name)
    const { isDark } = preferences
    return {
      isDark,
      ground: colour('--surface'),
      lines: colour('--border'),
      edge: colour('--border-strong'),
      veil: colour('--backdrop'),
    }
  })
  const whole = computed(() => ringOfBox({ top: 0, left: 0, bottom: model.grid.rows - 1, right: model.grid.cols - 1 }))
  const inside = computed(() => {
    const { grid } = model
    if (model.cellCount === grid.inside.length) return [whole.value]
    const cells: number[] = []
    grid.inside.forEach((isInside, cell) => isInside && cells.push(cell))
    return ringsOf(cells, grid.cols)
  })
  const traced = computed(
    (before?: TracedMap | null): TracedMap | null => picture.map && traceMap(picture.map, model.labels.length, before),
  )
  const labeller = computed(() => labellerOf(model.dataset, model.style.labels))
  const pinGroups = computed((before?: PinGroup[]): PinGroup[] => groupPins(model.pins, model.grid, before))
  const atFault = computed(() => ringsOf(troubles.trouble?.cells ?? [], model.grid.cols))
  const area = computed(() => workspace.area && ringsOf(workspace.area, model.grid.cols))
  const look: PinLook = {
    colourOf: (label) => picture.colours[model.items.get(label)!],
    isAtFault: (cell) => troubles.trouble?.cells.includes(cell) ?? false,
    isAtHome(label, cell) {
      const { row, col } = cellAt(model.grid, cell)
      const around = cellsBetween(model.grid, { x: col - DRIFT, y: row - DRIFT }, { x: col + DRIFT, y: row + DRIFT })
      return around.some((near) => picture.map?.cells[near] === model.items.get(label))
    },
  }
  const ringsOfItem = (label: string) => traced.value?.shapes[model.items.get(label)!]?.rings ?? []

  function drawGround(pen: Pen) {
    const { viewport, size } = view
    const { ground, lines, edge } = theme.value
    const hasLines = viewport.scale >= LINES_FROM.empty
    if (workspace.tool === 'outline') {
      if (hasLines) drawGridLines(pen, [whole.value], model.grid, viewport, size, lines)
      stroke(pen, pathOf([whole.value], viewport), edge, 1, [4, 4])
    }
    if (traced.value && !traced.value.vacant.cellCount) return
    const empty = traced.value?.vacant.rings ?? inside.value
    fill(pen, pathOf(empty, viewport), ground)
    if (hasLines) drawGridLines(pen, empty, model.grid, viewport, size, lines)
    stroke(pen, pathOf(empty, viewport), edge, 1)
  }

  function drawParts(pen: Pen, isDue: (rings: Ring[]) => boolean) {
    const { viewport, size } = view
    const shapes = traced.value?.shapes.map((shape) => (isDue(shape.rings) ? shape : null)) ?? []
    drawGround(pen)
    drawRegions(pen, shapes, picture.colours, model.grid, viewport)
    const linesFrom = workspace.tool !== 'select' ? LINES_FROM.editing : view.zoom > 1.2 ? LINES_FROM.zoomed : Infinity
    if (shapes.length && viewport.scale >= linesFrom)
      drawGridLines(pen, inside.value, model.grid, viewport, size, LINES_ON_COLOUR)
    drawPinnedCells(
      pen,
      pinGroups.value.filter(({ rings }) => isDue(rings)),
      viewport,
      look,
    )
    drawLabels(pen, shapes, picture.colours, viewport, labeller.value, (item) =>
      model.pinCounts.has(model.labels[item]),
    )
  }

  let shown: Frame | null = null

  function drawMap(pen: Pen, isIntact: boolean) {
    const { viewport, size } = view
    const areas = traced.value ? [...traced.value.shapes, traced.value.vacant] : [{ rings: inside.value }]
    const pinned = [...model.pinCounts.keys()].join('\n')
    const frame = {
      parts: [...areas, ...pinGroups.value].map(({ rings }) => rings),
      setting: [viewport, theme.value, picture.colours, labeller.value, workspace.tool, pinned],
    }
    redraw(pen, isIntact ? shown : null, frame, viewport, size, (isDue) => drawParts(pen, isDue))
    shown = frame
  }

  function drawMarks(pen: Pen) {
    const { viewport, size } = view
    pen.clearRect(0, 0, size.width + 1, size.height + 1)
    if (area.value) marks.drawArea(pen, area.value, whole.value, viewport, theme.value.veil)
    for (const label of workspace.highlighted) marks.drawPointedAt(pen, ringsOfItem(label), viewport)
    for (const label of workspace.selection) marks.drawSelected(pen, ringsOfItem(label), viewport)
    if (troubles.trouble?.kind === 'warning')
      for (const item of model.flaws?.broken ?? []) marks.drawBroken(pen, ringsOfItem(model.labels[item]), viewport)
    marks.drawAtFault(pen, atFault.value, viewport)
    drawPinSigns(pen, pinGroups.value, model.grid, viewport, look)
    drawCursor(pen)
  }

  function drawCursor(pen: Pen) {
    const { hasBrush, usesItem } = TOOLS[workspace.tool]
    if (!(hasBrush || usesItem || input.byKeys.value) || !input.point.value || input.panning.value) return
    const subject = usesItem ? workspace.selection.at(-1) : undefined
    const box = ringOfBox(brushBounds(input.point.value, hasBrush ? workspace.brush : 1))
    marks.drawBrush(pen, box, subject === undefined ? null : look.colourOf(subject), view.viewport)
  }

  watch(container, (element, _, onCleanup) => {
    if (element) onCleanup(createStage(element, () => view.size, [drawMap, drawMarks]))
  })
}

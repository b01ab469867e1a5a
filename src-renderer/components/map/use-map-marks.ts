import { computed, type Ref } from 'vue'
import { linksBetween } from '@core/picture/misfit-marks'
import { drawSign } from '@core/picture/pin-marks'
import type { SceneRegion } from '@core/scene/scene'
import { cornerKey } from '../../canvas/corner-key'
import * as marks from '../../canvas/marks'
import { paint } from '../../canvas/painter'
import { ringAround, ringOfBox, ringOfGrid, ringsOf } from '../../canvas/paths'
import type { Pen } from '../../canvas/pen'
import { LETTERS, projectionAt } from '../../canvas/screen-view'
import type { Drawing } from '../../canvas/stage'
import { useFigureStore } from '../../stores/figure'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { useTroubleStore } from '../../stores/trouble'
import { useNearest } from '../../stores/use-nearest'
import { useViewStore } from '../../stores/view'
import { useWorkspaceStore } from '../../stores/workspace'
import { brushBounds } from '../../tools/cells'
import type { MapPoint } from '../../tools/tool'
import { TOOLS } from '../../tools/tools'

/** In pixels. */
const KEY_MARGIN = 4

export interface Pointing {
  point: Readonly<Ref<MapPoint | null>>
  byKeys: Readonly<Ref<boolean>>
  panning: Readonly<Ref<boolean>>
}

/** Gives the layer of the editor's own marks: the selection, warnings, and what is under the pointer. */
export function useMapMarks({ point, byKeys, panning }: Pointing, veilOf: () => string): Drawing {
  const figures = useFigureStore()
  const model = useModelStore()
  const picture = usePictureStore()
  const troubles = useTroubleStore()
  const view = useViewStore()
  const workspace = useWorkspaceStore()
  const nearest = useNearest()

  const atFault = computed(() => ringsOf(troubles.trouble?.cells ?? [], model.grid.cols))
  const area = computed(() => workspace.area && ringsOf(workspace.area, model.grid.cols))
  const key = computed(() => (picture.map && !figures.shown ? cornerKey(picture.scene) : null))
  const inPixels = () => projectionAt(view.viewport.scale)
  const regionOf = (label: string) => picture.scene.regions[model.items.get(label)!]
  const ringsOfItem = (label: string) => regionOf(label)?.shape.rings ?? []

  /** The selected item's true nearest are outlined, and a line runs to each that it does not touch. */
  function drawNearest(pen: Pen) {
    if (workspace.tool !== 'select' || picture.ghost || figures.shown || !nearest.value) return
    const { item, others } = nearest.value
    const { viewport } = view
    for (const other of others) marks.drawNear(pen, picture.scene.regions[other.item].shape.rings, viewport)
    const lost = others.filter(({ touches }) => !touches).map((other) => ({ r: item, s: other.item }))
    const links = linksBetween(picture.scene, lost, inPixels(), 1.3 * LETTERS.smallest)
    paint(pen, links, viewport, { font: null, isInPixels: true })
  }

  /** The regions that are being dragged, as they are; or a square of their size, if they have no cells yet. */
  function drawGhost(pen: Pen) {
    const { ghost, scene } = picture
    const items = ghost?.labels.flatMap((label) => model.items.get(label) ?? []) ?? []
    if (!ghost || !items.length) return
    const regions = items.map((item) => scene.regions[item])
    const sum = (of: (region: SceneRegion, at: number) => number) =>
      regions.reduce((total, region, at) => total + of(region, at), 0)
    const cellCount = sum(({ cells }) => cells.length)
    if (cellCount) {
      const [x, y] = [0, 1].map((axis) => sum(({ cells, shape }) => cells.length * shape.centre[axis]) / cellCount)
      for (const { shape, colour } of regions)
        marks.drawCarried(pen, shape.rings, colour, { x: ghost.at.x - x, y: ghost.at.y - y }, view.viewport)
    } else {
      const square = ringAround(
        ghost.at,
        sum((_, at) => Math.max(1, model.targets[items[at]])),
        scene,
      )
      marks.drawCarried(pen, [square], regions[0].colour, { x: 0, y: 0 }, view.viewport)
    }
    const carried = new Set(items)
    const places = scene.pinSets.filter(({ kind, item }) => kind === 'place' && carried.has(item))
    const signs = places.map(({ item, shape }) =>
      drawSign('place', scene.regions[item].colour, inPixels().at(...shape.centre), LETTERS.smallest),
    )
    paint(pen, signs, view.viewport, { font: null, isInPixels: true })
  }

  function drawCursor(pen: Pen) {
    const { hasBrush, usesItem } = TOOLS[workspace.tool]
    if (!(hasBrush || usesItem || byKeys.value) || !point.value || panning.value) return
    const subject = usesItem ? workspace.selection.at(-1) : undefined
    const box = ringOfBox(brushBounds(point.value, hasBrush ? workspace.brush : 1))
    marks.drawBrush(pen, box, subject === undefined ? null : regionOf(subject).colour, view.viewport)
  }

  return (pen) => {
    const { viewport, size } = view
    pen.clearRect(0, 0, size.width + 1, size.height + 1)
    if (area.value) marks.drawArea(pen, area.value, ringOfGrid(model.grid), viewport, veilOf())
    for (const label of workspace.highlighted) marks.drawPointedAt(pen, ringsOfItem(label), viewport)
    drawNearest(pen)
    for (const label of workspace.selection) marks.drawSelected(pen, ringsOfItem(label), viewport)
    if (troubles.trouble?.kind === 'warning')
      for (const item of model.flaws?.broken ?? []) marks.drawBroken(pen, ringsOfItem(model.labels[item]), viewport)
    marks.drawAtFault(pen, atFault.value, viewport)
    if (key.value) {
      const corner = { left: KEY_MARGIN, top: size.height - key.value.height - KEY_MARGIN }
      paint(pen, key.value.marks, corner, { font: model.style.font, isInPixels: false })
    }
    drawGhost(pen)
    drawCursor(pen)
  }
}

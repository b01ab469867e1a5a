import type { LabelledMap } from '@core/model/map'
import { cellCounts } from '@core/model/map'
import type { Style } from '@core/model/style'
import { layersOf } from '@core/picture/layers'
import { newProject } from '@core/project/project'
import { plainColouring } from '@core/scene/colour-key'
import { sceneOf, type Scene } from '@core/scene/scene'
import { paint } from './painter'
import type { Pen } from './pen'
import { screenView } from './screen-view'
import type { Size } from './viewport'

/** For a map that comes without its data. With no `colours`, neighbours get different ones. */
export function sceneOfMap(map: LabelledMap, colours: string[] | undefined, labelMode: Style['labels']): Scene {
  const { labels } = map
  const weights = [...cellCounts(map, labels.length)]
  const dataset = { labels, weights, dissimilarity: new Float64Array(), groups: null, places: null }
  const blank = newProject([{ name: '', dataset }])
  const project = { ...blank, periods: [{ ...blank.periods[0], map }], style: { ...blank.style, labels: labelMode } }
  return sceneOf(project, 0, colours && plainColouring([colours]))
}

/** Cut to its land, as large as fits, in the middle. */
export function drawThumbnail(pen: Pen, scene: Scene, { width, height }: Size): void {
  const { crop, inside, regions } = scene
  const cell = Math.min(width / crop.width, height / crop.height)
  const { layers } = layersOf(scene, screenView(cell, inside.cellCount / regions.length, null))
  const marks = [...layers.regions, ...layers.labels].flatMap(({ draw }) => draw())
  paint(
    pen,
    marks,
    { left: (width - cell * crop.width) / 2 - cell * crop.x, top: (height - cell * crop.height) / 2 - cell * crop.y },
    { font: null, isInPixels: true },
  )
}

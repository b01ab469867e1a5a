// A map as a block of a figure or a page.
import type { Measure } from '../scene/font'
import type { Scene } from '../scene/scene'
import { layersOf, type MapLayers } from './layers'
import { group, type Block, type Mark } from './marks'
import type { MapView, Part } from './part'

/** What is drawn on a map, beside its regions and labels. */
export type Overlays = Pick<MapView, 'gridLines' | 'pins' | 'misfits'>

/** The room for a map and the sizes of its type, in the picture's units. */
export interface MapFrame extends Pick<MapView, 'smallest' | 'largest' | 'border' | 'numbered'> {
  width: number
  height: number
}

export interface DrawnMap extends Block, Omit<MapLayers, 'layers'> {
  width: number
  /** The side of a cell. */
  cell: number
}

/** The regions of each group make a layer within that of its parent. */
function inLayersOfGroups({ groups }: Scene, regions: Part[]): Mark[] {
  const innermost = new Map(groups.flatMap(({ items }, at) => items.map((item) => [item, at])))
  const contents = new Map([-1, ...groups.keys()].map((at): [number, Mark[]] => [at, []]))
  groups.forEach(({ name, parent }, at) =>
    contents.get(parent)!.push(group(contents.get(at)!, { layer: `group ${name}`, name })),
  )
  for (const { key, draw } of regions) contents.get(innermost.get(key as number) ?? -1)!.push(...draw())
  return contents.get(-1)!
}

/** The map, cut to its outline or its land, and as large as the frame allows. */
export function drawMap(scene: Scene, frame: MapFrame, overlays: Overlays, measure: Measure): DrawnMap {
  const extent = scene.crop
  const cell = Math.min(frame.width / extent.width, frame.height / extent.height)
  const { layers, ...labelling } = layersOf(scene, {
    ...frame,
    ...overlays,
    measure,
    cell,
    at: (x, y) => [(x - extent.x) * cell, (y - extent.y) * cell],
    border: Math.min(frame.border, cell / 6),
  })
  const marks = Object.entries(layers).flatMap(([layer, parts]) => {
    const drawn = layer === 'regions' ? inLayersOfGroups(scene, parts) : parts.flatMap(({ draw }) => draw())
    return drawn.length ? group(drawn, { layer }) : []
  })
  return { ...labelling, width: extent.width * cell, height: extent.height * cell, cell, marks }
}

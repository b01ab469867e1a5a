// The one painter. To draw something new on the map, on the canvas and in every file, give it a layer here.
import type { Scene } from '../scene/scene'
import { groupBorderParts } from './group-borders'
import { groupNameParts } from './group-names'
import { labelRegions, type Labelling } from './label-marks'
import { misfitParts } from './misfit-marks'
import type { MapView, Part } from './part'
import { pinnedAreaParts, pinSignParts } from './pin-marks'
import { cellParts, gridParts, missingParts, paleBorderParts, regionParts, vacantParts } from './region-marks'

export interface MapLayers extends Omit<Labelling, 'parts'> {
  /** From the bottom up, by the names that an SVG gives them. */
  layers: Record<string, Part[]>
}

export function layersOf(scene: Scene, view: MapView): MapLayers {
  const boxesOf = (parts: Part[]) => parts.map(({ box }) => box)
  const signs = pinSignParts(scene, view)
  const groupNames = groupNameParts(scene, view, boxesOf(signs))
  const { parts: labels, ...labelling } = labelRegions(scene, view, boxesOf([...signs, ...groupNames]))
  return {
    ...labelling,
    layers: {
      vacant: vacantParts(scene, view),
      regions: regionParts(scene, view),
      'no-data': missingParts(scene, view),
      'pale-borders': paleBorderParts(scene, view),
      cells: cellParts(scene, view),
      grid: gridParts(scene, view),
      'group-borders': groupBorderParts(scene, view),
      pins: [...pinnedAreaParts(scene, view), ...signs],
      misfits: misfitParts(scene, view),
      'group-names': groupNames,
      labels,
    },
  }
}

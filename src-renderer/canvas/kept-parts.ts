// The parts of the map on show, each with its marks once they have been asked for. A pan needs no new marks, and an
// edit needs them only for the parts that it changed.
import { layersOf } from '@core/picture/layers'
import type { Mark } from '@core/picture/marks'
import type { MapView, Part } from '@core/picture/part'
import type { Scene } from '@core/scene/scene'

export interface KeptPart {
  part: Part
  marks: Mark[] | null
}

export interface KeptParts {
  scene: Scene
  view: MapView
  /** From the bottom up, each by its key. */
  layers: Record<string, Map<Part['key'], KeptPart>>
  all: KeptPart[]
}

export const marksOf = (kept: KeptPart): Mark[] => (kept.marks ??= kept.part.draw())

const isSame = ({ restsOn: one }: Part, { restsOn: other }: Part) =>
  one.length === other.length && one.every((value, at) => value === other[at])

/** A part that is as it was in `before` keeps its identity. */
export function keepParts(scene: Scene, view: MapView, before?: KeptParts): KeptParts {
  const old = before?.view === view && before.scene.style === scene.style ? before.layers : {}
  const kept: KeptParts = { scene, view, layers: {}, all: [] }
  for (const [name, parts] of Object.entries(layersOf(scene, view).layers)) {
    kept.layers[name] = new Map()
    for (const part of parts) {
      const known = old[name]?.get(part.key)
      // The editor shows vacant cells as its own empty grid. A part that is kept must not hold on to an old scene.
      const entry =
        known && isSame(known.part, part)
          ? Object.assign(known, { part })
          : { part, marks: name === 'vacant' ? [] : null }
      kept.layers[name].set(part.key, entry)
      kept.all.push(entry)
    }
  }
  return kept
}

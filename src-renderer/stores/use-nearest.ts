import { computed } from 'vue'
import { nearestItems } from '@core/measure/nearness'
import { sideNeighbours } from '@core/model/grid'
import { useModelStore } from './model'
import { usePictureStore } from './picture'
import { useWorkspaceStore } from './workspace'

/** Where many dissimilarities tie, every item may be among the nearest. */
const MOST_SHOWN = 16

/** The items most like the one that is selected, and whether the map has each beside it. Null unless there are any. */
export function useNearest() {
  const model = useModelStore()
  const picture = usePictureStore()
  const workspace = useWorkspaceStore()
  const item = computed(() => (workspace.selection.length === 1 ? model.items.get(workspace.selection[0]) : undefined))
  const nearest = computed(() => (item.value === undefined ? [] : nearestItems(model.dataset, item.value)))
  return computed(() => {
    if (item.value === undefined || !nearest.value.length || !picture.map) return null
    const { map, regions } = picture.scene
    const beside = new Set(
      regions[item.value].cells.flatMap((cell) => sideNeighbours(map, cell).map((at) => map.cells[at])),
    )
    const others = nearest.value.slice(0, MOST_SHOWN).map((other) => ({ item: other, touches: beside.has(other) }))
    return { item: item.value, others, count: nearest.value.length }
  })
}

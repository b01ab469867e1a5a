import { defineStore } from 'pinia'
import { computed } from 'vue'
import { drawFigure, overlaysOf, type Figure } from '@core/picture/figure'
import type { Box } from '@core/scene/rooms'
import { measureIn } from '../canvas/fonts'
import { useFitStore } from './fit'
import { useModelStore } from './model'
import { usePictureStore } from './picture'
import { useProjectStore } from './project'
import { useWorkspaceStore } from './workspace'

/** The figure as an export would have it. While the Style panel is open, the canvas shows this in place of the bare map. */
export const useFigureStore = defineStore('figure', () => {
  const fit = useFitStore()
  const model = useModelStore()
  const picture = usePictureStore()
  const projects = useProjectStore()
  const workspace = useWorkspaceStore()

  const figure = computed((before?: Figure | null): Figure | null => {
    if (workspace.panel !== 'style' || !picture.map) return null
    // Laying out a large figure takes many frames, so it waits for the end of a gesture.
    if (before && projects.inGesture) return before
    const { scene } = picture
    const overlays = overlaysOf(
      model.project,
      scene,
      model.project.exportOptions.misfits ? fit.misfitsOf(scene.map) : null,
    )
    return drawFigure(scene, model.project, overlays, measureIn(scene.style.font))
  })
  /** The other tools need the grid and the pins in sight. */
  const shown = computed(() => (workspace.tool === 'select' ? figure.value : null))

  /** Where the shown figure lies, in cells from the map's top left corner. */
  const frame = computed((): Box | null => {
    if (!shown.value) return null
    const { mapBox, width, height } = shown.value
    const { crop } = picture.scene
    const cell = mapBox.width / crop.width
    return { x: crop.x - mapBox.x / cell, y: crop.y - mapBox.y / cell, width: width / cell, height: height / cell }
  })

  return { figure, shown, frame }
})

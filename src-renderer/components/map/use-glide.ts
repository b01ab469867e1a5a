import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { drawGliders, GLIDE_MS, glidersOf, type Glider } from '../../canvas/glide'
import type { KeptParts } from '../../canvas/kept-parts'
import type { Drawing } from '../../canvas/stage'
import { usePictureStore } from '../../stores/picture'
import { useProjectStore } from '../../stores/project'
import { useViewStore } from '../../stores/view'

/** Gives the layer that animates each change of the map that the user's own hand did not make. */
export function useGlide(container: Readonly<Ref<HTMLElement | null>>, lastDrawn: () => KeptParts | null): Drawing {
  const picture = usePictureStore()
  const projects = useProjectStore()
  const view = useViewStore()
  const progress = shallowRef(1)
  let glide: { from: KeptParts; gliders: Glider[] } | null = null
  let awaited = 0

  function stop() {
    cancelAnimationFrame(awaited)
    glide = null
    progress.value = 1
    container.value?.removeAttribute('data-animating')
  }

  function start() {
    const began = performance.now()
    const step = () => {
      progress.value = (performance.now() - began) / GLIDE_MS
      if (progress.value < 1) awaited = requestAnimationFrame(step)
      else stop()
    }
    container.value?.setAttribute('data-animating', '')
    step()
  }

  watch(
    [() => picture.map, () => projects.openings, () => view.viewport.scale],
    ([, opening, cell], [, openedBefore]) => {
      // A run finds maps faster than they can glide, so a later one only changes where the regions are going.
      const [from, isUnderWay] = [glide?.from ?? lastDrawn(), glide !== null]
      const isWanted = !projects.inGesture && !matchMedia('(prefers-reduced-motion: reduce)').matches
      if (!isWanted || opening !== openedBefore || from?.view.cell !== cell) return stop()
      glide = { from, gliders: glidersOf(from, picture.scene) }
      if (!glide.gliders.length) stop()
      else if (!isUnderWay) start()
    },
  )
  onScopeDispose(stop)

  return (pen) => {
    pen.clearRect(0, 0, view.size.width + 1, view.size.height + 1)
    if (progress.value < 1 && glide)
      drawGliders(pen, glide.gliders, progress.value, view.viewport, glide.from.scene.style.font)
  }
}

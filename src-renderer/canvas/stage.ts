import Konva from 'konva/lib/Core'
import { Shape } from 'konva/lib/Shape'
import { effectScope, ReactiveEffect, watch } from 'vue'
import type { Pen } from './pen'
import type { Size } from './viewport'

/** It clears what it must. `isIntact` says that the canvas still holds what it drew last. */
export type Drawing = (pen: Pen, isIntact: boolean) => void

/**
 * Makes a Konva layer for each of `drawings`, from the bottom up, and gives the function that removes them.
 * A layer has one node, which draws one path for each region: a node for each cell would be slow, and what lies under
 * the pointer is found by arithmetic. It is drawn again, once a frame at most, when any state that it read has changed.
 */
export function createStage(container: HTMLDivElement, sizeOf: () => Size, drawings: Drawing[]) {
  const stage = new Konva.Stage({ container, width: 1, height: 1, listening: false })
  /** Konva draws a layer when it is added and when its size changes, each time before the canvas is ready. */
  let isReady = false
  function resize() {
    isReady = false
    const { width, height } = sizeOf()
    stage.size({ width: Math.max(1, width), height: Math.max(1, height) })
    isReady = true
    for (const layer of stage.getLayers()) {
      // The window may have moved to a screen of another density.
      layer.getCanvas().setPixelRatio(devicePixelRatio)
      layer.drawScene()
    }
  }
  const scope = effectScope(true)
  scope.run(() => {
    for (const draw of drawings) {
      const layer = new Konva.Layer({ listening: false, clearBeforeDraw: false })
      const pen = layer.getNativeCanvasElement().getContext('2d')!
      // Konva draws a layer of its own accord only when a change of size has wiped it.
      let isIntact = false
      const drawing = new ReactiveEffect(() => draw(pen, isIntact))
      let awaited = 0
      drawing.scheduler = () => {
        awaited ||= requestAnimationFrame(() => {
          awaited = 0
          isIntact = true
          if (scope.active && drawing.dirty) layer.drawScene()
          isIntact = false
        })
      }
      pen.canvas.addEventListener('contextrestored', resize)
      stage.add(layer.add(new Shape({ sceneFunc: () => isReady && drawing.run() })))
    }
    watch(sizeOf, resize, { immediate: true })
  })
  return () => {
    scope.stop()
    stage.destroy()
  }
}

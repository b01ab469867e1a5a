<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue'
import type { LabelledMap } from '@core/model/map'
import { drawThumbnail, sceneOfMap } from '../canvas/thumbnail'
import { useSize } from './ui/use-size'

const { map, colours, labelled = false } = defineProps<{ map: LabelledMap; colours?: string[]; labelled?: boolean }>()
const canvas = useTemplateRef('canvas')
const size = useSize(useTemplateRef('frame'))

/** As text, so that an equal list draws nothing again. */
const fills = computed(() => colours?.join())
const scene = computed(() => sceneOfMap(map, fills.value?.split(','), labelled ? 'names' : 'none'))

watchEffect(() => {
  const { width, height } = size
  if (!canvas.value || !width) return
  Object.assign(canvas.value, { width: width * devicePixelRatio, height: height * devicePixelRatio })
  const pen = canvas.value.getContext('2d')!
  pen.scale(devicePixelRatio, devicePixelRatio)
  drawThumbnail(pen, scene.value, { width, height })
})
</script>

<template>
  <span ref="frame" class="frame"><canvas ref="canvas" aria-hidden="true" /></span>
</template>

<style scoped>
.frame {
  position: relative;
  display: block;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>

<script setup lang="ts">
// The axes of a chart. Its slot draws the marks, with the scales that it is given.
import { computed, useTemplateRef } from 'vue'
import { placeOn, ticksOf, type Axis } from '@core/picture/axis'
import { useSize } from './use-size'

const { across, up, height } = defineProps<{ label: string; across: Axis; up: Axis; height: number }>()
const emit = defineEmits<{
  point: [near: (<T>(marks: T[], place: (mark: T) => [number, number]) => T | null) | null]
}>()

/** How near, in pixels, the pointer must come to a mark. */
const REACH = 14
const LEFT = 36
const size = useSize(useTemplateRef('frame'))
const top = computed(() => (up.title ? 22 : 6))
const bottom = computed(() => height - (across.title ? 34 : 6))
const right = computed(() => Math.max(LEFT, size.width - 8))

const x = (value: number) => placeOn(across, LEFT, right.value)(value)
const y = (value: number) => placeOn(up, bottom.value, top.value)(value)

function point({ clientX, clientY, currentTarget }: PointerEvent) {
  const { left, top } = (currentTarget as Element).getBoundingClientRect()
  emit('point', (marks, place) => {
    let nearest = null
    let least = REACH
    for (const mark of marks) {
      const [alongX, alongY] = place(mark)
      const away = Math.hypot(x(alongX) - (clientX - left), y(alongY) - (clientY - top))
      if (away < least) [nearest, least] = [mark, away]
    }
    return nearest
  })
}
</script>

<template>
  <div ref="frame">
    <svg
      role="img"
      :aria-label="label"
      width="100%"
      :height="height"
      @pointermove="point"
      @pointerleave="emit('point', null)"
    >
      <text v-if="up.title" y="10">{{ up.title }}</text>
      <g v-for="{ value, name } in ticksOf(up, height > 140 ? 4 : 3)" :key="value">
        <line :x1="LEFT" :x2="right" :y1="y(value)" :y2="y(value)" />
        <text :x="LEFT - 5" :y="y(value) + 3.5" text-anchor="end">{{ name }}</text>
      </g>
      <g v-for="{ value, name } in ticksOf(across, 4)" :key="value">
        <line :x1="x(value)" :x2="x(value)" :y1="top" :y2="bottom" />
        <text v-if="across.title" :x="x(value)" :y="bottom + 14" text-anchor="middle">
          {{ name }}
        </text>
      </g>
      <text v-if="across.title" :x="right" :y="height - 4" text-anchor="end">{{ across.title }}</text>
      <slot :x="x" :y="y" />
    </svg>
  </div>
</template>

<style scoped>
svg {
  display: block;
  overflow: visible;
}
line {
  stroke: var(--border);
  shape-rendering: crispEdges;
}
text {
  fill: var(--text-muted);
  font-size: 10.5px;
}
</style>

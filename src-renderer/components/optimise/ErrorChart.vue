<script setup lang="ts">
import { computed } from 'vue'
import type { TracePoint } from '@core/model/run'
import { percent } from '@core/text/words'
import { useModelStore } from '../../stores/model'
import UiChart from '../ui/UiChart.vue'

const { trace, stageCount } = defineProps<{ trace: TracePoint[]; stageCount: number }>()

const SERIES = [
  { key: 'distanceError', name: 'Distance error' },
  { key: 'areaError', name: 'Area error' },
] as const
const model = useModelStore()
const series = computed(() => SERIES.filter(({ key }) => key === 'areaError' || model.hasDistances))

const across = computed(() => ({ most: stageCount, ticks: [...Array(stageCount + 1).keys()] }))
const up = computed(() => ({
  most: 105 * trace.reduce((most, point) => Math.max(most, point.distanceError, point.areaError), 0.01),
  unit: '%',
}))

/** The best map holds until a better one comes, so the line goes in steps. */
const steps = (key: (typeof SERIES)[number]['key'], x: (value: number) => number, y: (value: number) => number) =>
  trace
    .map((point, at) => {
      const [along, height] = [x(point.stage + point.fraction), y(100 * point[key])]
      return at ? `H${along}V${height}` : `M${along} ${height}h0`
    })
    .join('')
</script>

<template>
  <figure>
    <UiChart v-slot="{ x, y }" label="The errors through the stages of the run" :across="across" :up="up" :height="84">
      <path v-for="{ key } in series" :key="key" :class="key" :d="steps(key, x, y)" />
    </UiChart>
    <figcaption class="row hint">
      <span v-for="{ key, name } in series" :key="key" class="row">
        <svg width="14" height="4" aria-hidden="true"><path :class="key" d="M1 2H13" /></svg>
        {{ name }} {{ trace.length ? percent(trace.at(-1)![key]) : '' }}
      </span>
    </figcaption>
  </figure>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--accent);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 2;
}
.areaError {
  stroke: var(--series-2);
  stroke-dasharray: 3 4;
}
figcaption {
  gap: 14px;
  margin: 2px 0 0 36px;
}
figcaption .row {
  gap: 5px;
}
</style>

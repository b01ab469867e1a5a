<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue'
import { pairsByItem, type MeasuredPair } from '@core/fit/pairs'
import type { Dataset } from '@core/model/dataset'
import type { CellMap } from '@core/model/map'
import { brief } from '@core/text/numbers'
import { count } from '@core/text/words'
import type { Analysis } from '../../fit/worker'
import { useModelStore } from '../../stores/model'
import { useWorkspaceStore } from '../../stores/workspace'
import UiChart from '../ui/UiChart.vue'

const { analysis } = defineProps<{ analysis: Analysis & { dataset: Dataset; map: CellMap } }>()
const model = useModelStore()
const workspace = useWorkspaceStore()
const pointed = shallowRef<MeasuredPair | null>(null)

const pairsOfItem = computed(() => pairsByItem(analysis.dataset, analysis.map, analysis.metrics.linkage))

/** The item under the pointer elsewhere in the window, or else the selected one. */
const focus = computed(() => (workspace.highlighted.length === 1 ? workspace.highlighted[0] : workspace.selection[0]))
const focusPairs = computed(() => {
  const item = model.items.get(focus.value)
  return item === undefined ? [] : pairsOfItem.value(item)
})
const pairs = computed(() => [...focusPairs.value, ...analysis.worst, ...analysis.sample])
const most = (key: 'distance' | 'dissimilarity') =>
  1.04 * pairs.value.reduce((top, pair) => Math.max(top, pair[key]), 0) || 1
const across = computed(() => ({ most: most('dissimilarity'), title: 'Dissimilarity' }))
const up = computed(() => ({ most: most('distance'), title: 'Distance on the map, in cells' }))
const lineEnd = computed(() => Math.min(across.value.most, up.value.most / analysis.metrics.kappa))

const namesOf = (pair: MeasuredPair | null) => (pair ? [model.labels[pair.first], model.labels[pair.second]] : [])
const placeOf = (pair: MeasuredPair): [number, number] => [pair.dissimilarity, pair.distance]
const dots = (plotted: MeasuredPair[], x: (value: number) => number, y: (value: number) => number) =>
  plotted.map((pair) => `M${x(pair.dissimilarity).toFixed(1)} ${y(pair.distance).toFixed(1)}h0`).join('')

const marked = computed(() => {
  const names = workspace.highlighted.length === 2 ? workspace.highlighted : workspace.selection
  const [first, second] = names.map((label) => model.items.get(label))
  if (names.length !== 2 || first === undefined) return pointed.value
  return pairsOfItem.value(first).find((pair) => pair.second === second) ?? null
})

watch(pointed, (pair) => workspace.highlight(namesOf(pair)))
onBeforeUnmount(() => workspace.highlight([]))
</script>

<template>
  <figure>
    <UiChart
      v-slot="{ x, y }"
      label="Distance on the map against dissimilarity, one dot for each pair"
      :across="across"
      :up="up"
      :height="210"
      :style="{ cursor: pointed ? 'pointer' : 'default' }"
      @point="pointed = $event && $event(pairs, placeOf)"
      @click="pointed && workspace.select(namesOf(pointed))"
    >
      <path
        :class="['dots', { many: analysis.sample.length > 500 }]"
        :d="dots([...analysis.sample, ...analysis.worst], x, y)"
      />
      <path class="ideal" :d="`M${x(0)} ${y(0)}L${x(lineEnd)} ${y(lineEnd * analysis.metrics.kappa)}`" />
      <path :class="['dots', 'focus', { crowd: focusPairs.length > 100 }]" :d="dots(focusPairs, x, y)" />
      <circle v-if="marked" :cx="x(marked.dissimilarity)" :cy="y(marked.distance)" r="5.5" />
    </UiChart>
    <figcaption class="hint">
      <template v-if="marked">
        <b>{{ namesOf(marked).join(' – ') }}</b>: {{ brief(marked.distance) }} cells apart; the data asks for
        {{ brief(analysis.metrics.kappa * marked.dissimilarity) }}.
      </template>
      <template v-else-if="focusPairs.length"
        ><span class="key" /> The pairs of <b>{{ focus }}</b></template
      >
      <template v-else>
        <template v-if="analysis.sample.length < analysis.pairCount">
          A sample of {{ analysis.sample.length.toLocaleString('en') }} of {{ count(analysis.pairCount, 'pair') }}.
        </template>
        <template v-else>Each dot is a pair.</template>
        In a perfect map, all would lie on the line.
      </template>
    </figcaption>
  </figure>
</template>

<style scoped>
.dots {
  opacity: 0.6;
  stroke: var(--accent);
  stroke-linecap: round;
  stroke-width: 4.5;
}
.many {
  opacity: 0.45;
  stroke-width: 2.2;
}
.focus {
  opacity: 1;
  stroke: var(--series-2);
  stroke-width: 5.5;
}
.crowd {
  stroke-width: 2.5;
}
.ideal {
  stroke: var(--text);
  stroke-dasharray: 4 3;
}
circle {
  fill: none;
  stroke: var(--text);
  stroke-width: 2;
}
figcaption {
  min-height: 34px;
  margin-top: 4px;
}
b {
  color: var(--text);
  font-weight: 600;
}
.key {
  display: inline-block;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--series-2);
}
</style>

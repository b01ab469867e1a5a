<script setup lang="ts">
import { computed } from 'vue'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import LinkedRow from './LinkedRow.vue'

const MOST_SHOWN = 12
const model = useModelStore()
const picture = usePictureStore()

const rows = computed(() =>
  model.labels
    .map((label, item) => ({ label, item, target: model.targets[item], actual: picture.counts?.[item] ?? 0 }))
    .sort((a, b) => Math.abs(b.actual - b.target) - Math.abs(a.actual - a.target))
    .slice(0, MOST_SHOWN)
    .sort((a, b) => b.target - a.target),
)
const widest = computed(() => Math.max(...rows.value.flatMap(({ target, actual }) => [target, actual])))
const along = (cells: number) => `${(100 * cells) / widest.value}%`
</script>

<template>
  <ul>
    <LinkedRow v-for="{ label, item, target, actual } in rows" :key="label" :labels="[label]">
      <span class="track" aria-hidden="true">
        <span class="bar" :style="{ width: along(actual), background: picture.colours[item] }" />
        <span class="target" :style="{ left: along(target) }" />
      </span>
      <span class="number figures"
        >{{ actual }} <span class="muted">/ {{ target.toFixed(model.cellValue === null ? 1 : 0) }}</span></span
      >
    </LinkedRow>
  </ul>
  <p class="hint">
    Bars are actual cells, and ticks are targets.
    <template v-if="rows.every(({ actual, target }) => actual === target)">Every region has its target.</template>
    <template v-else-if="model.labels.length > MOST_SHOWN">These {{ MOST_SHOWN }} are the furthest off.</template>
  </p>
</template>

<style scoped>
.track {
  position: relative;
  width: 30%;
  height: 12px;
}
.bar {
  position: absolute;
  inset: 2px auto 2px 0;
  border-radius: 1px;
}
.target {
  position: absolute;
  inset: 0 auto;
  width: 1.5px;
  background: var(--text);
}
.figures {
  min-width: 72px;
}
</style>

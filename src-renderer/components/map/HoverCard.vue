<script setup lang="ts">
import { computed } from 'vue'
import { describeCell, type Cell } from '@core/model/grid'
import { count, percent } from '@core/text/words'
import type { ScreenPoint } from '../../canvas/viewport'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { useViewStore } from '../../stores/view'
import PinIcons from '../items/PinIcons.vue'

const ROOM = { width: 236, height: 170 }
const { item, at } = defineProps<{ item: number; cell: Cell; at: ScreenPoint }>()
const model = useModelStore()
const picture = usePictureStore()
const view = useViewStore()

const cells = computed(() => picture.counts?.[item] ?? 0)
const target = computed(() =>
  model.targets[item].toLocaleString('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
)
const transform = computed(() => {
  const away = (place: number, room: number, size: number) =>
    place + room > size ? `calc(${Math.round(place) - 12}px - 100%)` : `${Math.round(place) + 16}px`
  return `translate(${away(at.left, ROOM.width, view.size.width)}, ${away(at.top, ROOM.height, view.size.height)})`
})
</script>

<template>
  <div class="island card" role="tooltip" :style="{ transform }">
    <p class="row">
      <span class="swatch" :style="{ background: picture.colours[item] }" />
      <b class="grow">{{ model.labels[item] }}</b>
    </p>
    <p v-if="model.dataset.groups?.[item]" class="muted ellipsis">{{ model.dataset.groups[item] }}</p>
    <div class="shares">
      <span class="muted">Target</span>
      <span class="number">{{ percent(model.shares[item], 2) }}</span>
      <span class="number muted">{{ target }} cells</span>
      <span class="muted">Actual</span>
      <span class="number">{{ percent(cells / model.cellCount, 2) }}</span>
      <span class="number muted">{{ count(cells, 'cell') }}</span>
    </div>
    <PinIcons v-if="model.pinCounts.has(model.labels[item])" :pins="model.pinCounts.get(model.labels[item])" worded />
    <p class="muted place">{{ describeCell(cell) }}</p>
  </div>
</template>

<style scoped>
.card {
  position: absolute;
  z-index: 3;
  top: 0;
  left: 0;
  display: flex;
  flex-direction: column;
  gap: 3px;
  max-width: 220px;
  padding: 8px 10px;
  font-size: 12px;
  pointer-events: none;
  will-change: transform;
}
b {
  overflow-wrap: anywhere;
  font-size: 13px;
  font-weight: 600;
}
.shares {
  display: grid;
  grid-template-columns: 1fr auto auto;
  gap: 0 10px;
}
.place {
  font-size: 11px;
}
</style>

<script setup lang="ts">
// Says what is being dragged, and how large it is.
import { sum } from 'd3-array'
import { computed } from 'vue'
import { count, percent } from '@core/text/words'
import type { ScreenPoint } from '../../canvas/viewport'
import { useModelStore } from '../../stores/model'
import { useViewStore } from '../../stores/view'

/** In pixels: how near to a side of the canvas the middle of the tag may come. */
const MARGIN = 110

const { labels, at } = defineProps<{ labels: string[]; at: ScreenPoint }>()
const model = useModelStore()
const view = useViewStore()

const items = computed(() => labels.map((label) => model.items.get(label)!))
const share = computed(() => sum(items.value, (item) => model.shares[item]))
const name = computed(() =>
  labels.length === 1 ? labels[0] : (model.groupNameOf(labels) ?? count(labels.length, 'item')),
)
const left = computed(() => Math.min(view.size.width - MARGIN, Math.max(MARGIN, at.left)))
</script>

<template>
  <p
    class="island row tag"
    role="tooltip"
    :style="{ transform: `translate(calc(${left}px - 50%), ${Math.min(at.top + 24, view.size.height - 32)}px)` }"
  >
    <b class="ellipsis">{{ name }}</b>
    <span class="number muted">
      {{ count(Math.max(1, Math.round(share * model.cellCount)), 'cell') }}, {{ percent(share) }}
    </span>
  </p>
</template>

<style scoped>
.tag {
  position: absolute;
  z-index: 3;
  top: 0;
  left: 0;
  max-width: 280px;
  padding: 3px 10px;
  font-size: 12px;
  pointer-events: none;
}
b {
  font-weight: 600;
}
</style>

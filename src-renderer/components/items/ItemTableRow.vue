<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import type { ItemRow } from './item-rows'
import PinIcons from './PinIcons.vue'
import type { TableColumn } from './use-item-columns'

/** In pixels, for each group around a row. */
const INDENT = 10

defineProps<{ row: ItemRow; columns: TableColumn[]; isFolded: boolean }>()
defineEmits<{ fold: [] }>()
const model = useModelStore()
const picture = usePictureStore()
</script>

<template>
  <div
    role="row"
    :class="{ group: row.isGroup }"
    :aria-level="row.depth + 1"
    :aria-expanded="row.isGroup ? !isFolded : undefined"
  >
    <span role="gridcell" class="row name" :style="{ paddingLeft: `${12 + INDENT * row.depth}px` }">
      <button
        v-if="row.isGroup"
        type="button"
        tabindex="-1"
        :aria-label="`${isFolded ? 'Unfold' : 'Fold'} ${row.name}`"
        @pointerdown.stop
        @click="$emit('fold')"
      >
        <component :is="isFolded ? ChevronRight : ChevronDown" :size="14" />
      </button>
      <span v-else class="swatch" :style="{ background: picture.colours[row.items[0]] }" />
      <span class="ellipsis" :title="row.name">{{ row.name }}</span>
      <span v-if="row.isGroup" class="hint" title="Items in the group">{{ row.items.length }}</span>
    </span>
    <template v-for="column in columns.slice(1)" :key="column.key">
      <span v-if="column.key === 'pins'" role="gridcell" class="marks">
        <PinIcons v-if="!row.isGroup" :pins="model.pinCounts.get(row.name)" />
      </span>
      <span
        v-else
        role="gridcell"
        :class="['ellipsis', { number: column.isNumber, off: column.isOff?.(row), muted: !row.isGroup }]"
        >{{ column.text(row) }}</span
      >
    </template>
  </div>
</template>

<style scoped>
/* The name stays in view while the user's columns scroll. */
.name {
  position: sticky;
  left: 0;
  gap: 5px;
  min-width: 0;
  height: 100%;
  background: inherit;
}
.group {
  font-weight: 600;
}
.group .hint {
  font-size: 11px;
  font-weight: 400;
}
button {
  display: flex;
  align-items: center;
  height: 100%;
  margin: 0 -5px 0 -9px;
  padding: 0 4px 0 8px;
  color: var(--text-muted);
}
.off {
  color: var(--warning);
  font-weight: 700;
}
.marks {
  display: flex;
  justify-content: flex-end;
}
</style>

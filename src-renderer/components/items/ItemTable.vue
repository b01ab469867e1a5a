<script setup lang="ts">
// Only the rows in view exist, so thousands of items cost no more than thirty.
import { ChevronDown, ChevronsDownUp, ChevronsUpDown, ChevronUp } from 'lucide-vue-next'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { useWorkspaceStore } from '../../stores/workspace'
import { useSize } from '../ui/use-size'
import { nextSorting } from './item-rows'
import ItemTableRow from './ItemTableRow.vue'
import { useItemColumns } from './use-item-columns'
import { useItemRows } from './use-item-rows'
import { useRowSelection } from './use-row-selection'

const ROW_HEIGHT = 27
/** Rows drawn beyond each end of the view, so that scrolling shows no gap. */
const SPARE_ROWS = 4

const { query, showsGroups } = defineProps<{ query: string; showsGroups: boolean }>()
const workspace = useWorkspaceStore()
const scroller = useTemplateRef('scroller')
const size = useSize(scroller)
const id = useId()
const scrolled = ref(0)

const columns = useItemColumns(() => showsGroups)
const table = useItemRows(
  () => query,
  () => showsGroups,
  columns,
)
const { rows, sorting, isFolded, fold, isAnyOpen, labelsOf } = table
/** The heading takes the room of one. */
const rowsInView = computed(() => Math.floor(size.height / ROW_HEIGHT) - 1)
const { active, isSelected, press, drag, release, walk } = useRowSelection(table, rowsInView)

const first = computed(() => Math.max(0, Math.floor(scrolled.value / ROW_HEIGHT) - SPARE_ROWS))
const inView = computed(() => rows.value.slice(first.value, first.value + rowsInView.value + 2 * SPARE_ROWS + 2))
const pointedAt = computed(() => (workspace.highlighted.length === 1 ? workspace.highlighted[0] : null))
const orderOf = (key: string) =>
  sorting.value?.column !== key ? undefined : sorting.value.descending ? 'descending' : 'ascending'

watch(
  () => [rows.value[active.value]?.key, size.height],
  ([key, height], [earlierKey, earlierHeight]) => {
    if (active.value < 0 || !scroller.value || (key === earlierKey && height === earlierHeight)) return
    const top = active.value * ROW_HEIGHT
    scroller.value.scrollTop = Math.min(top, Math.max(scroller.value.scrollTop, top + 2 * ROW_HEIGHT - size.height))
  },
  { flush: 'post' },
)
</script>

<template>
  <div
    ref="scroller"
    class="table"
    :role="showsGroups ? 'treegrid' : 'grid'"
    aria-label="Items"
    aria-multiselectable="true"
    :aria-rowcount="rows.length + 1"
    :style="{ '--columns': columns.map(({ width }) => width).join(' '), '--row-height': `${ROW_HEIGHT}px` }"
    @scroll="scrolled = scroller!.scrollTop"
  >
    <div class="line head" role="row">
      <div
        v-for="{ key, name, icon, isNumber } in columns"
        :key="key"
        role="columnheader"
        class="row"
        :aria-sort="orderOf(key)"
      >
        <button
          v-if="key === 'name' && showsGroups"
          type="button"
          :aria-label="isAnyOpen ? 'Fold all groups' : 'Unfold all groups'"
          :title="isAnyOpen ? 'Fold all groups' : 'Unfold all groups'"
          @click="table.toggleAll"
        >
          <component :is="isAnyOpen ? ChevronsDownUp : ChevronsUpDown" :size="12" />
        </button>
        <button
          type="button"
          :class="['grow', { right: isNumber }]"
          :aria-label="name"
          :title="`Sort by ${name}`"
          @click="sorting = nextSorting(sorting, key, isNumber)"
        >
          <component :is="icon" v-if="icon && !orderOf(key)" :size="13" />
          <span v-if="!icon" :class="{ ellipsis: key.includes('\n') }">{{ name }}</span>
          <component :is="sorting?.descending ? ChevronDown : ChevronUp" v-if="orderOf(key)" :size="12" />
        </button>
      </div>
    </div>
    <div
      class="body"
      role="rowgroup"
      tabindex="0"
      :aria-activedescendant="active < 0 ? undefined : `${id}-${active}`"
      :style="{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }"
      @keydown="walk"
      @pointermove="drag"
      @pointerup="release"
      @pointerleave="workspace.highlight([])"
    >
      <ItemTableRow
        v-for="(row, at) in inView"
        :id="`${id}-${first + at}`"
        :key="row.key"
        :class="['line', { active: first + at === active, pointed: !row.isGroup && row.name === pointedAt }]"
        :row="row"
        :columns="columns"
        :is-folded="isFolded(row.key)"
        :aria-rowindex="first + at + 2"
        :aria-selected="isSelected(row)"
        @fold="fold([row.key], !isFolded(row.key))"
        @pointerenter="workspace.highlight(labelsOf(row))"
        @pointerdown="press($event, row)"
      />
    </div>
    <p v-if="!rows.length" class="hint none">No item matches “{{ query }}”.</p>
  </div>
</template>

<style scoped>
.table {
  flex: 1;
  min-height: 120px;
  overflow: auto scroll;
  container-type: inline-size;
  font-size: 12px;
}
.head,
.body {
  min-width: min-content;
}
.line {
  display: grid;
  grid-template-columns: var(--columns);
  align-items: center;
  gap: 5px;
  height: var(--row-height);
  background: var(--surface);
}
.head {
  position: sticky;
  z-index: 1;
  top: 0;
  border-bottom: 1px solid var(--border);
  color: var(--text-muted);
  font-size: 11px;
}
.head .row {
  gap: 5px;
  min-width: 0;
}
.head .row:first-child {
  position: sticky;
  left: 0;
  padding-left: 12px;
  background: inherit;
}
.head button {
  display: flex;
  align-items: center;
  height: 26px;
  outline-offset: -2px;
}
.head .right {
  flex-direction: row-reverse;
}
.head button:hover,
[aria-sort] {
  color: var(--text);
}
.body {
  outline-offset: -2px;
  cursor: default;
}
.body[aria-activedescendant] {
  outline: 0;
}
.body:focus-visible .active {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
}
.body .line:is(:hover, .pointed) {
  background: var(--surface-sunken);
}
.body .line.line[aria-selected='true'] {
  background: var(--accent-soft);
}
.none {
  padding: 16px;
  text-align: center;
}
</style>

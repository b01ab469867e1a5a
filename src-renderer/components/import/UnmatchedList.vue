<script setup lang="ts">
// The items that only one file has, the heaviest first, each with a way to pair it with one of the other file or
// with a place of the atlas.
import { computed, ref } from 'vue'
import type { UnmatchedItem } from '@core/protocol/import'
import { count, percent } from '@core/text/words'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'

const { items } = defineProps<{ items: UnmatchedItem[] }>()
const emit = defineEmits<{ pair: [pairs: [ours: string, theirs: string][]] }>()

const ours = computed(() => items.filter(({ role }) => role === 'weights'))
const theirs = computed(() => items.filter(({ role }) => role !== 'weights').map(({ label }) => label))
const isAtlas = computed(() => items.some(({ role }) => role === 'atlas'))
const suggested = computed(() => ours.value.filter(({ paired, likely }) => paired === null && likely !== null))

/** Only the list that is in use holds every label: a thousand lists of a thousand would stall the window. */
const inUse = ref<string | null>(null)

function optionsFor({ label, likely, paired }: UnmatchedItem) {
  const labels = new Set(
    [paired, likely, ...(inUse.value === label ? theirs.value : [])].filter((each) => each !== null),
  )
  return [
    { value: '', label: isAtlas.value ? 'No place' : 'No partner' },
    ...[...labels].map((value) => ({ value, label: value })),
  ]
}

function pairUp(changes: [string, string][]) {
  const partners = new Map([...ours.value.map(({ label, paired }) => [label, paired ?? ''] as const), ...changes])
  emit(
    'pair',
    [...partners].filter(([, partner]) => partner),
  )
}
</script>

<template>
  <div class="sheet" tabindex="0">
    <table v-if="ours.length" aria-label="Unmatched items">
      <thead>
        <tr>
          <th>{{ isAtlas ? 'Not in the atlas' : 'Only in the weights' }}</th>
          <th class="weight">Share</th>
          <th>Its name in the {{ isAtlas ? 'atlas' : 'dissimilarities' }}</th>
          <th>
            <UiButton
              v-if="suggested.length > 1"
              @click="pairUp(suggested.map(({ label, likely }) => [label, likely!]))"
            >
              Pair all as suggested
            </UiButton>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="item in ours" :key="item.label">
          <th class="label" :title="item.label">{{ item.label }}</th>
          <td class="weight">{{ percent(item.share!) }}</td>
          <td @focusin="inUse = item.label" @pointerenter="inUse = item.label">
            <UiSelect
              :aria-label="`Partner of ${item.label}`"
              :options="optionsFor(item)"
              :model-value="item.paired ?? ''"
              @update:model-value="pairUp([[item.label, $event!]])"
            />
          </td>
          <td>
            <UiButton v-if="item.paired === null && item.likely" @click="pairUp([[item.label, item.likely]])">
              Pair with {{ item.likely }}
            </UiButton>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="theirs.length && !isAtlas" class="others">
      <strong>{{ count(theirs.length, 'item') }} only in the dissimilarities:</strong> {{ theirs.join('; ') }}
    </p>
  </div>
</template>

<style scoped src="./preview-table.css"></style>
<style scoped>
table {
  width: 100%;
}
th,
td {
  max-width: 240px;
}
th.label {
  color: inherit;
  font-weight: 600;
}
th button {
  background: var(--surface);
  color: var(--text);
}
td select {
  width: 200px;
}
.others {
  padding: 8px;
  color: var(--text-muted);
  font-size: 12px;
}
strong {
  font-weight: 600;
}
</style>

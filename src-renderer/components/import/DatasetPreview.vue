<script setup lang="ts">
// The first items as the map will have them.
import { computed } from 'vue'
import { hasDissimilarities, sharesOf, type Dataset } from '@core/model/dataset'
import { percent } from '@core/text/words'

const { dataset } = defineProps<{ dataset: Dataset }>()
const ROWS = 60
const COLUMNS = 30
const shown = (value: number) =>
  value.toLocaleString('en', value < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 })

const shares = computed(() => sharesOf(dataset))
const others = computed(() => (hasDissimilarities(dataset) ? dataset.labels.slice(0, COLUMNS) : []))
const groupOf = (item: number) =>
  [dataset.groups!, ...(dataset.subgroups ?? [])]
    .map((level) => level[item])
    .filter(Boolean)
    .join(' › ')

function between(item: number, other: number) {
  const value = dataset.dissimilarity[item * dataset.labels.length + other]
  return Number.isNaN(value) ? '–' : shown(value)
}
</script>

<template>
  <div class="sheet" tabindex="0">
    <table aria-label="The items and their dissimilarities">
      <thead>
        <tr>
          <th>Item</th>
          <th v-if="dataset.groups">Group</th>
          <th class="weight">Weight</th>
          <th class="weight last">Share</th>
          <th v-for="label in others" :key="label" class="value">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(label, item) in dataset.labels.slice(0, ROWS)" :key="label">
          <th class="label">{{ label }}</th>
          <td v-if="dataset.groups">{{ groupOf(item) }}</td>
          <td class="weight">{{ shown(dataset.weights[item]) }}</td>
          <td class="weight last">{{ percent(shares[item]) }}</td>
          <td v-for="(_, other) in others" :key="other" class="value">{{ between(item, other) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="dataset.labels.length > COLUMNS" class="hint rest">
      The first {{ Math.min(ROWS, dataset.labels.length) }} rows and {{ COLUMNS }} columns are shown.
    </p>
  </div>
</template>

<style scoped src="./preview-table.css"></style>
<style scoped>
th.label {
  color: inherit;
  font-weight: 600;
}
.rest {
  position: sticky;
  left: 0;
  padding: 6px 8px;
}
.last {
  border-right: 3px double var(--border-strong);
}
</style>

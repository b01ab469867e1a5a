<script setup lang="ts">
// What is wrong, or what is asked; or else what was read, with its notices.
import { computed } from 'vue'
import { defaultGridSize, fullGrid } from '@core/model/grid'
import { smallItemsNotice } from '@core/check/small-items'
import { count } from '@core/text/words'
import type { ChoiceKey, ImportPreview } from '@core/protocol/import'
import UiButton from '../ui/UiButton.vue'
import UiNotice from '../ui/UiNotice.vue'

/** `fresh` data gets the default grid. */
const { preview, fresh } = defineProps<{ preview: ImportPreview; fresh: boolean }>()
const emit = defineEmits<{ choose: [key: ChoiceKey, value: string] }>()

const answers = computed(() => {
  const { question, answers = [] } = preview.problem ?? {}
  const options = preview.guesses.find(({ key }) => key === question)?.options ?? []
  return options.filter(({ value }) => answers.includes(value)).slice(0, 6)
})

const outcome = computed(() => {
  if (!preview.data) return null
  const { periods, notices } = preview.data
  const items = new Set(periods.flatMap(({ dataset }) => dataset.labels)).size
  const grid = fullGrid(defaultGridSize(Math.max(...periods.map(({ dataset }) => dataset.labels.length))))
  const small = fresh && smallItemsNotice(periods[0].dataset, grid)
  const span =
    periods.length > 1 ? ` in ${count(periods.length, 'period')}, ${periods[0].name} to ${periods.at(-1)!.name}` : ''
  return { summary: count(items, 'item') + span, notices: small ? [...notices, small] : notices }
})
</script>

<template>
  <UiNotice v-if="preview.problem" :kind="preview.problem.question ? 'warning' : 'error'">
    {{ preview.problem.message }}
    <div v-if="answers.length" class="row answers">
      <UiButton
        v-for="{ value, label } in answers"
        :key="value"
        @click="emit('choose', preview.problem.question!, value)"
      >
        {{ label }}
      </UiButton>
    </div>
  </UiNotice>
  <UiNotice v-else-if="outcome" :kind="outcome.notices.length ? 'info' : 'success'">
    <strong>Ready to import {{ outcome.summary }}.</strong>
    <ul>
      <li v-for="notice in outcome.notices" :key="notice">{{ notice }}</li>
    </ul>
  </UiNotice>
</template>

<style scoped>
.answers {
  flex-wrap: wrap;
  margin-top: 6px;
}
.answers button {
  background: var(--surface);
}
strong {
  font-weight: 600;
}
ul {
  max-height: 110px;
  padding: 2px 0 2px 16px;
  overflow: auto;
  list-style: disc;
}
</style>

<script setup lang="ts">
// What is wrong, or what is asked; or else what was read, with its notices.
import { computed } from 'vue'
import { describeLikeness } from '@core/fit/likeness'
import { count } from '@core/text/words'
import type { ChoiceKey, DataKind, ImportPreview } from '@core/protocol/import'
import UiButton from '../ui/UiButton.vue'
import UiNotice from '../ui/UiNotice.vue'

/** `notices` are those of the preview that apply. */
const { preview, notices } = defineProps<{ preview: ImportPreview; notices: string[] }>()
const emit = defineEmits<{ choose: [key: ChoiceKey, value: string] }>()

const answers = computed(() => {
  const { question, answers = [] } = preview.problem ?? {}
  const options = preview.guesses.find(({ key }) => key === question)?.options ?? []
  return answers.flatMap((answer) => options.filter(({ value }) => value === answer)).slice(0, 6)
})

/** The kind that reads the same numbers the other way round. Places, features and neighbours have none. */
const OPPOSITES: Record<string, DataKind> = {
  dissimilarity: 'similarity',
  similarity: 'dissimilarity',
  correlation: 'dissimilarity',
  flow: 'dissimilarity',
}
const opposite = computed(() => OPPOSITES[preview.guesses.find(({ key }) => key === 'kind')?.value ?? ''])

const outcome = computed(() => {
  if (!preview.data) return null
  const { periods } = preview.data
  const items = new Set(periods.flatMap(({ dataset }) => dataset.labels)).size
  const span =
    periods.length > 1 ? ` in ${count(periods.length, 'period')}, ${periods[0].name} to ${periods.at(-1)!.name}` : ''
  return {
    summary: count(items, 'item') + span,
    likeness: describeLikeness(periods[0].dataset),
  }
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
  <UiNotice v-else-if="outcome" :kind="notices.length ? 'info' : 'success'">
    <strong>Ready to import {{ outcome.summary }}.</strong>
    <div v-if="outcome.likeness" class="row likeness">
      <span>{{ outcome.likeness }}</span>
      <UiButton v-if="opposite" title="Read large values the other way round" @click="emit('choose', 'kind', opposite)"
        >Reverse</UiButton
      >
    </div>
    <ul>
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
  </UiNotice>
</template>

<style scoped>
.answers {
  flex-wrap: wrap;
  margin-top: 6px;
}
.likeness {
  margin: 2px 0;
}
.likeness button,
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

<script setup lang="ts" generic="T">
import { ref } from 'vue'
import UiField from './UiField.vue'
import UiInput from './UiInput.vue'

defineProps<{
  label: string
  text: string
  parse: (text: string) => T
  hint?: string
  /** What is wrong with the present value. */
  error?: string | null
  placeholder?: string
  disabled?: boolean
  /** The id of a datalist of suggestions. */
  list?: string
  /** What is unwise about the present value. */
  warning?: string | null
}>()
defineEmits<{ commit: [value: T] }>()
const problem = ref<string | null>(null)
</script>

<template>
  <UiField v-slot="{ noteId }" :label="label" :hint="hint" :warning="warning" :error="problem ?? error">
    <UiInput
      :text="text"
      :parse="parse"
      :placeholder="placeholder"
      :list="list"
      :disabled="disabled"
      :aria-describedby="noteId"
      :aria-invalid="Boolean(problem ?? error)"
      @commit="$emit('commit', $event)"
      @problem="problem = $event"
    />
  </UiField>
</template>

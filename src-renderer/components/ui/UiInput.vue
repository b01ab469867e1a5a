<script setup lang="ts" generic="T">
// A text box that is checked as it is typed, and hands on its value at Enter or on leaving. Escape takes it back.
import { computed, onBeforeUnmount, ref, useId, useTemplateRef, watch } from 'vue'
import { InputError } from '@core/model/errors'
import { useFieldStore } from '../../stores/fields'

const { text, parse } = defineProps<{
  /** The present value, as text. */
  text: string
  /** Throws an InputError that says what is wrong. */
  parse: (text: string) => T
}>()
const emit = defineEmits<{ commit: [value: T]; problem: [message: string | null] }>()
const fields = useFieldStore()
const box = useTemplateRef('box')
const id = useId()

const draft = ref<string | null>(null)
const isLeft = ref(false)
const parsed = computed(() => {
  if (draft.value === null || draft.value === text) return null
  try {
    return { value: parse(draft.value), problem: null }
  } catch (error) {
    if (error instanceof InputError) return { value: null, problem: error.message }
    throw error
  }
})
const problem = computed(() => parsed.value?.problem ?? null)

function report(problem: string | null) {
  const name = box.value?.ariaLabel ?? box.value?.labels?.[0]?.textContent ?? ''
  emit('problem', problem)
  fields.report(id, problem ? { name, problem, isLeft: isLeft.value, revert: () => (draft.value = null) } : null)
}

watch([problem, isLeft], () => report(problem.value), { flush: 'sync' })
watch(
  () => text,
  () => (draft.value = null),
)
onBeforeUnmount(() => report(null))

function type(event: Event) {
  isLeft.value = false
  draft.value = (event.target as HTMLInputElement).value
}

function commit() {
  isLeft.value = true
  if (problem.value) return
  const changed = parsed.value
  draft.value = null
  if (changed) emit('commit', changed.value as T)
}

function revert(event: KeyboardEvent) {
  if (draft.value === null) return
  draft.value = null
  event.stopPropagation()
  event.preventDefault()
}
</script>

<template>
  <input
    ref="box"
    type="text"
    spellcheck="false"
    :value="draft ?? text"
    :aria-invalid="problem ? true : undefined"
    :data-settled="draft === null || undefined"
    @input="type"
    @blur="commit"
    @keydown.enter="commit"
    @keydown.esc="revert"
  />
</template>

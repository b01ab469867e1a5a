<script setup lang="ts" generic="T">
import { computed, ref } from 'vue'

/** A longer list is only filled in when the user turns to it, since thousands of options take a while to make. */
const MOST_AT_ONCE = 200

const { options, modelValue } = defineProps<{
  options: readonly { value: T; label: string; disabled?: boolean }[]
  modelValue: T
}>()
const emit = defineEmits<{ 'update:modelValue': [value: T] }>()
const isWanted = ref(false)

const shown = computed(() =>
  isWanted.value || options.length <= MOST_AT_ONCE ? options : options.filter(({ value }) => value === modelValue),
)
const chosenAt = computed(() => shown.value.findIndex(({ value }) => value === modelValue))

function choose(event: Event) {
  const select = event.target as HTMLSelectElement
  emit('update:modelValue', shown.value[select.selectedIndex].value)
  // The owner may refuse the choice; if it takes it, the next render shows it.
  select.selectedIndex = chosenAt.value
}
</script>

<template>
  <select :selectedIndex.prop="chosenAt" @change="choose" @pointerenter="isWanted = true" @focus="isWanted = true">
    <option v-for="(option, at) in shown" :key="at" :disabled="option.disabled">{{ option.label }}</option>
  </select>
</template>

<script setup lang="ts">
import { useModelStore } from '../../stores/model'
import LinkedRow from './LinkedRow.vue'

defineProps<{ pairs: { items: number[]; words: string }[] }>()
const model = useModelStore()
</script>

<template>
  <ol>
    <LinkedRow v-for="{ items, words } in pairs" :key="items.join()" :labels="items.map((item) => model.labels[item])">
      <span class="number muted">{{ words }}</span>
    </LinkedRow>
  </ol>
</template>

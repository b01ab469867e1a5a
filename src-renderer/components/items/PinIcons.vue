<script setup lang="ts">
import { CircleDot, Lock, MapPin, Snowflake } from 'lucide-vue-next'
import { computed } from 'vue'
import type { PinCounts } from '@core/edit/pins'
import { count } from '@core/text/words'

const { pins, worded = false } = defineProps<{ pins: PinCounts | null | undefined; worded?: boolean }>()
const marks = computed(() => [
  ...(pins?.place ? [{ icon: MapPin, words: 'Placed' }] : []),
  ...(pins?.seed ? [{ icon: CircleDot, words: 'Seeded' }] : []),
  ...(pins?.lock ? [{ icon: Lock, words: count(pins.lock, 'locked cell') }] : []),
  ...(pins?.frozen ? [{ icon: Snowflake, words: 'Frozen' }] : []),
])
</script>

<template>
  <span :class="['pins', { worded }]">
    <span v-for="{ icon, words } in marks" :key="words" role="img" :aria-label="words" :title="words">
      <component :is="icon" :size="13" />{{ worded ? words : '' }}
    </span>
  </span>
</template>

<style scoped>
.pins,
.pins > span {
  display: inline-flex;
  align-items: center;
}
.pins:not(.worded) > span + span {
  margin-left: -3px;
}
.worded {
  gap: 10px;
}
.worded > span {
  gap: 4px;
}
</style>

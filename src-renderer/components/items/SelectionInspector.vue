<script setup lang="ts">
import { ArrowLeftRight, Snowflake, Trash2 } from 'lucide-vue-next'
import { count, list } from '@core/text/words'
import { useModelStore } from '../../stores/model'
import CommandButton from '../CommandButton.vue'
import UiSection from '../ui/UiSection.vue'
import DissimilarityInput from './DissimilarityInput.vue'

defineProps<{ labels: string[] }>()
const model = useModelStore()
</script>

<template>
  <UiSection :title="count(labels.length, 'item')">
    <p class="muted">{{ list(labels, 4) }}</p>
    <DissimilarityInput
      v-if="labels.length === 2"
      label="Dissimilarity"
      hint="An empty box leaves the pair out of the fit."
      :first="labels[0]"
      :second="labels[1]"
    />
    <div class="row">
      <CommandButton command="freeze" variant="plain" :icon="Snowflake">
        {{ labels.every((label) => model.pinCounts.get(label)?.frozen) ? 'Release' : 'Freeze' }}
      </CommandButton>
      <CommandButton command="swap" variant="plain" :icon="ArrowLeftRight">Swap</CommandButton>
      <span class="grow" />
      <CommandButton command="removeItem" :icon="Trash2" />
    </div>
  </UiSection>
</template>

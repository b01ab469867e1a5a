<script setup lang="ts">
import { computed } from 'vue'
import { MOST_LISTED, type Misfits } from '@core/fit/misfits'
import { amount } from '@core/text/numbers'
import { count, percent } from '@core/text/words'
import { useFitStore } from '../../stores/fit'
import { useModelStore } from '../../stores/model'
import { useNearest } from '../../stores/use-nearest'
import UiCheck from '../ui/UiCheck.vue'
import UiSection from '../ui/UiSection.vue'
import PairList from './PairList.vue'

const { misfits } = defineProps<{ misfits: Misfits }>()
const fit = useFitStore()
const model = useModelStore()
const nearest = useNearest()

const lost = computed(() => misfits.lost.slice(0, MOST_LISTED).map(({ r, s }) => ({ items: [s, r], words: '' })))
const strange = computed(() =>
  misfits.strange
    .slice(0, MOST_LISTED)
    .map(({ r, s, strangeness }) => ({ items: [s, r], words: percent(strangeness, 0) })),
)
const ofSelected = computed(() =>
  nearest.value?.others.map(({ item, touches }) => ({ items: [item], words: touches ? 'touches' : 'lost' })),
)
</script>

<template>
  <UiSection title="Lost neighbours">
    <template #actions>
      <span class="hint">{{ amount(misfits.lostCount) }} of {{ count(misfits.nearCount, 'near pair') }}</span>
    </template>
    <UiCheck
      v-model="fit.showsMisfits"
      label="Show on the map"
      hint="A line joins lost neighbours, and a red mark lies on each strange border."
    />
    <PairList v-if="lost.length" :pairs="lost" />
    <p v-if="misfits.lostCount > lost.length" class="hint">These are the heaviest.</p>
  </UiSection>
  <UiSection v-if="strange.length" title="Strangest borders">
    <PairList :pairs="strange" />
    <p class="hint">So much of the weight is more like the two than they are like each other.</p>
  </UiSection>
  <UiSection :title="nearest ? `Nearest to ${model.labels[nearest.item]}` : 'Nearest items'">
    <PairList v-if="ofSelected" :pairs="ofSelected" />
    <p v-else class="hint">Select one item to see its true nearest, here and on the map.</p>
    <p v-if="nearest && nearest.count > nearest.others.length" class="hint">
      And {{ amount(nearest.count - nearest.others.length) }} more that are as near.
    </p>
  </UiSection>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import type { KeptMap } from '@core/model/run'
import { useModelStore } from '../../stores/model'
import { useRunStore } from '../../stores/run'
import CommandButton from '../CommandButton.vue'
import StageProgress from '../optimise/StageProgress.vue'
import UiNotice from '../ui/UiNotice.vue'
import UiSection from '../ui/UiSection.vue'
import FrontierChart from './FrontierChart.vue'
import KeptGrid from './KeptGrid.vue'

const model = useModelStore()
const run = useRunStore()
const gallery = computed(() => model.project.gallery)
const ofKind = (kind: KeptMap['kind']) => computed(() => gallery.value.filter((kept) => kept.kind === kind))
const [runs, stages, points] = [ofKind('run'), ofKind('stage'), ofKind('frontier')]
</script>

<template>
  <UiSection v-if="model.hasDistances" title="Trade-off curve">
    <template #actions>
      <CommandButton v-if="!run.job?.forGallery" command="frontier" variant="plain">{{
        points.length ? 'Trace again' : 'Trace the curve'
      }}</CommandButton>
    </template>
    <p class="hint">Looser areas allow truer distances. The curve shows by how much.</p>
    <StageProgress v-if="run.job?.forGallery" />
    <UiNotice v-if="points.length && !model.isOfPresentData(points[0])" kind="warning">
      This curve was traced for earlier data.
    </UiNotice>
    <FrontierChart v-else-if="points.length" :points="points" />
  </UiSection>
  <UiSection title="Past runs">
    <KeptGrid v-if="runs.length" :maps="[...runs].reverse()" />
    <p v-else class="hint">Each run is kept here, to compare and restore.</p>
  </UiSection>
  <UiSection v-if="points.length" title="Points of the curve"><KeptGrid :maps="points" /></UiSection>
  <UiSection v-if="stages.length" title="Stages of the last run"><KeptGrid :maps="stages" /></UiSection>
</template>

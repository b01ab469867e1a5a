<script setup lang="ts">
import { computed } from 'vue'
import { describeGrid } from '@core/model/grid'
import { STAGE_NAMES } from '@core/model/schedule'
import { percent } from '@core/text/words'
import { seconds, unbroken } from '../../format'
import { useModelStore } from '../../stores/model'
import { useRunStore } from '../../stores/run'
import UiNotice from '../ui/UiNotice.vue'
import UiSection from '../ui/UiSection.vue'
import ErrorChart from './ErrorChart.vue'
import { describeWork } from './stage-fields'
import StageProgress from './StageProgress.vue'

const model = useModelStore()
const run = useRunStore()
/** The lines reach as far as the run has come. */
const traceSoFar = computed(() => {
  const { trace, progress } = run
  return trace.length && progress ? [...trace, { ...trace.at(-1)!, ...progress }] : trace
})
const last = computed(() => model.period.run)
</script>

<template>
  <UiSection v-if="run.job && run.busy" :title="run.job.doing">
    <template #actions>
      <span v-if="run.job.allPeriods && model.isSeries" class="hint">
        period {{ Math.max(1, run.found.size) }} of {{ model.project.periods.length }}
      </span>
    </template>
    <ErrorChart v-if="!run.job.forGallery" :trace="traceSoFar" :stage-count="run.progress?.stageCount ?? 1" />
    <StageProgress />
    <p class="hint">{{ run.progress?.stageName ?? 'Starting…' }}</p>
  </UiSection>
  <UiSection v-else-if="last" title="Last run">
    <template #actions>
      <span class="hint">{{ last.stopped ? 'stopped after' : '' }} {{ seconds(last.seconds) }}</span>
    </template>
    <UiNotice v-for="notice in last.notices" :key="notice" class="small" kind="warning">{{
      unbroken(notice)
    }}</UiNotice>
    <ErrorChart :trace="last.trace" :stage-count="Math.max(1, last.stages.length)" />
    <p v-if="last.kept !== null" class="small">{{ percent(last.kept, 0) }} of the cells kept their item.</p>
    <ol class="small" aria-label="Stages of the last run">
      <li v-for="(stage, at) in last.stages" :key="at">
        <span>{{ STAGE_NAMES[stage.kind] }} {{ describeGrid(stage.grid) }}</span>
        <span class="number" title="The distance error after this stage">{{
          percent(stage.metrics.distanceError, 2)
        }}</span>
        <span class="muted work">{{ describeWork(stage) }}</span>
      </li>
    </ol>
  </UiSection>
</template>

<style scoped>
.small {
  font-size: 12px;
}
li {
  display: grid;
  grid-template-columns: 1fr auto;
  padding: 2px 0;
}
.work {
  grid-column: span 2;
  font-size: 11px;
}
</style>

<script setup lang="ts">
import { Keyboard, TriangleAlert } from 'lucide-vue-next'
import { computed } from 'vue'
import { describeGrid } from '@core/model/grid'
import { count, percent } from '@core/text/words'
import { useFitStore } from '../stores/fit'
import { useModelStore } from '../stores/model'
import { useRunStore } from '../stores/run'
import { useWorkspaceStore } from '../stores/workspace'
import CommandButton from './CommandButton.vue'
import MapControls from './map/MapControls.vue'
import StageProgress from './optimise/StageProgress.vue'

const fit = useFitStore()
const model = useModelStore()
const run = useRunStore()
const workspace = useWorkspaceStore()

const metrics = computed(() => run.best?.metrics ?? fit.analysis?.metrics)
const notices = computed(() => model.period.run?.notices ?? [])
</script>

<template>
  <footer class="row hint">
    <span>{{ count(model.labels.length, 'item') }} on {{ describeGrid(model.grid) }}</span>
    <button v-if="metrics" type="button" class="row figures" title="Show the fit" @click="workspace.panel = 'fit'">
      <span
        >Distance error <b>{{ percent(metrics.distanceError) }}</b></span
      >
      <span
        >Area error <b>{{ percent(metrics.areaError, 2) }}</b></span
      >
    </button>
    <button
      v-if="notices.length && !run.job"
      type="button"
      class="row notices"
      :title="notices.join('\n')"
      @click="workspace.panel = 'optimise'"
    >
      <TriangleAlert :size="13" />{{ count(notices.length, 'notice') }}
    </button>
    <span class="grow" />
    <template v-if="run.job">
      <span role="status">{{ run.stopping ? 'Stopping' : run.job.doing }}…</span>
      <StageProgress class="progress" />
    </template>
    <div class="row controls">
      <MapControls />
      <CommandButton command="shortcuts" :icon="Keyboard" />
    </div>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  gap: 16px;
  white-space: nowrap;
  height: 34px;
  padding: 0 8px 0 12px;
  border-top: 1px solid var(--border);
  --control-height: 26px;
}
.controls {
  gap: 6px;
  color: var(--text);
}
.figures {
  gap: 16px;
}
.figures:hover,
b {
  color: var(--text);
}
b {
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
.notices {
  gap: 4px;
  color: var(--warning);
}
.progress {
  width: 120px;
  margin-left: -6px;
}
</style>

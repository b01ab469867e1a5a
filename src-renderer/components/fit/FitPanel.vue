<script setup lang="ts">
import { computed } from 'vue'
import { percent } from '@core/text/words'
import { fitInWords } from '@core/scene/fit-words'
import { missOf } from '../../fit/analysis'
import { brief, unbroken } from '../../format'
import { useFitStore } from '../../stores/fit'
import { useModelStore } from '../../stores/model'
import UiNotice from '../ui/UiNotice.vue'
import UiSection from '../ui/UiSection.vue'
import AreaBars from './AreaBars.vue'
import DistancePlot from './DistancePlot.vue'
import LinkedRow from './LinkedRow.vue'

const model = useModelStore()
const fit = useFitStore()

const worst = computed(() =>
  fit.analysis?.worst.map((pair) => {
    const miss = missOf(pair, fit.analysis!.metrics.kappa)
    return {
      labels: [model.labels[pair.first], model.labels[pair.second]],
      words: `${Math.abs(miss).toFixed(1)} too ${miss > 0 ? 'far' : 'near'}`,
    }
  }),
)
</script>

<template>
  <UiSection v-if="!fit.analysis">
    <p class="muted">
      {{
        model.map ? 'Measuring the map…' : 'Press Optimise, and this panel will show how well the map fits your data.'
      }}
    </p>
  </UiSection>
  <template v-else>
    <UiSection aria-label="Summary">
      <UiNotice v-if="model.flaws" kind="warning">These figures are of a map that needs repair.</UiNotice>
      <dl class="figures">
        <div>
          <dt class="hint">Distance error</dt>
          <dd>{{ percent(fit.analysis.metrics.distanceError) }}</dd>
        </div>
        <div>
          <dt class="hint">Area error</dt>
          <dd>{{ percent(fit.analysis.metrics.areaError, 2) }}</dd>
        </div>
        <div>
          <dt class="hint">Mean shape</dt>
          <dd>{{ fit.analysis.metrics.meanShape.toFixed(2) }}</dd>
        </div>
      </dl>
      <p class="words">{{ unbroken(fitInWords(fit.analysis.metrics)) }}</p>
    </UiSection>
    <UiSection v-if="fit.analysis.pairCount" title="Distances">
      <DistancePlot :analysis="fit.analysis" />
    </UiSection>
    <UiSection v-if="worst?.length" title="Worst pairs">
      <template #actions><span class="hint">in cells</span></template>
      <ol>
        <LinkedRow v-for="{ labels, words } in worst" :key="labels.join('\n')" :labels="labels">
          <span class="number muted">{{ words }}</span>
        </LinkedRow>
      </ol>
    </UiSection>
    <UiSection title="Areas"><AreaBars /></UiSection>
    <UiSection title="Figures">
      <dl class="details">
        <dt>Linkage</dt>
        <dd>{{ fit.analysis.metrics.linkage }}</dd>
        <dt>Objective, in cells</dt>
        <dd>{{ brief(fit.analysis.metrics.objective) }}</dd>
        <dt>κ, cells for a dissimilarity of 1</dt>
        <dd>{{ brief(fit.analysis.metrics.kappa) }}</dd>
        <dt>Area floor</dt>
        <dd>{{ percent(fit.analysis.metrics.areaFloor, 2) }}</dd>
        <dt>Worst shape</dt>
        <dd>{{ fit.analysis.metrics.worstShape.toFixed(2) }}</dd>
      </dl>
    </UiSection>
  </template>
</template>

<style scoped>
.figures {
  display: flex;
  justify-content: space-between;
}
.figures dd {
  font-size: 18px;
  font-weight: 600;
}
.words,
.details {
  font-size: 12px;
  user-select: text;
}
.details {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 4px;
}
.details dt {
  color: var(--text-muted);
}
.details dd {
  text-align: right;
}
</style>

<script setup lang="ts">
import { ChevronDown, ChevronRight, Dices, Sparkles } from 'lucide-vue-next'
import { computed } from 'vue'
import { choosePreset, setShapeFreedom } from '@core/edit/settings'
import { shapeFreedomOf } from '@core/schedule/presets'
import type { Preset } from '@core/model/settings'
import { useCommandStore } from '../../stores/commands'
import { useModelStore } from '../../stores/model'
import { useProjectStore } from '../../stores/project'
import { useRunStore } from '../../stores/run'
import { useWorkspaceStore } from '../../stores/workspace'
import CommandButton from '../CommandButton.vue'
import UiButton from '../ui/UiButton.vue'
import UiField from '../ui/UiField.vue'
import UiSection from '../ui/UiSection.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiSlider from '../ui/UiSlider.vue'
import AdvancedSettings from './AdvancedSettings.vue'
import GridControls from './GridControls.vue'
import RunSummary from './RunSummary.vue'
import StayControl from './StayControl.vue'
import { useSettings } from '../../stores/use-settings'

const PRESETS: { value: Preset | null; label: string; disabled?: boolean }[] = [
  { value: 'compact', label: 'Compact' },
  { value: 'balanced', label: 'Balanced' },
  { value: 'fit', label: 'Fit' },
  { value: 'paper', label: 'Paper (slow)' },
]
const EFFORTS = [
  { value: 0.25, label: 'Quick' },
  { value: 1, label: 'Normal' },
  { value: 4, label: 'High' },
  { value: 16, label: 'Very high' },
]

const commands = useCommandStore()
const model = useModelStore()
const projects = useProjectStore()
const run = useRunStore()
const workspace = useWorkspaceStore()
const { change } = useSettings()

const isCustom = computed(() => model.settings.stages !== null || model.settings.shapeFreedom !== null)
const presets = computed(() =>
  isCustom.value ? [...PRESETS, { value: null, label: 'Custom', disabled: true }] : PRESETS,
)
const efforts = computed(() => {
  const { effort } = model.settings
  return EFFORTS.some(({ value }) => value === effort) ? EFFORTS : [...EFFORTS, { value: effort, label: `${effort}×` }]
})

function tryAnother() {
  change('random seed', { seed: (model.settings.seed + 1) % 2 ** 32 })
  void commands.run('optimise')
}
</script>

<template>
  <UiSection aria-label="Settings">
    <fieldset class="stack" :disabled="run.busy">
      <div class="pair">
        <UiField label="Preset">
          <UiSelect
            :options="presets"
            :model-value="isCustom ? null : model.settings.preset"
            @update:model-value="
              (preset) => projects.edit('change preset', (project) => choosePreset(project, preset!))
            "
          />
        </UiField>
        <UiField label="Effort">
          <UiSelect
            :options="efforts"
            :model-value="model.settings.effort"
            @update:model-value="(effort) => change('effort', { effort })"
          />
        </UiField>
      </div>
      <GridControls />
      <UiField label="Shapes">
        <UiSlider
          label="Shapes"
          low="Compact shapes"
          high="Best fit"
          :value="shapeFreedomOf(model.settings)"
          :disabled="model.settings.preset === 'paper'"
          @commit="(freedom) => projects.edit('change shapes', (project) => setShapeFreedom(project, freedom))"
        />
      </UiField>
      <StayControl
        v-if="model.isSeries"
        label="From period to period"
        :model-value="model.settings.stay"
        @update:model-value="(stay) => change('staying put', { stay })"
      />
      <div class="pair">
        <CommandButton command="improve" variant="plain" :icon="Sparkles" tip="Go on from the map as it is"
          >Improve</CommandButton
        >
        <UiButton
          :icon="Dices"
          :disabled="!model.map"
          title="Make a new map with the next random seed"
          @click="tryAnother"
          >Try another</UiButton
        >
      </div>
    </fieldset>
  </UiSection>
  <RunSummary v-if="run.busy || !workspace.advanced" />
  <UiSection aria-label="Advanced settings">
    <button
      type="button"
      class="row disclosure"
      :aria-expanded="workspace.advanced"
      @click="workspace.advanced = !workspace.advanced"
    >
      <component :is="workspace.advanced ? ChevronDown : ChevronRight" :size="14" />
      <h3>Advanced</h3>
    </button>
    <fieldset v-if="workspace.advanced" class="stack" :disabled="run.busy"><AdvancedSettings /></fieldset>
  </UiSection>
  <RunSummary v-if="!run.busy && workspace.advanced" />
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.disclosure {
  gap: 4px;
  margin-left: -3px;
}
</style>

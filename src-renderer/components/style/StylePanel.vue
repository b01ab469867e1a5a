<script setup lang="ts">
import { applyHouseStyle, houseStyleOf } from '@core/edit/restyle'
import { toFailure } from '@core/model/errors'
import { quote } from '@core/text/words'
import { host } from '../../host'
import { useModelStore } from '../../stores/model'
import { usePreferenceStore, type Theme } from '../../stores/preferences'
import { useProjectStore } from '../../stores/project'
import { useToastStore } from '../../stores/toasts'
import UiButton from '../ui/UiButton.vue'
import UiSection from '../ui/UiSection.vue'
import UiSegmented from '../ui/UiSegmented.vue'
import ColourSection from './ColourSection.vue'
import LabelSection from './LabelSection.vue'
import LineSection from './LineSection.vue'
import TextSection from './TextSection.vue'
import { optionsOf } from './use-restyle'

const THEMES = optionsOf<Theme>({ system: 'System', light: 'Light', dark: 'Dark' })

const model = useModelStore()
const preferences = usePreferenceStore()
const projects = useProjectStore()
const toasts = useToastStore()

const report = (error: unknown) => toasts.show(toFailure(error).message, 'error')

async function save() {
  const name = await host.call('saveStyle', houseStyleOf(model.project))
  if (name) toasts.show(`Saved the style as ${quote(name)}.`, 'success')
}

async function apply() {
  const house = await host.call('openStyle', undefined)
  if (!house) return
  const { project, notices } = applyHouseStyle(model.project, house)
  projects.edit('apply a house style', () => project)
  if (notices.length) toasts.show(notices.join(' '), 'warning')
}
</script>

<template>
  <ColourSection />
  <LabelSection />
  <LineSection />
  <TextSection />
  <UiSection title="House style">
    <div class="pair">
      <UiButton @click="save().catch(report)">Save style…</UiButton>
      <UiButton @click="apply().catch(report)">Apply style…</UiButton>
    </div>
    <p class="hint">A style holds these choices and the size of exports, but none of the words.</p>
  </UiSection>
  <UiSection title="Theme of the window">
    <UiSegmented v-model="preferences.theme" label="Theme of the window" :options="THEMES" />
  </UiSection>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { withStyle } from '@core/edit/settings'
import type { Style } from '@core/model/style'
import { count } from '@core/text/words'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { usePreferenceStore, type Theme } from '../../stores/preferences'
import { useProjectStore } from '../../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiInputField from '../ui/UiInputField.vue'
import UiSection from '../ui/UiSection.vue'
import UiSegmented from '../ui/UiSegmented.vue'

const COLOURS_EXPLAINED: Record<Style['colourBy'], string> = {
  item: 'Neighbours get colours that colour-blind readers can also tell apart. Select an item to choose its own.',
  group: 'Each group has one colour. Select an item to change its group.',
  value: 'The colours show a column of the table.',
  error: 'The darker a region, the less its distances to the others match the data.',
}
const LABELS: { value: Style['labels']; label: string }[] = [
  { value: 'names', label: 'Names' },
  { value: 'values', label: 'With weights' },
  { value: 'none', label: 'None' },
]
const THEMES: { value: Theme; label: string }[] = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
]

const model = useModelStore()
const picture = usePictureStore()
const preferences = usePreferenceStore()
const projects = useProjectStore()

const colourModes = computed((): { value: Style['colourBy']; label: string; disabled?: boolean }[] => [
  { value: 'item', label: 'Item' },
  { value: 'group', label: 'Group', disabled: !model.dataset.groups },
  { value: 'error', label: 'Error' },
])
const change = (name: string, changes: Partial<Style>) =>
  projects.edit(`change ${name}`, (project) => withStyle(project, changes))
</script>

<template>
  <UiSection title="Colour by">
    <UiSegmented
      label="Colour by"
      :options="colourModes"
      :model-value="model.style.colourBy"
      @update:model-value="(colourBy) => change('colours', { colourBy })"
    />
    <p class="hint">{{ COLOURS_EXPLAINED[model.style.colourBy] }}</p>
    <ul v-if="picture.colouring.key.length" aria-label="Key to the colours">
      <li v-for="{ name, colour } in picture.colouring.key" :key="name" class="row">
        <span class="swatch" :style="{ background: colour }" /><span class="ellipsis">{{ name }}</span>
      </li>
    </ul>
    <UiButton
      v-if="model.style.colourBy === 'item' && model.style.colours.length"
      @click="change('colours', { colours: [] })"
    >
      Reset {{ count(model.style.colours.length, 'chosen colour') }}
    </UiButton>
  </UiSection>
  <UiSection title="Labels">
    <UiSegmented
      label="Labels"
      :options="LABELS"
      :model-value="model.style.labels"
      @update:model-value="(labels) => change('labels', { labels })"
    />
    <p class="hint">A label that does not fit its region shows when you zoom in.</p>
  </UiSection>
  <UiSection aria-label="Credit">
    <UiInputField
      label="Source of the data"
      hint="Exported pictures and reports give this credit."
      :text="model.project.source"
      :parse="(text: string) => text.trim()"
      @commit="(source) => projects.edit('change source', (project) => ({ ...project, source }))"
    />
  </UiSection>
  <UiSection title="Theme of the window">
    <UiSegmented v-model="preferences.theme" label="Theme of the window" :options="THEMES" />
  </UiSection>
</template>

<style scoped>
li {
  padding: 2px 0;
}
</style>

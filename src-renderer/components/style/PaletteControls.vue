<script setup lang="ts">
import { computed } from 'vue'
import type { PaletteName } from '@core/model/style'
import { parseColours } from '@core/scene/parse-colours'
import { paletteOf } from '@core/scene/schemes'
import { usePictureStore } from '../../stores/picture'
import UiField from '../ui/UiField.vue'
import UiInputField from '../ui/UiInputField.vue'
import UiSelect from '../ui/UiSelect.vue'
import ColourStrip from './ColourStrip.vue'
import { optionsOf, useRestyle } from './use-restyle'

const NAMED = optionsOf<PaletteName>({
  boxmap: 'Boxmap',
  tableau: 'Tableau',
  observable: 'Observable',
  'okabe-ito': 'Okabe–Ito',
  soft: 'Soft',
  dark: 'Dark',
  paired: 'Paired',
})

const picture = usePictureStore()
const { style, change } = useRestyle('the palette')
const hasHouseColours = computed(() => style.value.houseColours.length > 0)
const palettes = computed(() => [
  { value: null as PaletteName | null, label: hasHouseColours.value ? 'House colours' : 'Automatic' },
  ...NAMED,
])
</script>

<template>
  <template v-if="!picture.colouring.ramp">
    <UiField label="Palette">
      <UiSelect
        :model-value="hasHouseColours ? null : style.palette"
        :options="palettes"
        @update:model-value="change({ palette: $event, houseColours: [] })"
      />
    </UiField>
    <ColourStrip v-if="!picture.colouring.key.length" :colours="paletteOf(style)" />
  </template>
  <UiInputField
    label="House colours"
    placeholder="Paste them, such as #006ba2, #db444b"
    :text="style.houseColours.join(', ')"
    :parse="parseColours"
    @commit="change({ houseColours: $event, ramp: null })"
  />
</template>

<script setup lang="ts">
import { ChevronDown, ChevronUp } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { laidOver } from '@core/edit/restyle'
import { amount } from '@core/text/numbers'
import { usePictureStore } from '../../stores/picture'
import UiButton from '../ui/UiButton.vue'
import ColourWell from './ColourWell.vue'
import { useRestyle } from './use-restyle'

const LISTED_AT_ONCE = 20

const picture = usePictureStore()
const { style, change } = useRestyle('the categories')
const listed = ref(LISTED_AT_ONCE)
const key = computed(() => picture.colouring.key)
/** The entry for items that have none is not among them. */
const categories = computed(() => key.value.filter(({ isCategory }) => isCategory).map(({ name }) => name))

const recolour = (label: string, colour: string) =>
  change({ categoryColours: laidOver(style.value.categoryColours, [{ label, colour }]) })

function move(from: number, to: number) {
  const categoryOrder = [...categories.value]
  categoryOrder.splice(to, 0, ...categoryOrder.splice(from, 1))
  change({ categoryOrder })
}
</script>

<template>
  <ul aria-label="Key to the colours">
    <li v-for="({ name, colour, isCategory }, at) in key.slice(0, listed)" :key="`${isCategory} ${name}`" class="row">
      <ColourWell
        :label="`Colour of ${name}`"
        :colour="colour"
        :disabled="!isCategory"
        @choose="recolour(name, $event)"
      />
      <span class="grow ellipsis" :title="name">{{ name }}</span>
      <span v-if="isCategory" class="moves">
        <UiButton
          variant="ghost"
          :icon="ChevronUp"
          :label="`Move ${name} up`"
          :disabled="!at"
          @click="move(at, at - 1)"
        />
        <UiButton
          variant="ghost"
          :icon="ChevronDown"
          :label="`Move ${name} down`"
          :disabled="at + 1 === categories.length"
          @click="move(at, at + 1)"
        />
      </span>
    </li>
  </ul>
  <UiButton v-if="key.length > listed" variant="ghost" @click="listed *= 3">
    Show more of the {{ amount(key.length) }}
  </UiButton>
  <UiButton
    v-if="categories.length && (style.categoryColours.length || style.categoryOrder.length)"
    @click="change({ categoryColours: [], categoryOrder: [] })"
  >
    Reset colours and order
  </UiButton>
</template>

<style scoped>
li {
  min-height: 24px;
}
.moves {
  display: flex;
  --control-height: 24px;
}
</style>

<script setup lang="ts">
import { ChevronLeft, ChevronRight, Trash2 } from 'lucide-vue-next'
import { computed, shallowRef } from 'vue'
import { discardKept } from '@core/edit/gallery'
import { labelledMapOf } from '@core/edit/periods'
import { describeGrid } from '@core/model/grid'
import type { KeptMap, Metrics } from '@core/model/run'
import { percent } from '@core/text/words'
import { useFitStore } from '../../stores/fit'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { useProjectStore } from '../../stores/project'
import { useRunStore } from '../../stores/run'
import { useGridStore } from '../../stores/grid'
import MapThumbnail from '../MapThumbnail.vue'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'

const FIGURES: [string, (metrics: Metrics) => string][] = [
  ['Distance error', ({ distanceError }) => percent(distanceError)],
  ['Area error', ({ areaError }) => percent(areaError, 2)],
  ['Mean shape', ({ meanShape }) => meanShape.toFixed(2)],
  ['Worst shape', ({ worstShape }) => worstShape.toFixed(2)],
]

const props = defineProps<{ kept: KeptMap }>()
const emit = defineEmits<{ close: [] }>()
const fit = useFitStore()
const model = useModelStore()
const picture = usePictureStore()
const run = useRunStore()
const grid = useGridStore()
const shown = shallowRef(props.kept)

const siblings = computed(() => model.project.gallery.filter(({ kind }) => kind === shown.value.kind))
const neighbour = (by: number) => siblings.value[siblings.value.indexOf(shown.value) + by]
const sides = computed(() => {
  const map = labelledMapOf(model.period)
  const present = map && { name: 'The present map', map, metrics: fit.analysis?.metrics, run: model.period.run }
  return present ? [present, shown.value] : [shown.value]
})

function step(by: number) {
  shown.value = neighbour(by) ?? shown.value
}

function restore() {
  grid.restore(shown.value)
  emit('close')
}

function discard() {
  const next = neighbour(1) ?? neighbour(-1)
  useProjectStore().edit('discard', (project) => discardKept(project, shown.value))
  if (next) shown.value = next
  else emit('close')
}
</script>

<template>
  <UiDialog
    title="Compare"
    :width="400 * sides.length"
    @close="emit('close')"
    @keydown.left="step(-1)"
    @keydown.right="step(1)"
  >
    <div class="row sides">
      <figure v-for="({ name, map, metrics, run: record }, at) in sides" :key="at" class="grow">
        <figcaption class="row">
          <h3 class="grow ellipsis">{{ name }}</h3>
          <span class="hint">
            {{ describeGrid(map) }}{{ record ? `, ${record.settings.preset}, seed ${record.settings.seed}` : ''
            }}{{ metrics ? `, ${metrics.linkage}` : '' }}
          </span>
        </figcaption>
        <MapThumbnail class="picture" :map="map" :colours="picture.coloursOfKept(map)" labelled />
        <dl>
          <div v-for="[figure, show] in FIGURES" :key="figure">
            <dt class="hint">{{ figure }}</dt>
            <dd>{{ metrics ? show(metrics) : '…' }}</dd>
          </div>
        </dl>
      </figure>
    </div>
    <template #footer>
      <UiButton :icon="ChevronLeft" label="Previous" :disabled="!neighbour(-1)" @click="step(-1)" />
      <UiButton :icon="ChevronRight" label="Next" :disabled="!neighbour(1)" @click="step(1)" />
      <span class="grow" />
      <UiButton variant="ghost" :icon="Trash2" @click="discard">Discard</UiButton>
      <UiButton variant="primary" autofocus :disabled="run.busy" @click="restore">Restore</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.sides {
  gap: 24px;
}
.picture {
  margin: 8px 0 12px;
  aspect-ratio: 1;
}
dl {
  display: flex;
  justify-content: space-between;
}
dd {
  font-size: 15px;
  font-weight: 600;
}
</style>

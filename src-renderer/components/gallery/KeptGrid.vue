<script setup lang="ts">
import { History } from 'lucide-vue-next'
import { leadingMeasures, writtenMeasures } from '@core/fit/measures'
import type { KeptMap } from '@core/model/run'
import { useModelStore } from '../../stores/model'
import { usePictureStore } from '../../stores/picture'
import { useRunStore } from '../../stores/run'
import { useGridStore } from '../../stores/grid'
import { useWorkspaceStore } from '../../stores/workspace'
import MapThumbnail from '../MapThumbnail.vue'
import UiButton from '../ui/UiButton.vue'

defineProps<{ maps: KeptMap[] }>()
const model = useModelStore()
const picture = usePictureStore()
const run = useRunStore()
const workspace = useWorkspaceStore()
const grid = useGridStore()

/** The points of the curve differ in the two errors that it plots. */
function figuresOf({ kind, metrics }: KeptMap) {
  if (kind === 'frontier') return writtenMeasures(metrics, ['distanceError', 'areaError'])
  const leading = leadingMeasures(metrics)
  return leading.length > 3 ? [...leading.slice(0, 2), ...leading.slice(-1)] : leading
}
</script>

<template>
  <ul>
    <li v-for="(kept, at) in maps" :key="at">
      <button
        type="button"
        class="kept"
        :title="`Compare ${kept.name} with the present map`"
        @click="workspace.dialog = { kind: 'compare', kept }"
      >
        <MapThumbnail
          class="picture"
          :style="{ aspectRatio: Math.min(2, Math.max(1, model.grid.cols / model.grid.rows)) }"
          :map="kept.map"
          :colours="picture.coloursOfKept(kept.map)"
        />
        <b class="ellipsis">{{ kept.name }}</b>
        <span v-if="!model.isOfPresentData(kept)" class="earlier">Made for earlier data</span>
        <template v-else>
          <span v-for="{ key, name, text } in figuresOf(kept)" :key="key" class="row muted figure">
            <span class="grow ellipsis">{{ name }}</span><span class="number">{{ text }}</span>
          </span>
        </template>
      </button>
      <UiButton
        class="restore"
        :icon="History"
        :label="`Restore ${kept.name}`"
        :disabled="run.busy"
        @click="grid.restore(kept)"
      />
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(116px, 1fr));
  gap: 4px;
  margin: -4px;
}
li {
  position: relative;
}
.kept {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  width: 100%;
  padding: 4px;
  border-radius: var(--radius);
  font-size: 11px;
}
b {
  font-weight: 600;
}
li:hover .kept {
  background: var(--hover);
}
.figure {
  gap: 4px;
  font-size: 10.5px;
}
.earlier {
  color: var(--warning);
}
.picture {
  margin-bottom: 4px;
}
li .restore,
li .restore:enabled:hover {
  position: absolute;
  top: 8px;
  right: 8px;
  background: var(--surface-raised);
}
li:not(:hover, :focus-within) .restore {
  opacity: 0;
}
</style>

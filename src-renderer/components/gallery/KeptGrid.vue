<script setup lang="ts">
import { History } from 'lucide-vue-next'
import type { KeptMap } from '@core/model/run'
import { percent } from '@core/text/words'
import { usePictureStore } from '../../stores/picture'
import { useRunStore } from '../../stores/run'
import { useGridStore } from '../../stores/grid'
import { useWorkspaceStore } from '../../stores/workspace'
import MapThumbnail from '../MapThumbnail.vue'
import UiButton from '../ui/UiButton.vue'

defineProps<{ maps: KeptMap[] }>()
const picture = usePictureStore()
const run = useRunStore()
const workspace = useWorkspaceStore()
const grid = useGridStore()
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
        <MapThumbnail class="picture" :map="kept.map" :colours="picture.coloursOfKept(kept.map)" />
        <span class="ellipsis">{{ kept.name }}</span>
        <span class="muted ellipsis" title="Distance error, and area error">
          {{ percent(kept.metrics.distanceError) }} · area {{ percent(kept.metrics.areaError) }}
        </span>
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
  grid-template-columns: repeat(auto-fill, minmax(106px, 1fr));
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
li:hover .kept {
  background: var(--hover);
}
.picture {
  margin-bottom: 4px;
  aspect-ratio: 1;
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

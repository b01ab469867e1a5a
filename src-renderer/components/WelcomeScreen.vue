<script setup lang="ts">
import { FileText, FolderOpen, Table2 } from 'lucide-vue-next'
import { onMounted, shallowRef } from 'vue'
import { toFailure } from '@core/model/errors'
import { count } from '@core/text/words'
import type { ExampleInfo } from '@core/protocol/import'
import { host } from '../host'
import { useFileStore } from '../stores/files'
import { useToastStore } from '../stores/toasts'
import BoxmapLogo from './BoxmapLogo.vue'
import CommandButton from './CommandButton.vue'
import MapThumbnail from './MapThumbnail.vue'

const files = useFileStore()
const examples = shallowRef<ExampleInfo[]>([])

onMounted(() =>
  host.call('listExamples', undefined).then(
    (listed) => (examples.value = listed),
    (error) => useToastStore().show(toFailure(error).message, 'error'),
  ),
)
</script>

<template>
  <main class="welcome" :aria-busy="files.loading">
    <div class="start stack">
      <h1 class="row"><BoxmapLogo :size="34" />Boxmap</h1>
      <p class="muted lead">Maps in which area shows weight, and things that are alike lie close together.</p>
      <CommandButton command="import" variant="primary" :icon="Table2">Import data…</CommandButton>
      <CommandButton command="open" variant="plain" :icon="FolderOpen">Open a project…</CommandButton>
      <p class="hint centred">Or drop files here, or paste a table.</p>
      <section v-if="files.recent.length" class="recent" aria-label="Recent files">
        <h2>Recent</h2>
        <ul>
          <li v-for="file in files.recent" :key="file.path">
            <button type="button" class="row" :title="file.path" @click="files.open(file)">
              <FileText :size="15" class="muted" /><span class="ellipsis">{{ file.name }}</span>
            </button>
          </li>
        </ul>
      </section>
    </div>
    <section class="examples" aria-label="Examples">
      <div>
        <h2>Start from an example</h2>
        <ul>
          <li v-for="{ name, title, description, items, periods, thumbnail } in examples" :key="name">
            <button
              type="button"
              class="island"
              :data-example="name"
              :title="description"
              @click="files.openExample(name)"
            >
              <MapThumbnail v-if="thumbnail" class="picture" :map="thumbnail" :colours="thumbnail.colours" labelled />
              <span v-else class="picture" />
              <b>{{ title }}</b>
              <span class="hint">{{ count(items, 'item') }}{{ periods > 1 ? `, ${periods} periods` : '' }}</span>
            </button>
          </li>
        </ul>
      </div>
    </section>
  </main>
</template>

<style scoped>
.welcome {
  display: flex;
  height: 100%;
}
[aria-busy='true'],
[aria-busy='true'] button {
  cursor: progress;
}
.start {
  flex: none;
  gap: 10px;
  width: clamp(290px, 24vw, 380px);
  padding: clamp(40px, 20vh - 80px, 180px) 32px 24px;
  border-right: 1px solid var(--border);
  --control-height: 36px;
}
h1 {
  gap: 12px !important;
  font-size: 28px;
  font-weight: 700;
  letter-spacing: -0.02em;
}
h2 {
  margin-bottom: 12px;
  font-size: 15px;
  font-weight: 600;
}
.lead {
  margin-bottom: 16px;
  font-size: 14px;
}
.centred {
  text-align: center;
}
.recent {
  margin: 24px -10px 0;
  padding: 0 10px;
  overflow-y: auto;
}
.recent h2 {
  margin-bottom: 4px;
}
.recent button {
  width: calc(100% + 16px);
  margin: 0 -8px;
  padding: 6px 8px;
  border-radius: var(--radius);
}
.recent button:hover {
  background: var(--hover);
}
.examples {
  display: flex;
  flex: 1;
  padding: 24px 36px;
  overflow-y: auto;
  background: var(--backdrop);
}
.examples > div {
  width: min(100%, 1200px);
  margin: auto;
}
.examples ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(150px, 18%), 1fr));
  gap: 16px;
}
.examples button {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  padding: 10px;
  transition:
    transform 0.12s,
    box-shadow 0.12s;
}
.examples button:hover {
  box-shadow:
    0 0 0 2px var(--accent),
    var(--shadow);
}
.picture {
  width: 100%;
  margin-bottom: 10px;
  aspect-ratio: 8 / 7;
}
b {
  flex: 1;
  font-weight: 600;
  line-height: 1.3;
}
</style>

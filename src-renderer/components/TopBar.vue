<script setup lang="ts">
import { Download, Play, Redo2, RefreshCw, Square, Undo2, Zap } from 'lucide-vue-next'
import { useCommandStore } from '../commands/command-store'
import { useFileStore } from '../stores/files'
import { useModelStore } from '../stores/model'
import { useProjectStore } from '../stores/project'
import { useRunStore } from '../stores/run'
import BoxmapLogo from './BoxmapLogo.vue'
import CommandButton from './CommandButton.vue'
import UiButton from './ui/UiButton.vue'
import UiInput from './ui/UiInput.vue'

const commands = useCommandStore()
const files = useFileStore()
const model = useModelStore()
const projects = useProjectStore()
const run = useRunStore()
</script>

<template>
  <header class="bar row">
    <UiButton variant="ghost" class="home" label="Back to the welcome screen" @click="commands.run('new')">
      <BoxmapLogo :size="20" />
    </UiButton>
    <span class="title" :data-text="model.project.title || 'Untitled map'">
      <UiInput
        aria-label="Title of the map"
        placeholder="Untitled map"
        :text="model.project.title"
        :parse="(text: string) => text.trim()"
        @commit="(title) => projects.edit('change title', (project) => ({ ...project, title }))"
      />
    </span>
    <CommandButton v-if="projects.dirty" command="save" class="state"><span class="dot" />Unsaved</CommandButton>
    <span v-else-if="files.file" class="hint" :title="files.file.path">Saved</span>
    <span class="grow" />
    <CommandButton command="undo" :icon="Undo2" :tip="`Undo ${projects.undoName ?? ''}`.trim()" />
    <CommandButton command="redo" :icon="Redo2" :tip="`Redo ${projects.redoName ?? ''}`.trim()" />
    <span class="rule" />
    <CommandButton command="updateData" :icon="RefreshCw" tip="Put new data under the same picture"
      >Update data…</CommandButton
    >
    <CommandButton command="export" :icon="Download">Export…</CommandButton>
    <span class="rule" />
    <CommandButton command="live" :icon="Zap" tip="Let the map follow each new pin at once">Live</CommandButton>
    <CommandButton
      class="go"
      :command="run.busy ? 'stop' : 'optimise'"
      :variant="run.busy ? 'plain' : 'primary'"
      :icon="run.busy ? Square : Play"
      :tip="run.busy ? 'Stop, and keep the best map so far' : 'Make a new map'"
    >
      {{ run.busy ? 'Stop' : 'Optimise' }}
    </CommandButton>
  </header>
</template>

<style scoped>
.bar {
  flex: none;
  gap: 4px;
  height: 46px;
  padding: 0 10px 0 7px;
  border-bottom: 1px solid var(--border);
  --control-height: 30px;
}
.bar .home {
  padding: 0 4px;
}
/* The hidden copy of the text makes the box as wide as its title. */
.title {
  position: relative;
  max-width: 36vw;
  height: var(--control-height);
  font-size: 14px;
  font-weight: 600;
}
.title::after {
  display: block;
  padding: 0 11px;
  overflow: hidden;
  content: attr(data-text);
  visibility: hidden;
  white-space: pre;
}
.title:focus-within {
  width: 36vw;
}
.title input {
  position: absolute;
}
.title input:not(:hover, :focus) {
  border-color: transparent;
}
.bar .state {
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 400;
}
.dot {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--series-2);
}
.rule {
  height: 20px;
  margin: 0 4px;
  border-left: 1px solid var(--border);
}
.go {
  width: 112px;
  margin-left: 4px;
}
.go :deep(svg) {
  width: 13px;
  fill: currentColor;
}
</style>

<script setup lang="ts">
import { computed, type Component } from 'vue'
import { useWorkspaceStore, type Dialog } from '../stores/workspace'
import ExportDialog from './export/ExportDialog.vue'
import CompareDialog from './gallery/CompareDialog.vue'
import ImportDialog from './import/ImportDialog.vue'
import AddItemDialog from './items/AddItemDialog.vue'
import GatherDialog from './items/GatherDialog.vue'
import RefitDialog from './RefitDialog.vue'
import ShortcutsDialog from './ShortcutsDialog.vue'
import MapKindDialog from './kinds/MapKindDialog.vue'

const DIALOGS: Record<Dialog['kind'], Component> = {
  import: ImportDialog,
  refit: RefitDialog,
  compare: CompareDialog,
  export: ExportDialog,
  addItem: AddItemDialog,
  gather: GatherDialog,
  mapKind: MapKindDialog,
  shortcuts: ShortcutsDialog,
}
const workspace = useWorkspaceStore()

const shown = computed(() => {
  if (!workspace.dialog) return null
  const { kind, ...props } = workspace.dialog
  return { component: DIALOGS[kind], props }
})
</script>

<template>
  <component :is="shown.component" v-if="shown" v-bind="shown.props" @close="workspace.dialog = null" />
</template>

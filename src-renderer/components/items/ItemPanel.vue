<script setup lang="ts">
import { ListTree, Plus } from 'lucide-vue-next'
import { ref } from 'vue'
import { count } from '@core/text/words'
import { useModelStore } from '../../stores/model'
import { useWorkspaceStore } from '../../stores/workspace'
import CommandButton from '../CommandButton.vue'
import UiButton from '../ui/UiButton.vue'
import ColumnChoices from './ColumnChoices.vue'
import ItemInspector from './ItemInspector.vue'
import ItemTable from './ItemTable.vue'
import SelectionInspector from './SelectionInspector.vue'

const model = useModelStore()
const workspace = useWorkspaceStore()
const query = ref('')
const byGroup = ref(true)
</script>

<template>
  <div class="items">
    <ColumnChoices />
    <div class="row search">
      <input
        v-model="query"
        type="search"
        aria-label="Search the items"
        :placeholder="`Search ${count(model.labels.length, 'item')}`"
      />
      <UiButton
        v-if="model.groups.length"
        variant="ghost"
        :icon="ListTree"
        label="List by group"
        :pressed="byGroup"
        @click="byGroup = !byGroup"
      />
      <CommandButton command="addItem" :icon="Plus" />
    </div>
    <ItemTable :query="query" :shows-groups="byGroup && model.groups.length > 0" />
    <div v-if="workspace.selection.length" class="inspector">
      <ItemInspector
        v-if="workspace.selection.length === 1"
        :key="workspace.selection[0]"
        :label="workspace.selection[0]"
      />
      <SelectionInspector v-else :labels="workspace.selection" />
    </div>
  </div>
</template>

<style scoped>
.items {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.search {
  gap: 4px;
  padding: 10px 8px 4px 12px;
}
.inspector {
  overflow-y: auto;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}
</style>

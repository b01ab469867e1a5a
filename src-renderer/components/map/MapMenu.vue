<script setup lang="ts">
// The menu of a right click on a region.
import { computed, onMounted, useTemplateRef } from 'vue'
import { groupsAround } from '@core/edit/groups'
import { swapItems } from '@core/edit/paint'
import { unpinItems } from '@core/edit/pins'
import { placeItem } from '@core/edit/places'
import { cellAt } from '@core/model/grid'
import { describeKeys, type CommandId } from '@core/protocol/commands'
import type { ScreenPoint } from '../../canvas/viewport'
import { host } from '../../host'
import { useCommandStore } from '../../commands/command-store'
import { useModelStore } from '../../stores/model'
import { useProjectStore, type Edit } from '../../stores/project'
import { useRunStore } from '../../stores/run'
import { useViewStore } from '../../stores/view'
import { useWorkspaceStore } from '../../stores/workspace'

/** In pixels. */
const [WIDTH, ENTRY_HEIGHT] = [264, 30]
/** `label` is selected; `other` is the item that was selected before it. */
const { label, other, cell, at } = defineProps<{ label: string; other: string | null; cell: number; at: ScreenPoint }>()
const emit = defineEmits<{ close: [] }>()
const commands = useCommandStore()
const model = useModelStore()
const projects = useProjectStore()
const run = useRunStore()
const view = useViewStore()
const workspace = useWorkspaceStore()
const menu = useTemplateRef('menu')

const command = (name: string, id: CommandId) => ({
  name,
  keys: describeKeys(id, host.mac),
  enabled: commands.isEnabled(id),
  choose: () => commands.run(id),
})
const edit = (name: string, enabled: boolean, step: string, change: Edit) => ({
  name,
  keys: '',
  enabled,
  choose: () => projects.edit(step, change),
})
const isFrozen = (item: string) => Boolean(model.pinCounts.get(item)?.frozen)

const entries = computed(() => [
  command(`${isFrozen(label) ? 'Release' : 'Freeze'} ${label}`, 'freeze'),
  edit(`Unpin ${label}`, model.pinCounts.has(label), 'unpin', (project) => unpinItems(project, [label])),
  ...(other === null
    ? []
    : [
        edit(`Move ${other} here`, !isFrozen(other), 'move', (project) =>
          placeItem(project, other, cellAt(model.grid, cell)),
        ),
        edit(`Swap with ${other}`, !run.busy, 'swap', (project) => swapItems(project, label, other)),
      ]),
  ...groupsAround(model.dataset, model.items.get(label)!).map(({ name, items }) => ({
    name: `Select all of ${name}`,
    keys: '',
    enabled: true,
    choose: () => workspace.select(items.map((item) => model.labels[item])),
  })),
  command(`Remove ${label} from the data`, 'removeItem'),
])
const place = computed(() => ({
  left: `${Math.min(at.left, view.size.width - WIDTH)}px`,
  top: `${Math.min(at.top, view.size.height - ENTRY_HEIGHT * entries.value.length - 16)}px`,
}))

function step(by: number) {
  const buttons = [...menu.value!.querySelectorAll<HTMLElement>(':enabled')]
  const from = buttons.indexOf(document.activeElement as HTMLElement)
  buttons.at((Math.max(from, by < 0 ? 0 : -1) + by) % buttons.length)?.focus()
}

onMounted(() => menu.value!.focus())
</script>

<template>
  <div
    ref="menu"
    class="island menu"
    role="menu"
    tabindex="-1"
    :aria-label="label"
    :style="place"
    @focusout="menu?.contains($event.relatedTarget as Node) || emit('close')"
    @keydown.esc.prevent="emit('close')"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
    @click="emit('close')"
  >
    <button
      v-for="{ name, keys, enabled, choose } in entries"
      :key="name"
      type="button"
      class="row"
      role="menuitem"
      :disabled="!enabled"
      @click="choose"
    >
      <span class="grow ellipsis">{{ name }}</span>
      <span class="hint" aria-hidden="true">{{ keys }}</span>
    </button>
  </div>
</template>

<style scoped>
.menu {
  position: absolute;
  z-index: 4;
  width: 256px;
  padding: 4px;
  outline: 0;
}
button {
  width: 100%;
  height: 30px;
  padding: 0 10px;
  border-radius: var(--radius);
  outline: 0;
}
button:enabled:is(:hover, :focus) {
  background: var(--accent-soft);
}
button:disabled {
  opacity: 0.45;
}
</style>

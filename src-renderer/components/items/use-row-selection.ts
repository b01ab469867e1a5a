// The mouse and the keys in the item table: choosing rows, and dragging them out onto the map.
import { computed, ref, type Ref } from 'vue'
import { useModelStore } from '../../stores/model'
import { useWorkspaceStore } from '../../stores/workspace'
import type { ItemRow } from './item-rows'
import type { useItemRows } from './use-item-rows'

/** In pixels, before a press becomes a drag. */
const DRAG_THRESHOLD = 6

export function useRowSelection({ rows, fold, labelsOf }: ReturnType<typeof useItemRows>, pageRows: Ref<number>) {
  const model = useModelStore()
  const workspace = useWorkspaceStore()
  /** The key of the row that was last pressed or reached. */
  const reached = ref<string | null>(null)
  let pressed: { row: ItemRow; x: number; y: number } | null = null

  const isSelected = ({ items }: ItemRow) => items.every((item) => workspace.selected.has(model.labels[item]))

  /** The index of the row from which the keys go on, or −1. */
  const active = computed(() => {
    const last = workspace.selection.at(-1)
    const at = rows.value.findIndex(({ key }) => key === reached.value)
    if (at >= 0 && isSelected(rows.value[at])) return at
    return last === undefined ? -1 : rows.value.findIndex(({ name, isGroup }) => !isGroup && name === last)
  })

  function choose(row: ItemRow, labels: string[], { adds = false } = {}) {
    const fresh = new Set(labels)
    workspace.select([...(adds ? workspace.selection.filter((label) => !fresh.has(label)) : []), ...fresh])
    reached.value = row.key
  }

  function extendTo(row: ItemRow) {
    const to = rows.value.indexOf(row)
    const from = active.value < 0 ? to : active.value
    const between = rows.value.slice(Math.min(from, to), Math.max(from, to) + 1)
    // The heading of an open group is passed over, or it would bring in items beyond the range.
    const isOpen = ({ depth }: ItemRow, at: number) => (rows.value[Math.min(from, to) + at + 1]?.depth ?? 0) > depth
    const taken = between.filter((other, at) => other === row || !isOpen(other, at))
    choose(row, taken.flatMap(labelsOf), { adds: true })
  }

  function toggle(row: ItemRow) {
    const own = new Set(labelsOf(row))
    if (isSelected(row)) workspace.select(workspace.selection.filter((label) => !own.has(label)))
    else choose(row, [...own], { adds: true })
  }

  function press(event: PointerEvent, row: ItemRow) {
    if (event.button !== 0) return
    if (event.shiftKey) return extendTo(row)
    if (event.ctrlKey || event.metaKey) return toggle(row)
    // A press on one of several chosen rows may be the start of dragging them all.
    if (!isSelected(row) || row.isGroup) choose(row, labelsOf(row))
    pressed = { row, x: event.clientX, y: event.clientY }
    ;(event.currentTarget as Element).parentElement!.setPointerCapture(event.pointerId)
  }

  function drag({ clientX, clientY, buttons }: PointerEvent) {
    if (!pressed || !buttons || Math.hypot(clientX - pressed.x, clientY - pressed.y) < DRAG_THRESHOLD) return
    workspace.dragged = workspace.selection
    pressed = null
  }

  function release() {
    if (pressed) choose(pressed.row, labelsOf(pressed.row))
    pressed = null
  }

  function walk(event: KeyboardEvent) {
    const { key, shiftKey, ctrlKey, metaKey } = event
    const [all, page] = [rows.value.length, pageRows.value]
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: all, Home: -all }[key]
    const from = rows.value[active.value]
    if (!all) return
    if (step) {
      const row = rows.value[Math.min(all - 1, Math.max(0, active.value + step))]
      if (shiftKey) extendTo(row)
      else choose(row, labelsOf(row))
    } else if (key.toLowerCase() === 'a' && (ctrlKey || metaKey)) choose(rows.value[0], rows.value.flatMap(labelsOf))
    else if (from?.isGroup && (key === 'ArrowLeft' || key === 'ArrowRight')) fold([from.key], key === 'ArrowLeft')
    else return
    event.preventDefault()
  }

  return { active, isSelected, press, drag, release, walk }
}

import { computed } from 'vue'
import { restyle } from '@core/edit/restyle'
import type { Style } from '@core/model/style'
import { columnNames } from '@core/scene/column-colours'
import { useModelStore } from '../../stores/model'
import { useProjectStore } from '../../stores/project'

export const optionsOf = <Value extends string>(labels: Record<Value, string>) =>
  (Object.entries(labels) as [Value, string][]).map(([value, label]) => ({ value, label }))

export const asTyped = (text: string): string => text

/** For the sections of the Style panel. `subject` completes "Undo change …". */
export function useRestyle(subject: string) {
  const model = useModelStore()
  const projects = useProjectStore()
  const columns = computed(() => columnNames(model.project.periods))
  return {
    style: computed(() => model.style),
    columns,
    change: (changes: Partial<Style>) => projects.edit(`change ${subject}`, (project) => restyle(project, changes)),
    /** The columns as a list to choose from, after an entry for none. */
    columnsOr: (none: string) => [
      { value: null, label: none },
      ...columns.value.map((name) => ({ value: name as string | null, label: name })),
    ],
  }
}

import { withSettings } from '@core/edit/settings'
import { useProjectStore } from './project'

export function useSettings() {
  const projects = useProjectStore()

  /** One undo step. `name` completes "Undo change …". */
  const change = (name: string, changes: Parameters<typeof withSettings>[1]) =>
    projects.edit(`change ${name}`, (project) => withSettings(project, changes))

  return { change }
}

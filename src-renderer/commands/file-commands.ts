import { copyPicture } from './export-actions'
import { useFileStore } from '../stores/files'
import { useModelStore } from '../stores/model'
import { useRunStore } from '../stores/run'
import { useWorkspaceStore, type Dialog } from '../stores/workspace'
import type { Handlers } from './handler'

export function fileCommands() {
  const files = useFileStore()
  const model = useModelStore()
  const run = useRunStore()
  const workspace = useWorkspaceStore()
  const showing = (dialog: Dialog) => () => (workspace.dialog = dialog)
  const hasPicture = () => model.map !== null && !run.busy

  return {
    new: { run: files.close },
    open: { run: () => files.open(null), withoutProject: true },
    save: { run: () => files.save() },
    saveAs: { run: () => files.save({ asNew: true }) },
    import: { run: showing({ kind: 'import', purpose: 'new' }), withoutProject: true },
    updateData: { run: showing({ kind: 'import', purpose: 'update' }), enabled: () => !run.busy },
    export: { run: showing({ kind: 'export' }), enabled: hasPicture },
    copyImage: { run: () => copyPicture(model.project), enabled: hasPicture },
  } satisfies Handlers
}

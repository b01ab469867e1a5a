import { app, type BrowserWindow } from 'electron'
import { toFailure } from '@core/model/errors'
import { quote } from '@core/text/words'
import type { Project } from '@core/project/project'
import type { DocumentState, OpenedProject } from '@core/protocol/bridge'
import { applyPatch, type Patch } from '@core/protocol/patch'
import type { Recovery } from '../storage/recovery'
import { readSnapshot, removeSnapshot } from '../storage/snapshot'
import type { Dialogs } from './dialogs'
import { nameOf, type ProjectFiles } from './project-files'

/** Follows the page's project: marks the window while it is unsaved, and keeps a copy to offer back after a crash. */
export class UnsavedWork {
  exists = false
  private path: string | null = null
  private project: unknown = null

  constructor(
    private readonly window: BrowserWindow,
    private readonly dialogs: Dialogs,
    private readonly files: ProjectFiles,
    private readonly recovery: Recovery,
  ) {}

  async setDocument({ title, file, unsaved }: DocumentState): Promise<void> {
    this.path = file && this.files.allowedPath(file)
    const mark = unsaved && process.platform !== 'darwin' ? '• ' : ''
    this.window.setTitle(title === null ? app.name : `${mark}${nameOf(title, this.path)} – ${app.name}`)
    this.window.setDocumentEdited(unsaved)
    this.window.setRepresentedFilename(this.path ?? '')
    if (unsaved) this.exists = true
    else await this.discard()
  }

  autosave(patch: Patch): Promise<void> {
    this.project = applyPatch(this.project, patch)
    return this.recovery.keep({ project: this.project as Project, path: this.path })
  }

  async discard(): Promise<void> {
    if (!this.exists) return
    this.exists = false
    await this.recovery.discard().catch((error: Error) => console.warn(error.message))
  }

  /** The page is gone, and the next one is offered its work. */
  abandon(): Promise<void> {
    this.exists = false
    return this.recovery.abandon()
  }

  async offerBack(): Promise<OpenedProject | null> {
    for (const leftover of await this.recovery.leftovers()) {
      const time = leftover.time.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
      const snapshot = await readSnapshot(leftover.folder).catch(toFailure)
      const answer =
        'project' in snapshot
          ? await this.dialogs.ask({
              message: `Recover the unsaved work on ${quote(nameOf(snapshot.project.title, snapshot.path))}?`,
              detail: `Boxmap ended before it was saved. The last change was made on ${time}.`,
              answers: ['Recover', 'Discard', 'Ask Next Time'],
            })
          : await this.dialogs.ask({
              message: `The unsaved work of ${time} cannot be recovered.`,
              detail: `${snapshot.message}\n\nIt is in ${leftover.folder}.`,
              answers: ['Discard', 'Ask Next Time'],
            })
      if (answer === 'Discard') await removeSnapshot(leftover.folder)
      if (answer !== 'Recover' || !('project' in snapshot)) continue
      await this.recovery.adopt(leftover)
      const file = snapshot.path ? await this.files.allowRecovered(snapshot.path, leftover.time) : null
      return { project: snapshot.project, file, unsaved: true }
    }
    return null
  }
}

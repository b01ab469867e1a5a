import { resolve } from 'node:path'
import { isProjectName } from '@core/protocol/bridge'
import type { Log } from '../storage/log'
import type { Preferences } from '../storage/preferences'
import type { Recovery } from '../storage/recovery'
import { copyDiagnostics, logPageErrors, showLog } from './diagnostics'
import { Dialogs } from './dialogs'
import { exportHandlers } from './exports'
import { PageLink } from './ipc'
import { AppMenu } from './menu'
import { Pools } from './pools'
import { ProjectFiles } from './project-files'
import { PAGE_URL } from './security'
import { UnsavedWork } from './unsaved-work'
import { createWindow, followTheme } from './window'
import { workHandlers } from './work'

export interface Editor {
  /** Brings the window forward, and asks it to open the project, if there is one. */
  show: (path: string | null) => void
}

/** Opens the window, and joins its page to the menu, the files and the workers. */
export function openEditor(preferences: Preferences, recovery: Recovery, log: Log, firstPath: string | null): Editor {
  const window = createWindow(preferences)
  const link = new PageLink(window.webContents, log)
  logPageErrors(window.webContents, log)
  const dialogs = new Dialogs(window)
  const pools = new Pools()
  const files: ProjectFiles = new ProjectFiles(dialogs, pools.storage, preferences, () => {
    menu.build(files.recent())
    link.emit('recentFilesChanged', files.recent())
  })
  const unsaved = new UnsavedWork(window, dialogs, files, recovery)
  const menu = new AppMenu({
    run: (id) => link.emit('command', id),
    open: ({ path }) => requestOpen(path),
    clearRecent: () => files.clearRecent(),
    copyDiagnostics: () => void copyDiagnostics(log, dialogs),
    showLog: () => showLog(log),
  })

  let listening = false
  let running = false
  let waitingPath = firstPath

  function requestOpen(path: string | null) {
    waitingPath = listening ? null : (path ?? waitingPath)
    if (listening && path) link.emit('openRequested', files.allow(resolve(path)))
  }

  async function start() {
    pools.warm()
    const recovered = await unsaved.offerBack()
    listening = true
    if (!recovered) requestOpen(waitingPath)
    else if (waitingPath === recovered.file?.path) waitingPath = null
    return recovered
  }

  link.serve(
    {
      ...workHandlers(pools),
      ...exportHandlers(pools, dialogs),
      recentFiles: () => files.recent(),
      openProject: (file) => files.open(file),
      saveProject: (request) => files.save(request),
      confirmLeave: (request) => files.confirmLeave(request),
      start,
      closeWindow: async () => {
        await unsaved.discard()
        running = false
        window.close()
      },
      setMenu: (state) => {
        menu.setState(state)
        followTheme(state.checked, preferences)
      },
      setDocument: async (state) => {
        running = state.running ?? false
        await unsaved.setDocument(state)
        // A file waits until the page holds any recovered work, so that the user is asked before that is replaced.
        requestOpen(waitingPath)
      },
      autosave: (patch) => unsaved.autosave(patch),
    },
    (path) => isProjectName(path) && requestOpen(path),
  )

  window.on('close', (event) => {
    if (!unsaved.exists && !running) return
    event.preventDefault()
    link.emit('closeRequested', undefined)
  })
  window.on('closed', () => {
    link.stopAll()
    pools.close()
  })

  window.on('unresponsive', async () => {
    const answer = await dialogs.ask({
      message: 'The window is not answering.',
      detail: 'If you restart it, unsaved work will be offered back.',
      answers: ['Restart', 'Wait'],
    })
    if (answer === 'Restart') window.webContents.forcefullyCrashRenderer()
  })
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    const hadStarted = listening
    listening = running = false
    link.stopAll()
    await unsaved.abandon()
    if (window.isDestroyed()) return
    // A page that dies as it starts would do so again.
    if (hadStarted) return window.webContents.reload()
    await dialogs.ask({ message: 'The window cannot start.', detail: `The cause: ${reason}.`, answers: ['Quit'] })
    window.close()
  })

  menu.build(files.recent())
  void window.loadURL(PAGE_URL)

  return {
    show(path) {
      if (window.isDestroyed()) return
      if (window.isMinimized()) window.restore()
      window.focus()
      requestOpen(path)
    },
  }
}

import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app } from 'electron'
import { isProjectName } from '@core/protocol/bridge'
import { Log } from '../storage/log'
import { Preferences } from '../storage/preferences'
import { Recovery } from '../storage/recovery'
import { logAppFailures } from './diagnostics'
import { openEditor, type Editor } from './editor'
import { restrictApp, restrictSession } from './security'

/** Desktops on Linux may pass a file as a URL. */
function projectAmong(args: string[], folder: string): string | null {
  const found = args.slice(1).find((arg) => !arg.startsWith('-') && isProjectName(arg))
  return found ? resolve(folder, found.startsWith('file://') ? fileURLToPath(found) : found) : null
}

async function run(): Promise<void> {
  const state = app.getPath('userData')
  const log = new Log(join(state, 'boxmap.log'))
  logAppFailures(log)
  const preferences = new Preferences(join(state, 'boxmap.json'), (error) => log.error('preferences', error))
  const recovery = new Recovery(join(state, 'recovery'))
  let firstPath = projectAmong(process.argv, process.cwd())
  let editor: Editor | null = null
  const show = (path: string | null) => (editor ? editor.show(path) : (firstPath = path ?? firstPath))

  app.on('second-instance', (_, args, folder) => show(projectAmong(args, folder)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    show(path)
  })
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void Promise.allSettled([preferences.written, recovery.flush()]).then(() => app.exit())
  })
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    copyright: 'Free software under the MIT licence',
  })

  restrictApp()
  await app.whenReady()
  restrictSession(join(__dirname, '../renderer'))
  editor = openEditor(preferences, recovery, log, firstPath)
}

// A second start hands its file to the first, and ends.
if (app.requestSingleInstanceLock()) void run()
else app.quit()

// What goes into the log, and what a user can copy from it to tell us of a fault.
import { existsSync } from 'node:fs'
import { availableParallelism, release, totalmem } from 'node:os'
import { dirname } from 'node:path'
import { app, clipboard, shell, type WebContents } from 'electron'
import { withoutData, type Log } from '../storage/log'
import type { Dialogs } from './dialogs'

const ERRORS_IN_A_REPORT = 20
/** The level of an error in the console, before Electron 35 gave the levels names. */
const ERROR_LEVEL = 3

export function logAppFailures(log: Log): void {
  process.on('uncaughtExceptionMonitor', (error) => log.error('main process', error))
  process.on('unhandledRejection', (error) => log.error('main process', error))
  const logEnd = (during: string, { reason, exitCode }: { reason: string; exitCode: number }) =>
    log.add({ during, kind: `${reason}, exit code ${exitCode}`, message: '', frames: [] })
  app.on('render-process-gone', (_, __, details) => logEnd('window', details))
  app.on('child-process-gone', (_, details) => {
    // Stopping a run ends its workers. One that the system kills is logged by the call that it fails.
    if (details.reason !== 'clean-exit' && details.reason !== 'killed') logEnd(details.name ?? details.type, details)
  })
}

/** The page's uncaught errors, and those that Vue catches, all end in its console. */
export function logPageErrors(contents: WebContents, log: Log): void {
  contents.on('console-message', (event, oldLevel, oldMessage, oldLine, oldSource) => {
    const { level, message = oldMessage, lineNumber = oldLine, sourceId = oldSource } = event as Partial<typeof event>
    if (level ? level !== 'error' : oldLevel !== ERROR_LEVEL) return
    const kind = /^(?:Uncaught (?:\(in promise\) )?)?(\w*Error):/.exec(message)?.[1] ?? 'Error'
    const script = /^app:.*\/([\w.-]+)$/.exec(sourceId)?.[1]
    log.add({ during: 'window', kind, message, frames: script ? [`${script}:${lineNumber}`] : [] })
  })
}

function diagnosticsOf(log: Log): string {
  const { electron, chrome, node } = process.versions
  const errors = log.recent(ERRORS_IN_A_REPORT).map(withoutData)
  return [
    `${app.name} ${app.getVersion()}${process.env.APPIMAGE ? ', AppImage' : ''}`,
    `Electron ${electron}, Chromium ${chrome}, Node.js ${node}`,
    `${process.platform} ${release()} ${process.arch}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`,
    `Language: ${app.getLocale()}. Sandbox: ${app.commandLine.hasSwitch('no-sandbox') ? 'off' : 'on'}.`,
    '',
    errors.length ? 'Recent errors:' : 'No recent errors.',
    ...errors,
  ].join('\n')
}

export async function copyDiagnostics(log: Log, dialogs: Dialogs): Promise<void> {
  await clipboard.writeText(diagnosticsOf(log))
  await dialogs.ask({
    type: 'info',
    message: 'The diagnostics are on the clipboard.',
    detail:
      'They give the versions and the recent errors, with none of your data and no names of files. Nothing was sent.',
    answers: ['OK'],
  })
}

export function showLog({ path }: Log): void {
  if (existsSync(path)) shell.showItemInFolder(path)
  else void shell.openPath(dirname(path))
}

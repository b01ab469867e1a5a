import { toFailure } from '@core/model/errors'
import { count, quote } from '@core/text/words'
import type { Project } from '@core/project/project'
import type { ExportRequest } from '@core/protocol/export'
import { host } from '../host'
import { useToastStore } from '../stores/toasts'

function report(success: string, notices: string[]): void {
  const toasts = useToastStore()
  toasts.show(success, 'success')
  if (notices.length) toasts.show(notices.join(' '), 'warning')
}

/** Asks where to, and writes. False if the user cancelled; a failure is thrown. */
export async function exportFiles(request: ExportRequest): Promise<boolean> {
  const exported = await host.call('exportFiles', request)
  if (!exported) return false
  const { names, notices } = exported
  const [first, last] = [names[0], names.at(-1)!].map(quote)
  report(`Exported ${names.length > 1 ? `${count(names.length, 'picture')}, ${first} to ${last}` : first}.`, notices)
  return true
}

export async function copyPicture(project: Project): Promise<void> {
  try {
    report('Copied the picture.', await host.call('copyPicture', project))
  } catch (error) {
    useToastStore().show(toFailure(error).message, 'error')
  }
}

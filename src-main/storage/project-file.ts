import { isUtf8 } from 'node:buffer'
import { InputError } from '@core/model/errors'
import { MAX_PROJECT_BYTES } from '@core/model/limits'
import { parseProject, projectParts } from '@core/project/format'
import type { Project } from '@core/project/project'
import type { NamedBytes } from '@core/protocol/import'
import { tooLarge } from '../import/base/errors'
import { readInputFile } from '../import/read-file'
import { safeWrite } from './safe-write'

/** Projects are written in UTF-8, but an editor may have saved one again in UTF-16. */
const encodingOf = ([first, second]: Uint8Array): string =>
  first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'

export function projectIn({ name, bytes }: NamedBytes): Project {
  if (bytes.length > MAX_PROJECT_BYTES) throw tooLarge(name, '', MAX_PROJECT_BYTES)
  const encoding = encodingOf(bytes)
  const project = parseProject(new TextDecoder(encoding).decode(bytes), name)
  // In a code page the JSON still parses, but its labels would be garbled.
  if (encoding === 'utf-8' && !isUtf8(bytes)) throw new InputError(`${name} is damaged: its text is not valid UTF-8.`)
  return project
}

export const readProject = async (path: string): Promise<Project> =>
  projectIn(await readInputFile(path, MAX_PROJECT_BYTES))

/** The bytes of a .boxmap file. A project too large to open again is refused. */
export function projectBytes(project: Project): Uint8Array {
  const parts = projectParts(project)
  const length = parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0)
  if (length > MAX_PROJECT_BYTES)
    throw new InputError(
      `The project is past the limit of ${MAX_PROJECT_BYTES / 2 ** 20} MB for a file. Use fewer periods.`,
    )
  const bytes = Buffer.alloc(length)
  parts.reduce((at, part) => at + bytes.write(part, at), 0)
  return bytes
}

export const writeProject = async (path: string, project: Project): Promise<void> =>
  safeWrite(path, projectBytes(project))

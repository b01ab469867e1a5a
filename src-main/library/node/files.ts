// All that the library asks of the disk and of the system's fonts. What is seldom needed is loaded on first use.
import type { HouseStyle } from '@core/model/house-style'
import type { Project } from '@core/project/project'
import type { NamedBytes } from '@core/protocol/import'
import { isProjectFile, readInputFile, startsAsProject } from '../../import/read-file'

export { loadExample } from '../../import/examples'
export { isSameFile } from '../../storage/file-system'
export { checkWritable, safeWriteAll, type OutputFile } from '../../storage/safe-write'
export { fileURLToPath as pathOfUrl } from 'node:url'

/** A path, or the contents of a file. */
export type FileInput = string | NamedBytes

const projectFile = () => import('../../storage/project-file')

export const nameOf = (file: FileInput): string => (typeof file === 'string' ? file : file.name)

export const readFile = async (file: FileInput): Promise<NamedBytes> =>
  typeof file === 'string' ? readInputFile(file) : file

export const holdsProject = async (file: FileInput): Promise<boolean> =>
  typeof file === 'string' ? isProjectFile(file) : startsAsProject(file.bytes)

export const readProject = async (file: FileInput): Promise<Project> =>
  typeof file === 'string' ? (await projectFile()).readProject(file) : (await projectFile()).projectIn(file)

export const projectBytes = async (project: Project): Promise<Uint8Array> => (await projectFile()).projectBytes(project)

export const readHouseStyle = async (path: string): Promise<HouseStyle> =>
  (await import('../../export/house-style')).readHouseStyle(path)

/** Null for a font that can be used. */
export const fontProblem = async (family: string): Promise<string | null> =>
  (await import('../../export/fonts/installed')).fontProblem(family)

// Invariants: whatever step fails, and even if the power does, each file is wholly old or wholly new. And short of a
// crash, of several files either all are new or none is.
import { randomBytes } from 'node:crypto'
import type { Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import { InputError } from '@core/model/errors'
import { codeOf, FileHeld, followLinks, realFileSystem, renameOver, whileHeld, type FileSystem } from './file-system'

export interface OutputFile {
  path: string
  bytes: Uint8Array | string
}

export const WRITE_FAILURES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EBUSY: 'another program, such as a spreadsheet or a PDF reader, seems to have it open. Close it there first',
  ENAMETOOLONG: 'its name is too long',
}

function refusal(path: string, error: unknown, more = ''): InputError {
  const cause = WRITE_FAILURES[error instanceof FileHeld ? 'EBUSY' : codeOf(error)] ?? (error as Error).message
  return new InputError(`Cannot write ${path}: ${cause}.${more}`)
}

/** The file that a write replaces, behind any link. */
interface Target {
  path: string
  /** Null if there is no such file yet. */
  old: Stats | null
}

async function findTarget(path: string, system: FileSystem): Promise<Target> {
  const old = await system.stat(path).catch((error) => (codeOf(error) === 'ENOENT' ? null : Promise.reject(error)))
  if (!old) return { path, old }
  if (!old.isFile()) throw new Error(old.isDirectory() ? WRITE_FAILURES.EISDIR : 'it is not an ordinary file')
  // Only really opening it tells: `access` sees neither Windows' access lists nor another program's hold.
  await (await whileHeld(() => system.open(path, 'r+'), ['EBUSY'], system)).close()
  return { path: await followLinks(path, system), old }
}

const nameBeside = ({ path }: Target) => join(dirname(path), `.boxmap-${randomBytes(6).toString('hex')}.tmp`)

/** What a file system that cannot flush to its disk answers, as some network and virtual ones do. */
const CANNOT_SYNC = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR']

async function writeDraft(path: string, bytes: OutputFile['bytes'], { old }: Target, system: FileSystem) {
  const file = await system.open(path, 'wx', old ? old.mode & 0o777 : 0o666)
  try {
    // Some file systems have no permissions.
    if (old) await file.chmod(old.mode & 0o777).catch(() => {})
    await file.writeFile(bytes)
    await file.sync().catch((error) => CANNOT_SYNC.includes(codeOf(error)) || Promise.reject(error))
  } finally {
    await file.close()
  }
}

/** Makes a rename last. Windows and some network drives cannot, and the new file is in place all the same. */
async function syncFolder(path: string, system: FileSystem): Promise<void> {
  const folder = await system.open(path, 'r').catch(() => null)
  await folder?.sync().catch(() => {})
  await folder?.close().catch(() => {})
}

/** A scanner may hold a new file too, and `rm` tries again only if it is told to be recursive. */
const remove = (path: string, system: FileSystem) => system.rm(path, { force: true, recursive: true, maxRetries: 4 })

interface Replacement {
  /** As the user gave it. */
  name: string
  target: Target
  draft: string
  /** A copy of the old file, to put back if a later one cannot be replaced. */
  backup: string | null
}

/** Takes replacements back. Gives a sentence for each that it could not, whose backup then stays. */
async function undo(done: Replacement[], system: FileSystem): Promise<string> {
  let unmended = ''
  for (const replacement of done.reverse()) {
    const { name, target, backup } = replacement
    try {
      await (backup ? renameOver(backup, target.path, system) : remove(target.path, system))
    } catch {
      unmended += ` ${name} is already written${backup ? `, and the old one is kept as ${backup}` : ''}.`
      replacement.backup = null
    }
  }
  return unmended
}

/** Writes every file, or none. Throws an InputError with the cause. */
export async function safeWriteAll(files: OutputFile[], system = realFileSystem): Promise<void> {
  const replacements: Replacement[] = []
  const done: Replacement[] = []
  let atWork = ''
  try {
    for (const [at, { path, bytes }] of files.entries()) {
      const target = await findTarget((atWork = path), system)
      // Nothing can fail after the last file is replaced.
      const backup = target.old && at < files.length - 1 ? nameBeside(target) : null
      const draft = nameBeside(target)
      replacements.push({ name: path, target, draft, backup })
      await writeDraft(draft, bytes, target, system)
      if (!backup || !target.old) continue
      await whileHeld(() => system.copyFile(target.path, backup), ['EBUSY'], system)
      await system.utimes(backup, target.old.atime, target.old.mtime).catch(() => {})
    }
    for (const replacement of replacements) {
      atWork = replacement.name
      await renameOver(replacement.draft, replacement.target.path, system)
      done.push(replacement)
    }
  } catch (error) {
    await Promise.allSettled(replacements.slice(done.length).map(({ draft }) => remove(draft, system)))
    throw refusal(atWork, error, await undo(done, system))
  } finally {
    await Promise.allSettled(replacements.map(({ backup }) => backup && remove(backup, system)))
  }
  for (const folder of new Set(done.map(({ target }) => dirname(target.path)))) await syncFolder(folder, system)
}

export const safeWrite = (path: string, bytes: OutputFile['bytes']): Promise<void> => safeWriteAll([{ path, bytes }])

/** Finds most reasons for a write to fail before any work is spent on it, by writing an empty file beside it. */
export async function checkWritable(path: string, system = realFileSystem): Promise<void> {
  try {
    const trial = nameBeside(await findTarget(path, system))
    await (await system.open(trial, 'wx')).close()
    await remove(trial, system).catch(() => {})
  } catch (error) {
    throw refusal(path, error)
  }
}

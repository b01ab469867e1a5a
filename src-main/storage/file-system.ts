// Where the file systems of Windows, macOS and Linux differ. Tests stand in another system's behaviour here.
import * as fs from 'node:fs/promises'
import { dirname, resolve } from 'node:path'

export interface FileSystem extends Pick<
  typeof fs,
  'copyFile' | 'open' | 'readlink' | 'realpath' | 'rename' | 'rm' | 'stat' | 'utimes'
> {
  platform: NodeJS.Platform
  sleep: (milliseconds: number) => Promise<void>
}

export const realFileSystem: FileSystem = {
  ...fs,
  platform: process.platform,
  sleep: (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds)),
}

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? ''

/** Links may form a ring. */
const MOST_LINKS = 40

/** The file behind any links. `realpath` fails on some RAM, virtual and network drives, and for a file yet to be made. */
export async function followLinks(path: string, system = realFileSystem): Promise<string> {
  const real = await system.realpath(path).catch(() => null)
  if (real) return real
  let reached = resolve(path)
  for (let links = 0; links < MOST_LINKS; links++) {
    const next = await system.readlink(reached).catch(() => null)
    if (next === null) break
    reached = resolve(dirname(reached), next)
  }
  return reached
}

/** Whether both paths lead to one file that exists, by links or by a spelling that the drive takes as the same. */
export async function isSameFile(first: string, second: string, system = realFileSystem): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => system.stat(path, { bigint: true }).catch(() => null)))
  if (!a || !b) return false
  // Some drives give every file the same number, so that alone is no proof.
  if (a.dev !== b.dev || a.ino !== b.ino) return false
  const paths = await Promise.all([first, second].map((path) => followLinks(path, system)))
  const [one, other] = paths.map((path) => path.normalize().toLowerCase())
  return one === other
}

/** Milliseconds. A virus scanner or an indexer lets go of a file within the 1.3 s that these add up to. */
const PAUSES = [20, 40, 80, 160, 320, 640]

/** A file stayed in another program's hold. */
export class FileHeld extends Error {}

/** Tries again for a moment while the work fails with one of `codes`, and then throws FileHeld. */
export async function whileHeld<Result>(
  work: () => Promise<Result>,
  codes: string[],
  system: FileSystem,
): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await work()
    } catch (error) {
      if (!codes.includes(codeOf(error))) throw error
      if (tries === PAUSES.length) throw new FileHeld()
      await system.sleep(PAUSES[tries])
    }
  }
}

/** Windows refuses to replace a file that is open elsewhere with the codes that otherwise mean a lack of rights. */
export const renameOver = (from: string, to: string, system: FileSystem): Promise<void> =>
  whileHeld(
    () => system.rename(from, to),
    system.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'],
    system,
  )

/** A title as the name of a file, on any system. Windows keeps some names for devices, whatever their ending. */
export function fileNameOf(title: string): string {
  const characters = [...title.replace(/[\p{Cc}\s\\/:*?"<>|]+/gu, ' ')]
  const name = characters
    .slice(0, 60)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  return name.replace(/^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/i, '$1_') || 'Untitled'
}

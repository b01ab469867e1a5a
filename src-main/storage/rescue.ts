// A result that took minutes to compute must outlive a failure to write it.
import { mkdir, mkdtemp } from 'node:fs/promises'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { InputError } from '@core/model/errors'
import type { Project } from '@core/project/project'
import { PROJECT_ENDING } from '@core/protocol/bridge'
import { fileNameOf } from './file-system'
import { safeWrite } from './safe-write'

/** The folder that Electron gives the app for its state, found without Electron. */
export function stateFolder(platform = process.platform, env = process.env, home = homedir()): string {
  if (platform === 'win32') return join(env.APPDATA || join(home, 'AppData/Roaming'), 'Boxmap')
  if (platform === 'darwin') return join(home, 'Library/Application Support/Boxmap')
  return join(env.XDG_CONFIG_HOME || join(home, '.config'), 'Boxmap')
}

/** Saves the project in a new folder, within the first of `roots` that takes it. Null if none does. */
async function rescue(project: Project, roots: string[]): Promise<string | null> {
  const bytes = (await import('./project-file')).projectBytes(project)
  for (const root of roots) {
    try {
      await mkdir(root, { recursive: true })
      const folder = await mkdtemp(join(root, `boxmap-${new Date().toISOString().slice(0, 10)}-`))
      const path = join(folder, fileNameOf(project.title) + PROJECT_ENDING)
      await safeWrite(path, bytes)
      return path
    } catch {
      continue
    }
  }
  return null
}

/** Runs `write`. If that fails, the project is put somewhere safe, and the error says where. */
export async function withRescue(project: Project, write: () => Promise<void>, roots?: string[]): Promise<void> {
  try {
    await write()
  } catch (error) {
    const path = await rescue(project, roots ?? [join(stateFolder(), 'rescued'), tmpdir()]).catch(() => null)
    if (!path) throw error
    const where = `The result is not lost: it is in ${path}, for the app or for "boxmap export".`
    if (error instanceof InputError) throw new InputError(`${error.message} ${where}`, error.fault)
    console.error(where)
    throw error
  }
}

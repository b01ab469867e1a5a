// A snapshot is a folder: an index that holds the project, and a file of raw doubles for each large matrix.
// A matrix is written once, before the first index that names it, so a later snapshot costs little.
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { parseProject, serializeProject } from '@core/project/format'
import type { Project } from '@core/project/project'
import { safeWriteAll, type OutputFile } from './safe-write'

const INDEX = 'index.json'
const MOST_INLINE_VALUES = 50 ** 2

/** On Windows, a virus scanner holds a file for a moment after it is written. */
const PATIENTLY = { recursive: true, force: true, maxRetries: 4 }

const indexSchema = z.object({ path: z.string().nullable(), matrices: z.array(z.uuid()), project: z.string() })

export interface Snapshot {
  project: Project
  /** The project's own file, if it has one. */
  path: string | null
}

/** Writes snapshots to one folder, one at a time. */
export class SnapshotWriter {
  private stored = new Map<Float64Array, string>()

  constructor(readonly folder: string) {}

  async write({ project, path }: Snapshot): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 })
    const present = await readdir(this.folder)
    const names = new Map<Float64Array, string>()
    const nameOf = (matrix: Float64Array) => {
      if (matrix.length <= MOST_INLINE_VALUES) return null
      names.set(matrix, names.get(matrix) ?? this.stored.get(matrix) ?? randomUUID())
      return names.get(matrix)!
    }
    const text = serializeProject(project, { nameOf })
    const files = [...names]
      .filter(([, name]) => !present.includes(name))
      .map(([{ buffer, byteOffset, byteLength }, name]): OutputFile => ({
        path: join(this.folder, name),
        bytes: new Uint8Array(buffer, byteOffset, byteLength),
      }))
    const matrices = [...names.values()]
    const index: z.infer<typeof indexSchema> = { path, matrices, project: text }
    await safeWriteAll([...files, { path: join(this.folder, INDEX), bytes: JSON.stringify(index) }])
    this.stored = names
    for (const name of present)
      if (name !== INDEX && !matrices.includes(name)) await rm(join(this.folder, name), PATIENTLY)
  }
}

/** Null if the folder holds no finished snapshot. */
export const snapshotTime = (folder: string): Promise<Date | null> =>
  stat(join(folder, INDEX)).then(
    ({ mtime }) => mtime,
    () => null,
  )

/** A large file is read into a buffer of its own, which need not be copied. */
function doublesOf(bytes: Uint8Array): Float64Array {
  return new Float64Array(bytes.length === bytes.buffer.byteLength ? bytes.buffer : new Uint8Array(bytes).buffer)
}

export async function readSnapshot(folder: string): Promise<Snapshot> {
  const { path, matrices, project } = indexSchema.parse(JSON.parse(await readFile(join(folder, INDEX), 'utf8')))
  const byName = new Map<string, Float64Array>()
  for (const name of matrices) byName.set(name, doublesOf(await readFile(join(folder, name))))
  return { path, project: parseProject(project, 'The recovery copy', { byName }) }
}

/** The index goes first, so that a crash midway leaves no snapshot with a matrix missing. */
export async function removeSnapshot(folder: string): Promise<void> {
  await rm(join(folder, INDEX), PATIENTLY)
  await rm(folder, PATIENTLY)
}

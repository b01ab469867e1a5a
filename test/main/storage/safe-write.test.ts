import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { InputError } from '@core/model/errors'
import { realFileSystem } from '@main/storage/file-system'
import { checkWritable, safeWrite, safeWriteAll } from '@main/storage/safe-write'
import { scratchFolder } from '../../support/scratch'

const [OLD, NEW] = ['the old text', 'the new and longer text']
const read = (path) => fs.readFile(path, 'utf8').catch(() => null)

/** The real file system, which calls `before` ahead of each step and fails the step if that throws. */
function watched(before: (step: string) => unknown) {
  const handleOf = (file, what) => ({
    ...Object.fromEntries(
      ['chmod', 'sync'].map((name) => [
        name,
        async (...args) => {
          await before(`${name} ${what}`)
          return file[name](...args)
        },
      ]),
    ),
    async writeFile(text) {
      await file.write(text.slice(0, 5))
      await before('write')
      await file.write(text.slice(5))
    },
    async close() {
      await file.close()
      await before(`close ${what}`)
    },
  })
  const plain = ['realpath', 'rename', 'stat'].map((name) => [
    name,
    async (...args) => {
      await before(name)
      return fs[name](...args)
    },
  ])
  async function open(path, flags, mode) {
    const what = { r: 'folder', 'r+': 'old', wx: 'draft' }[flags]
    await before(`open ${what}`)
    return handleOf(await fs.open(path, flags, mode), what)
  }
  return { ...realFileSystem, ...Object.fromEntries(plain), open }
}

const failing = (when: (step: string) => boolean) =>
  watched((step) => {
    if (when(step)) throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  })

async function oldFile() {
  const folder = scratchFolder()
  const path = join(folder, 'map.boxmap')
  await fs.writeFile(path, OLD)
  return { folder, path }
}

/** Each step of a save in order, and what the file holds if it fails. */
const STEPS = {
  stat: OLD,
  'open old': OLD,
  'close old': OLD,
  realpath: NEW,
  'open draft': OLD,
  'chmod draft': NEW,
  write: OLD,
  'sync draft': OLD,
  'close draft': OLD,
  rename: OLD,
  'open folder': NEW,
  'sync folder': NEW,
  'close folder': NEW,
}

describe('each step of a save', () => {
  test('comes in order, and a crash at any of them would leave the file wholly old or wholly new', async () => {
    const { path } = await oldFile()
    const seen = []
    const system = watched(async (step) => seen.push([step, await read(path)]))
    await safeWriteAll([{ path, bytes: NEW }], system)
    expect(seen).toEqual(Object.keys(STEPS).map((step) => [step, step.endsWith('folder') ? NEW : OLD]))
  })

  test.each(Object.entries(STEPS))('failing at "%s" leaves %s, says so, and leaves no draft', async (step, left) => {
    const { folder, path } = await oldFile()
    const system = failing((at) => at === step)
    const outcome = await safeWriteAll([{ path, bytes: NEW }], system).catch((error) => error)
    expect(outcome).toEqual(left === NEW ? undefined : new InputError(`Cannot write ${path}: the disk is full.`))
    expect(await read(path)).toBe(left)
    expect(await fs.readdir(folder)).toEqual(['map.boxmap'])
  })

  test.each(['stat', 'open draft', 'write', 'sync draft', 'close draft', 'rename'])(
    'failing at "%s" leaves nothing where there was no file',
    async (step) => {
      const folder = scratchFolder()
      const system = failing((at) => at === step)
      await expect(safeWriteAll([{ path: join(folder, 'new'), bytes: NEW }], system)).rejects.toThrow('disk is full')
      expect(await fs.readdir(folder)).toEqual([])
    },
  )
})

test('no file is replaced if a later one cannot be written', async () => {
  const { folder, path } = await oldFile()
  let writes = 0
  const files = [path, join(folder, 'second')].map((path) => ({ path, bytes: NEW }))
  const system = failing((step) => step === 'write' && ++writes === 2)
  await expect(safeWriteAll(files, system)).rejects.toThrow(/second: the disk is full/)
  expect(await read(path)).toBe(OLD)
  expect(await fs.readdir(folder)).toEqual(['map.boxmap'])
})

test('a save goes through a link, and keeps the permissions', async () => {
  const { folder, path } = await oldFile()
  await fs.chmod(path, 0o660)
  const { mode } = await fs.stat(path)
  const link = join(folder, 'link')
  await fs.symlink(path, link)
  await safeWrite(link, NEW)
  expect(await read(path)).toBe(NEW)
  expect((await fs.lstat(link)).isSymbolicLink()).toBe(true)
  expect((await fs.stat(path)).mode).toBe(mode)
})

test.each([checkWritable, (path) => safeWrite(path, NEW)])('a bad place is refused with its cause', async (write) => {
  const folder = scratchFolder()
  await expect(write(folder)).rejects.toThrow(`Cannot write ${folder}: it is a folder.`)
  await expect(write(join(folder, 'missing/map'))).rejects.toThrow('its folder does not exist')
})

// The real file system, made to answer as those of other systems do.
import * as fs from 'node:fs/promises'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { InputError } from '@core/model/errors'
import { fileNameOf, isSameFile, realFileSystem } from '@main/storage/file-system'
import { readProject } from '@main/storage/project-file'
import { stateFolder, withRescue } from '@main/storage/rescue'
import { checkWritable, safeWriteAll } from '@main/storage/safe-write'
import { workspace } from '../../support/cli'
import { scratchFolder } from '../../support/scratch'
import { drawnProject } from '../../support/small-project'

const fail = (code) => Promise.reject(Object.assign(new Error(code), { code }))
const windows = (changes) => ({ ...realFileSystem, platform: 'win32', sleep: async () => {}, ...changes })

/** `isHeld` is asked about the name of each file that is to be replaced. */
const refusingToReplace = (isHeld) =>
  windows({ rename: (from, to) => (isHeld(basename(to)) ? fail('EPERM') : fs.rename(from, to)) })

/** A folder with two old files, and three outputs to write there. */
async function outputs() {
  const folder = scratchFolder()
  for (const name of ['map.png', 'report.pdf']) await fs.writeFile(join(folder, name), 'old')
  const files = ['map.png', 'map.boxmap', 'report.pdf'].map((name) => ({ path: join(folder, name), bytes: 'new' }))
  const entry = async (name) => [name, await fs.readFile(join(folder, name), 'utf8')]
  const contents = async () => Object.fromEntries(await Promise.all((await fs.readdir(folder)).map(entry)))
  return { folder, files, contents }
}

const ALL_OLD = { 'map.png': 'old', 'report.pdf': 'old' }
const ALL_NEW = { 'map.png': 'new', 'map.boxmap': 'new', 'report.pdf': 'new' }

describe('a file that is held open on Windows', () => {
  test.each(Object.keys(ALL_NEW))('is named with the likely cause, and no output is replaced: %s', async (held) => {
    const { files, contents } = await outputs()
    const system = refusingToReplace((name) => name === held)
    await expect(safeWriteAll(files, system)).rejects.toThrow(`${held}: another program, such as`)
    expect(await contents()).toEqual(ALL_OLD)
  })

  test('is replaced once a virus scanner lets go of it', async () => {
    const { files, contents } = await outputs()
    let tries = 0
    await safeWriteAll(
      files,
      refusingToReplace((name) => name === 'report.pdf' && ++tries < 4),
    )
    expect(await contents()).toEqual(ALL_NEW)
  })

  test('is found before any work is spent', async () => {
    const { files } = await outputs()
    await expect(checkWritable(files[0].path, windows({ open: () => fail('EBUSY') }))).rejects.toThrow(
      'another program',
    )
  })

  test('keeps its old contents at hand if it is taken before it can be put back', async () => {
    const { files, contents } = await outputs()
    let tries = 0
    const system = refusingToReplace((name) => name === 'report.pdf' || (name === 'map.png' && ++tries > 1))
    const { message } = await safeWriteAll(files, system).catch((error) => error)
    const [, backup] = /map\.png is already written, and the old one is kept as (.*)\.$/.exec(message)
    expect(await contents()).toEqual({ ...ALL_OLD, 'map.png': 'new', [basename(backup)]: 'old' })
  })
})

test('elsewhere the same code means a lack of rights', async () => {
  const { files } = await outputs()
  const system = { ...refusingToReplace(() => true), platform: 'linux' }
  await expect(safeWriteAll(files, system)).rejects.toThrow('permission is denied')
})

test('a folder whose access list forbids writing is found by writing, and the trial leaves nothing', async () => {
  const { files, contents } = await outputs()
  await expect(checkWritable(files[1].path, windows({ open: () => fail('EPERM') }))).rejects.toThrow(
    'permission is denied',
  )
  await checkWritable(files[1].path)
  expect(await contents()).toEqual(ALL_OLD)
})

describe('on a virtual drive', () => {
  const drive = windows({
    realpath: () => fail('EISDIR'),
    stat: async (...args) => Object.assign(await fs.stat(...args), { ino: 0n }),
    open: async (...args) => Object.assign(await fs.open(...args), { sync: () => fail('EINVAL') }),
  })

  test('files are replaced, also through a link', async () => {
    const { folder, files, contents } = await outputs()
    const link = join(folder, 'link')
    await fs.symlink('map.png', link)
    await safeWriteAll([{ path: link, bytes: 'new' }, ...files.slice(1)], drive)
    expect(await contents()).toEqual({ ...ALL_NEW, link: 'new' })
    expect(await isSameFile(link, files[0].path, drive)).toBe(true)
  })

  test('an input is known in another case, and is not taken for another file', async () => {
    const { folder, files } = await outputs()
    const caseless = { ...drive, stat: (path, options) => drive.stat(path.replace('MAP', 'map'), options) }
    expect(await isSameFile(files[0].path, join(folder, 'MAP.png'), caseless)).toBe(true)
    expect(await isSameFile(files[0].path, files[2].path, caseless)).toBe(false)
  })
})

test('a title makes a name that Windows takes', () => {
  const titles = ['Aux', 'con.2020', 'COM1', 'Congo', 'A/B: "c"?.', '..']
  expect(titles.map(fileNameOf)).toEqual(['Aux_', 'con_.2020', 'COM1_', 'Congo', 'A B c', 'Untitled'])
})

describe('a result that cannot be written', () => {
  test('is saved in the first place that takes it', async () => {
    const { files, folder } = await outputs()
    const write = () => Promise.reject(new InputError('Cannot write.'))
    const { message } = await withRescue(drawnProject(), write, [files[0].path, folder]).catch((error) => error)
    expect(await readProject(/it is in (.*\.boxmap),/.exec(message)[1])).toEqual(drawnProject())
  })

  test('can be exported afterwards', async () => {
    const { folder, run, written } = workspace()
    // The first of the stages' files is a folder, which only the writing finds.
    await fs.mkdir(join(folder, 'map-stage-1.json'))
    const { status, stderr } = await run(
      'solve --example netherlands --grid 10x10 --effort 0.02 --jobs 1 --each-stage -o map.json',
    )
    expect([status, written()]).toEqual([2, ['map-stage-1.json']])
    await fs.copyFile(/it is a folder\. .* it is in (.*\.boxmap),/.exec(stderr)[1], join(folder, 'kept.boxmap'))
    expect(await run('export kept.boxmap -o map.json')).toMatchObject({ status: 0 })
  })

  test("goes beside the app's own state", () => {
    expect(stateFolder('win32', { APPDATA: 'roaming' }, 'home')).toBe(join('roaming/Boxmap'))
    expect(stateFolder('darwin', {}, 'home')).toBe(join('home/Library/Application Support/Boxmap'))
    expect(stateFolder('linux', {}, 'home')).toBe(join('home/.config/Boxmap'))
  })
})

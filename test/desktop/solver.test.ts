import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { readProject, writeProject } from '@main/storage/project-file'
import { editorOf } from './editor-page'
import { launchApp, tempFolder, type App } from './support/app'
import { expectTitle, savedCopy } from './support/projects'

let app: App
let fromCommandLine

beforeAll(async () => {
  const path = join(tempFolder(), 'solved.boxmap')
  execFileSync(process.execPath, [
    'dist/boxmap.js',
    'solve',
    '--example',
    'netherlands',
    '--objective',
    'distance',
    '--jobs',
    '1',
    '-q',
    '-o',
    path,
  ])
  fromCommandLine = await readProject(path)
  app = await launchApp()
})

/** Opens the command line's project without its map, and starts a run. */
async function optimise(name: string, settings = {}) {
  const path = join(app.folder, `${name}.boxmap`)
  const periods = [{ ...fromCommandLine.periods[0], map: null, run: null }]
  await writeProject(path, { ...fromCommandLine, periods, settings: { ...fromCommandLine.settings, ...settings } })
  await app.drop([path])
  await expectTitle(app, name)
  await app.menu('optimise')
  await expect.poll(() => app.isEnabled('stop'), { interval: 5 }).toBe(true)
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0)
    // An ended process that nothing has yet waited for still takes signals.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

test('an example gives the same map as on the command line, with work done by HiGHS', async () => {
  const editor = editorOf(app)
  await editor.open('netherlands')
  await editor.button('Clear map').click()
  await editor.type('Grid', '40x40')
  await app.page.getByRole('radio', { name: 'True distances' }).check()
  await editor.run()
  const [{ map, run }] = (await savedCopy(app, 'example')).periods
  expect(map).toEqual(fromCommandLine.periods[0].map)
  expect(run.stages.at(-1).repairs).toEqual(fromCommandLine.periods[0].run.stages.at(-1).repairs)
  expect(run.stages.at(-1).repairs.solved).toBeGreaterThan(0)
})

test('workers that are killed cost only time: the map is the same', async () => {
  const workers = await app.solverPids()
  expect(workers.length).toBeGreaterThan(1)
  await optimise('killed')
  for (const pid of workers) process.kill(pid, 'SIGKILL')
  expect(await app.isEnabled('stop')).toBe(true)
  await expectTitle(app, 'killed', { unsaved: true })
  const [{ map, run }] = (await savedCopy(app, 'survived')).periods
  expect(map).toEqual(fromCommandLine.periods[0].map)
  expect(run.stopped).toBe(false)
  expect(app.errors).toEqual([])
})

test('busy workers end with the app, even if it is killed', async () => {
  await optimise('long', { effort: 1000 })
  const workers = await app.solverPids()
  expect(workers.filter(isRunning)).not.toEqual([])
  try {
    await app.kill()
    await expect.poll(() => workers.filter(isRunning), { timeout: 10_000 }).toEqual([])
  } finally {
    for (const pid of workers.filter(isRunning)) process.kill(pid, 'SIGKILL')
  }
})

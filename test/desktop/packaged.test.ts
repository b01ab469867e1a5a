// In the checkout, the app could find there whatever its package lacks. So these tests move it away.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packagedProgram } from '../../build/app.mjs'
import { librariesBeyond } from '../../build/libraries.mjs'
import { linuxInstallers } from '../support/installers'
import { launchApp, tempFolder, type App } from './support/app'

let app: App

beforeAll(async () => {
  const [unpacked, ...inside] = relative('release', packagedProgram()).split(sep)
  const moved = join(tempFolder(), 'Meine Programme #1 – 地図')
  cpSync(join('release', unpacked), moved, { recursive: true, verbatimSymlinks: true })
  app = await launchApp({ program: join(moved, ...inside) })
})

test('the window shows', async () => {
  await expect.poll(() => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible())).toBe(true)
})

test('the package holds the built code, two libraries, the resources and the notices, and no more', async () => {
  const { packed, beside } = await app.inMain(({ app }) => {
    const fs = process.mainModule.require('node:fs')
    const filesIn = (path) =>
      fs.statSync(path).isDirectory() ? fs.readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`)) : [path]
    const root = app.getAppPath()
    return {
      packed: filesIn(root).map((path) => path.slice(root.length + 1)),
      beside: fs.readdirSync(process.resourcesPath),
    }
  })
  const wanted = [
    /^package\.json$/,
    /^out\/.*\.(js|html|css|ttf)$/,
    /^resources\/(atlas\/|examples\/|fonts\/|icon\.png$)/,
    /^node_modules\/(highs|@resvg\/resvg-wasm)\/(LICENSE|package\.json|[\w/]+\.(js|wasm))$/,
  ]
  expect(packed.filter((path) => !wanted.some((pattern) => pattern.test(path)))).toEqual([])
  expect(wanted.filter((pattern) => !packed.some((path) => pattern.test(path)))).toEqual([])
  expect(beside).toEqual(expect.arrayContaining(['LICENSE.txt', 'THIRD-PARTY-NOTICES.txt']))
})

test.runIf(existsSync('/etc/debian_version'))('the deb asks for every library that the app loads', async () => {
  const { debDependencies } = await linuxInstallers()
  expect(librariesBeyond(packagedProgram(), debDependencies)).toEqual([])
  const withoutSound = debDependencies.filter((dependency) => !dependency.includes('libasound'))
  expect(librariesBeyond(packagedProgram(), withoutSound)).toEqual(['libasound.so.2'])
})

test('it finds its examples, its WebAssembly and its fonts', async () => {
  const [png, pdf] = ['map.png', 'map.pdf'].map((name) => join(app.folder, name))
  await app.answer(png, pdf)
  const repairs = await app.page.evaluate(async () => {
    async function call(name, input) {
      const reply = await window.boxmap.call({ id: -1, name, input })
      if (reply.type !== 'done') throw new Error(JSON.stringify(reply))
      return reply.value
    }
    const project = await call('loadExample', 'markets')
    const [period] = project.periods
    Object.assign(project.settings, { grid: { rows: 20, cols: 20 }, effort: 0.1 })
    const { map, run } = await call('solve', { ...project, dataset: period.dataset, start: null })
    Object.assign(period, { map, run })
    for (const format of ['png', 'pdf']) await call('exportFiles', { project, format, onePeriod: true })
    return run.stages.at(-1).repairs
  })
  expect(repairs.solved).toBeGreaterThan(repairs.failed)
  expect(readFileSync(png, 'latin1')).toMatch(/^\x89PNG/)
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF-.*SourceSans3/s)
  expect(app.errors).toEqual([])
})

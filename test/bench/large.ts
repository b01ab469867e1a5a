// Usage: npm run bench:large -- [PROJECT]. The whole app on the US counties: 3,108 items, and a matrix of 77 MB.
// Without a project that holds their map, the command line makes one first.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { FORMAT_NAMES } from '@core/model/export-options'
import { readProject } from '@main/storage/project-file'
import { editorOf, type Editor } from '../desktop/editor-page'
import { launchApp, tempFolder, type App } from '../desktop/support/app'
import { at, frameMeter, inWindow, nextFrame } from './window'

const EXAMPLE = 'us-counties'
const FRAMES = 30
/** Exports of this size take longer than Playwright's usual wait. */
const PATIENCE = 180_000

const waits = {}
const frames = {}

const pause = (milliseconds: number) => new Promise((wake) => setTimeout(wake, milliseconds))

/** Times an action by the clock. While the main process stalls, the window gets no input, so that is told too. */
async function time(app: App, name: string, action: () => Promise<unknown>, written?: string) {
  await app.inMain(
    () => void (globalThis.stalls = process.mainModule.require('node:perf_hooks').monitorEventLoopDelay()).enable(),
  )
  const began = performance.now()
  await action()
  await nextFrame(app.page)
  const seconds = (performance.now() - began) / 1000
  const { stall, memory } = await app.inMain(({ app }) => ({
    stall: globalThis.stalls.disable() && globalThis.stalls.max / 1e6,
    memory: app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize / 1024, 0),
  }))
  waits[name] = {
    seconds: +seconds.toFixed(2),
    'longest stall of main, ms': Math.round(stall),
    'all processes, MB': Math.round(memory),
    ...(written && { 'file, MB': +(statSync(written).size / 1e6).toFixed(1) }),
  }
}

const mapShown = (editor: Editor) => editor.canvas.locator('canvas').first().waitFor({ timeout: PATIENCE })

async function importing(app: App, editor: Editor) {
  const folder = resolve('resources/examples', EXAMPLE)
  await time(app, 'import: drop to preview', async () => {
    await app.drop(['weights.csv', 'dissimilarity.csv'].map((name) => join(folder, name)))
    await editor.button('Import').click({ trial: true, timeout: PATIENCE })
  })
  await time(app, 'import: Import to editor', () =>
    editor
      .button('Import')
      .click()
      .then(() => mapShown(editor)),
  )
}

async function gestures(app: App, editor: Editor, { rows, cols }) {
  const { mouse } = app.page
  const costOf = await frameMeter(app.page)
  const [from, to] = [await editor.pointOf([0.3 * rows, 0.2 * cols]), await editor.pointOf([0.6 * rows, 0.8 * cols])]
  const along = (frame: number) => from.map((start, axis) => start + ((to[axis] - start) * frame) / FRAMES)
  async function measure(name: string, action: (frame: number) => Promise<unknown>, count = FRAMES) {
    const costs = []
    for (let frame = 1; frame <= count; frame++) costs.push(await costOf(() => action(frame)))
    frames[name] = { 'median, ms': at(costs, 0.5, 1), worst: at(costs, 1, 1) }
  }
  async function drag(name: string, button: 'left' | 'middle') {
    await mouse.move(...from)
    await mouse.down({ button })
    await measure(name, (frame) => mouse.move(...along(frame)))
    await measure(`${name}: release`, () => mouse.up({ button }), 1)
  }
  await measure('hover', (frame) => mouse.move(...along(frame)))
  await measure('zoom', (frame) => mouse.wheel(0, frame <= FRAMES / 2 ? -100 : 100))
  await drag('pan', 'middle')
  await app.menu('zoomFit')
  await app.menu('toolPaint')
  await drag('paint', 'left')
  await measure('undo and redo', (frame) => editor.button(frame % 2 ? 'Undo' : 'Redo').click(), 9)
}

async function exporting(app: App) {
  const dialog = app.page.getByRole('dialog', { name: 'Export' })
  const isDrawn = (image: HTMLImageElement) => image.decode()
  await time(app, 'export: preview', async () => {
    await app.menu('export')
    await dialog.getByRole('img', { name: 'Preview' }).evaluate(isDrawn, null, { timeout: PATIENCE })
  })
  for (const format of Object.keys(FORMAT_NAMES)) {
    const path = join(app.folder, `map.${format}`)
    if (!(await dialog.count())) await app.menu('export')
    await dialog.getByRole('radio', { name: new RegExp(`^${format}$`, 'i') }).click()
    await app.answer(path)
    const write = async () => {
      await dialog.getByRole('button', { name: /^Export / }).click()
      await dialog.waitFor({ state: 'detached', timeout: PATIENCE })
    }
    await time(app, `export: ${format}`, write, path)
  }
}

/** Makes an edit, waits for its copy, ends the app as a crash would, and starts it again. */
async function recovering(app: App) {
  const root = join(app.userData, 'recovery')
  const hasCopy = () => existsSync(root) && readdirSync(root).some((name) => existsSync(join(root, name, 'index.json')))
  await time(app, 'edit to first recovery copy', async () => {
    await app.menu('flipHorizontal')
    while (!hasCopy()) await pause(20)
  })
  await time(app, 'another edit, and a second of rest', () => app.menu('flipHorizontal').then(() => pause(1000)))
  await app.kill()
  const began = performance.now()
  await mapShown(editorOf(await launchApp({ userData: app.userData, answers: ['Recover'] })))
  waits['start the app and recover'] = { seconds: +((performance.now() - began) / 1000).toFixed(2) }
}

function solvedProject(): string {
  const path = join(tempFolder(), 'counties.boxmap')
  const solve = ['solve', '--example', EXAMPLE, '--grid', 'auto', '--effort', '0.1', '-o', path]
  execFileSync(process.execPath, ['dist/boxmap.js', ...solve], { stdio: ['ignore', 2, 2] })
  return path
}

async function main(given?: string) {
  await inWindow(importing)
  const path = given ? resolve(given) : solvedProject()
  const { settings } = await readProject(path)
  await inWindow(async (app, editor) => {
    const saved = join(app.folder, 'saved.boxmap')
    await app.answer(path)
    await time(app, 'open', () => app.menu('open').then(() => mapShown(editor)))
    await gestures(app, editor, settings.grid)
    await exporting(app)
    await app.answer(saved)
    const save = () =>
      app.menu('saveAs').then(() => app.page.locator('[title$="saved.boxmap"]').waitFor({ timeout: PATIENCE }))
    await time(app, 'save', save, saved)
    await recovering(app)
  })
}

void main(process.argv[2]).finally(() => {
  console.table(waits)
  console.log("Processor time of the window's main thread, from an input to its frame:")
  console.table(frames)
})

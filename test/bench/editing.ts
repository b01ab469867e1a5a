// Usage: npm run bench:editing -- [PROJECT]. What the item table, hover, painting, dragging and undo cost the window at
// the limits: by default on a made-up map of 5,000 items in 50 groups, on 500×500 cells.
import { join, resolve } from 'node:path'
import { deriveFromPlaces } from '@core/derive/derive'
import { cellCounts } from '@core/model/map'
import { importedProject } from '@core/project/imported'
import { readProject, writeProject } from '@main/storage/project-file'
import { at, frameMeter, inWindow } from './window'

const [SIDE, BRICK_ROWS, BRICK_COLS] = [500, 50, 100]
const FRAMES = 30
const PATIENCE = 120_000

function brickWall() {
  const items = [...Array(BRICK_ROWS * BRICK_COLS).keys()]
  const brickAt = (row: number, col: number) =>
    Math.floor((row * BRICK_ROWS) / SIDE) * BRICK_COLS + Math.floor((col * BRICK_COLS) / SIDE)
  const cells = Int16Array.from({ length: SIDE * SIDE }, (_, cell) => brickAt(Math.floor(cell / SIDE), cell % SIDE))
  const map = { rows: SIDE, cols: SIDE, cells }
  const places = items.map((item) => ({ lat: 50 - Math.floor(item / BRICK_COLS) / 5, lon: (item % BRICK_COLS) / 8 }))
  const dataset = {
    labels: items.map((item) => `Item ${item}`),
    weights: [...cellCounts(map, items.length)],
    groups: items.map(
      (item) => `Group ${10 * Math.floor(item / (10 * BRICK_COLS)) + Math.floor((item % BRICK_COLS) / 10)}`,
    ),
    columns: [3, 7, 11].map((step) => ({
      name: `Rate ${step}`,
      values: items.map((item) => String((item * step) % 101)),
    })),
    places,
    ...deriveFromPlaces(places),
  }
  const project = importedProject([{ name: '', dataset }])
  const settings = { ...project.settings, grid: { rows: SIDE, cols: SIDE } }
  return { ...project, settings, periods: [{ ...project.periods[0], map }] }
}

void inWindow(async (app, editor) => {
  const { page } = app
  const path = process.argv[2] ? resolve(process.argv[2]) : join(app.folder, 'wall.boxmap')
  if (!process.argv[2]) await writeProject(path, brickWall())
  const { rows, cols } = (await readProject(path)).settings.grid
  await app.drop([path])
  await page.getByTitle('Show the fit').waitFor({ timeout: PATIENCE })
  await editor.button('Live').click()

  const costOf = await frameMeter(page)
  const table = {}
  async function measure(name: string, count: number, action: (step: number) => Promise<unknown>) {
    const costs = []
    for (let step = 1; step <= count; step++) costs.push(await costOf(() => action(step)))
    table[name] = { 'median, ms': at(costs, 0.5), worst: at(costs, 1) }
  }
  const [from, to] = [await editor.pointOf([0.3 * rows, 0.2 * cols]), await editor.pointOf([0.6 * rows, 0.8 * cols])]
  const sweep = (step: number) =>
    page.mouse.move(...(from.map((start, axis) => start + ((to[axis] - start) * step) / FRAMES) as [number, number]))
  async function drag(name: string) {
    await sweep(0)
    await page.mouse.down()
    await measure(name, FRAMES, sweep)
    await measure(`${name}: release`, 1, () => page.mouse.up())
  }

  await measure('table: fold and unfold all', 5, () => page.getByRole('button', { name: /old all groups/ }).click())
  await page.getByRole('row').nth(3).hover()
  await measure('table: scroll', FRAMES, () => page.mouse.wheel(0, 600))
  await measure('table: sort', 6, () => editor.button('Item').click())
  await page.getByRole('searchbox').focus()
  await measure('table: search', 6, (step) => page.keyboard.press(step <= 3 ? 'tem'[step - 1] : 'Backspace'))
  await page.getByRole('rowgroup').focus()
  await measure('table: select the next row', 10, () => page.keyboard.press('ArrowDown'))
  await measure('hover', FRAMES, sweep)
  await drag('drag a region')
  await measure('change a weight', 4, (step) => editor.type('Weight', String(50 + step)))
  await editor.button('Paint Cells').click()
  await drag('paint')
  await measure('undo and redo a stroke', 6, (step) => page.keyboard.press(`ControlOrMeta+${step % 2 ? 'z' : 'y'}`))
  console.log("Processor time of the window's main thread, from an input to its frame:")
  console.table(table)
})

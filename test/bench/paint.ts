// What a frame costs the window while the mouse works on a 200×200 map of 303 items. The figure is the CPU time of the
// window's main thread from one mouse event to the next drawn frame: tools, checks, panels, layout and the canvas.
import { at, frameMeter, inWindow } from './window'

const STROKES = 4
const FRAMES_IN_A_STROKE = 40

void inWindow(async (app, editor) => {
  const { page } = app
  await editor.openEmpty('us-airports', '200x200')
  await editor.run()
  await editor.button('Live').click()

  const costOf = await frameMeter(page)

  async function measure(tool: string, brush: number, presses = true) {
    await editor.button(tool).click()
    if (brush) await page.getByRole('slider', { name: 'Brush size' }).fill(String(brush))
    const costs = []
    const ends = []
    for (let stroke = 0; stroke < STROKES; stroke++) {
      const row = 30 + 45 * stroke
      const [from, to] = [await editor.pointOf([row, 20]), await editor.pointOf([row + 15, 180])]
      await page.mouse.move(...from)
      if (presses) await page.mouse.down()
      for (let frame = 1; frame <= FRAMES_IN_A_STROKE; frame++) {
        const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * frame) / FRAMES_IN_A_STROKE)
        costs.push(await costOf(() => page.mouse.move(x, y)))
      }
      if (presses) ends.push(await costOf(() => page.mouse.up()))
    }
    if (presses) for (let stroke = 0; stroke < STROKES; stroke++) await editor.button('Undo').click()
    const release = presses ? at(ends, 0.5, 1) : null
    return { 'median, ms': at(costs, 0.5, 1), '95th centile': at(costs, 0.95, 1), worst: at(costs, 1, 1), release }
  }

  console.table({
    'paint, brush of 1': await measure('Paint Cells', 1),
    'paint, brush of 9': await measure('Paint Cells', 9),
    'lock, brush of 3': await measure('Lock Brush', 3),
    'outline, brush of 3': await measure('Paint Outline', 3),
    hover: await measure('Select', 0, false),
  })
})

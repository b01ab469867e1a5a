// How soon the window answers, by the clock, from the release of the mouse to the frame that shows the map.
// Each example has a new app, so the first press of Optimise is also the first run of its solver processes.
import type { Page } from 'playwright-core'
import { at, inWindow } from './window'

const EXAMPLES = ['netherlands', 'markets', 'eurodist', 'morse', 'us-states']
/** Regions are dragged from the first place to the second. */
const MOVES: [number, number][][] = [
  [[5, 5], [33, 30]],
  [[20, 20], [3, 36]],
  [[36, 4], [18, 22]],
  [[4, 22], [35, 8]],
  [[22, 36], [12, 4]],
] // prettier-ignore
/** The time that a quick user takes between choosing an example and pressing Optimise. */
const GLANCE = 1500

/** Milliseconds from the next release of the mouse until a selector, having matched if need be, does or does not. */
async function timeUntil(page: Page, selector: string, state: 'shown' | 'gone', action: () => Promise<void>) {
  await page.evaluate(`void (window.timing = new Promise((resolve) => {
    addEventListener('pointerup', ({ timeStamp }) => {
      let seen = document.querySelector(${JSON.stringify(selector)}) !== null
      const observer = new MutationObserver(() => {
        const shown = document.querySelector(${JSON.stringify(selector)}) !== null
        seen ||= shown
        if (!seen || shown !== ${state === 'shown'}) return
        observer.disconnect()
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
      })
      observer.observe(document.body, { childList: true, subtree: true })
    }, { once: true, capture: true })
  }))`)
  await action()
  return page.evaluate<number>('window.timing')
}

const measure = (example: string) =>
  inWindow(async ({ page }, editor) => {
    await editor.open(example)
    await editor.button('Clear map').click()
    await editor.type('Grid', '40x40')
    await page.waitForTimeout(GLANCE)
    const firstMaps = []
    for (let press = 0; press < MOVES.length; press++) {
      if (press) await editor.button('Undo').click()
      // The status bar has figures once there is a valid map.
      firstMaps.push(await timeUntil(page, '[title="Show the fit"]', 'shown', () => editor.button('Optimise').click()))
      await editor.idle()
    }
    const liveMaps = []
    for (const [from, to] of MOVES) {
      liveMaps.push(await timeUntil(page, '[role=progressbar]', 'gone', () => editor.drag(from, to)))
      if (await editor.problem.count()) throw new Error(await editor.problem.innerText())
    }
    await editor.choose('Effort', 'Very high')
    await editor.button('Optimise').click()
    await page.waitForTimeout(GLANCE)
    const stop = await timeUntil(page, '[role=progressbar]', 'gone', () => editor.button('Stop').click())
    return {
      'first map, first press, ms': Math.round(firstMaps[0]),
      'first map, median': at(firstMaps, 0.5),
      'pin moved, median': at(liveMaps, 0.5),
      'pin moved, worst': at(liveMaps, 1),
      stop: Math.round(stop),
    }
  })

async function main() {
  const table = {}
  for (const example of process.argv.length > 2 ? process.argv.slice(2) : EXAMPLES)
    table[example] = await measure(example)
  console.table(table)
}

void main()

import { quantile } from 'd3-array'
import type { Page } from 'playwright-core'
import { editorOf, type Editor } from '../desktop/editor-page'
import { cleanUp, launchApp, type App } from '../desktop/support/app'

/** Runs `work` in a new window of the packaged app. */
export async function inWindow<T>(work: (app: App, editor: Editor) => Promise<T>): Promise<T> {
  try {
    const app = await launchApp()
    await app.resize(1440, 900)
    const result = await work(app, editorOf(app))
    if (app.errors.length) throw new Error(app.errors.join('\n'))
    return result
  } finally {
    await cleanUp()
  }
}

export const nextFrame = (page: Page) =>
  page.evaluate('new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))')

/** Gives a function that tells the processor time of the window's main thread from an action to its frame, in ms. */
export async function frameMeter(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busy = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value
  return async (action: () => Promise<unknown>) => {
    const before = await busy()
    await action()
    await nextFrame(page)
    return (await busy()) - before
  }
}

export const at = (values: number[], rank: number, digits = 0) => Number(quantile(values, rank)!.toFixed(digits))

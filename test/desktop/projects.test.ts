import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { COMMAND_IDS } from '@core/protocol/commands'
import { readProject } from '@main/storage/project-file'
import { packagedProgram } from '../../build/app.mjs'
import { launchApp, launchArguments, type App } from './support/app'
import { copyOfProject, expectTitle, flip, savedCopy, STORED_PROJECT } from './support/projects'

const alerts = (app: App) => () => app.page.getByRole('alert').allInnerTexts().then(String)
const lastQuestion = (app: App) => async () => (await app.asked()).at(-1)?.text
const drawing = ({ page }: App) =>
  page.evaluate(() =>
    [...document.querySelectorAll<HTMLCanvasElement>('main canvas')].map((layer) => layer.toDataURL()),
  )

test('save, quit and reopen gives the same state', async () => {
  const path = copyOfProject('Städte')
  const stored = await readProject(path)
  const app = await launchApp({ args: [path] })
  await expectTitle(app, 'Städte')
  await flip(app, 'Städte')

  await app.answer('Cancel')
  await app.close()
  await expect.poll(lastQuestion(app)).toContain('Save the changes')
  expect(await readProject(path)).toEqual(stored)

  await expect.poll(() => app.page.locator('[data-animating]').count()).toBe(0)
  await app.page.screenshot()
  const drawn = await drawing(app)
  expect(drawn).not.toEqual([])
  await app.answer('Save')
  await app.close()
  await app.exited
  const saved = await readProject(path)
  expect(saved.pins).toEqual(stored.pins.map((pin) => ({ ...pin, col: 11 - pin.col })))
  const settings = { ...stored.settings, orientation: { mirrored: true, quarterTurns: 0 } }
  expect(saved).toMatchObject({ settings, style: stored.style, gallery: stored.gallery })

  const again = await launchApp({ userData: app.userData })
  await again.page.getByRole('button', { name: basename(path) }).click()
  await expectTitle(again, 'Städte')
  await expect.poll(async () => String(await drawing(again)) === String(drawn)).toBe(true)
  expect(await again.asked()).toEqual([])
  expect(await savedCopy(again, 'copy')).toEqual(saved)
  expect([...app.errors, ...again.errors]).toEqual([])
})

describe('in one window', () => {
  let app: App
  beforeAll(async () => void (app = await launchApp()))

  async function open(name: string) {
    const path = copyOfProject(name)
    await app.answer(path)
    await app.menu('open')
    await expectTitle(app, name)
    return path
  }

  test('the menus hold every command, and follow the page', async () => {
    const ids = await app.inMain(({ Menu }) =>
      Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items.map(({ id }) => id)),
    )
    expect(ids).toEqual(expect.arrayContaining(COMMAND_IDS))
    await expect.poll(() => app.isEnabled('open')).toBe(true)
    expect(await app.isEnabled('optimise')).toBe(false)
    await open('menus')
    await expect.poll(() => app.isEnabled('optimise')).toBe(true)
  })

  test('a project opens when dropped, from the system, and from Open Recent', async () => {
    await app.drop([copyOfProject('dropped')])
    await expectTitle(app, 'dropped')

    const path = copyOfProject('from the system')
    const second = spawn(packagedProgram(), [...launchArguments(app.userData), basename(path)], {
      cwd: dirname(path),
      stdio: 'ignore',
    })
    await once(second, 'exit')
    await expectTitle(app, 'from the system')

    await app.inMain(({ Menu }) => void Menu.getApplicationMenu().getMenuItemById('recent').submenu.items[1].click())
    await expectTitle(app, 'dropped')
  })

  test('a failed save leaves the old file and the open work', async () => {
    const path = await open('unplugged')
    await flip(app, 'unplugged')
    const moved = join(app.folder, 'moved')
    renameSync(dirname(path), moved)
    await app.answer('Save')
    await app.close()
    await expect.poll(alerts(app)).toContain(`Cannot write ${path}: its folder does not exist.`)
    await expectTitle(app, 'unplugged', { unsaved: true })

    renameSync(moved, dirname(path))
    expect(readFileSync(path)).toEqual(readFileSync(STORED_PROJECT))
    await app.page.keyboard.press('ControlOrMeta+s')
    await expectTitle(app, 'unplugged')
    expect((await readProject(path)).pins[0]).toMatchObject({ label: 'Zürich', col: 1 })
  })

  test("another program's changes are not overwritten unasked", async () => {
    const path = await open('shared')
    await flip(app, 'shared')
    writeFileSync(path, 'their work')
    await app.answer('Save As…', join(app.folder, 'mine'))
    await app.menu('save')
    await expectTitle(app, 'mine')
    expect(readFileSync(path, 'utf8')).toBe('their work')
    expect((await readProject(join(app.folder, 'mine.boxmap'))).title).toBe('Five towns')
  })

  test.each([
    ['is damaged: it is cut short', 'sound', (text) => text.slice(0, 999)],
    ['was saved by a newer Boxmap', 'current', (text) => text.replace('"version": 1', '"version": 999')],
  ])('a file that %s is refused, and the open project stays', async (reason, name, change) => {
    // Only a new title shows that the opening has ended, so each case has its own.
    await open(name)
    const path = copyOfProject('refused')
    writeFileSync(path, change(readFileSync(path, 'utf8')))
    await app.drop([path])
    await expect.poll(alerts(app)).toContain(`${path} ${reason}`)
    await expectTitle(app, name)
  })
})

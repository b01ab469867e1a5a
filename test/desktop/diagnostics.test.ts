import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launchApp } from './support/app'

test('Copy Diagnostics gives the versions and the errors of this run and the last, and nothing of the user’s', async () => {
  const first = await launchApp()
  const log = () => readFileSync(join(first.userData, 'boxmap.log'), { encoding: 'utf8', flag: 'a+' })
  const damaged = join(first.folder, 'Secret plan.boxmap')
  writeFileSync(damaged, '{"format": "boxmap", "title": Secret')
  await first.answer(damaged)
  await first.menu('open')
  await expect.poll(log).toContain('Secret plan.boxmap is damaged')
  await first.page.evaluate('setTimeout(() => window.absent.Secret)')
  await expect.poll(log).toContain("reading 'Secret'")
  await first.kill()

  const app = await launchApp({ userData: first.userData })
  await app.menu('copyDiagnostics')
  await expect.poll(app.asked).toMatchObject([{ text: 'The diagnostics are on the clipboard.' }])
  const text = await app.inMain(({ clipboard }) => clipboard.readText())
  expect(text).toMatch(/^Boxmap \d+\.\d+\.\d+\r?\nElectron \d+/)
  expect(text).toContain('openProject: InputError (is damaged)')
  expect(text).toContain('window: TypeError (Cannot read properties of undefined)')
  expect(text).not.toMatch(/Secret|[/\\]/)
})

import { readFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { linuxInstallers } from '../support/installers'

test("the AppImage's desktop entry leaves the sandbox on", async () => {
  expect(await (await linuxInstallers()).appImageEntry()).toMatch(/^Exec=AppRun %U$/m)
})

test('the icons for Linux have sizes that launchers look for', async () => {
  const icons = await (await linuxInstallers()).icons()
  expect(icons.map(({ size }) => size)).toEqual([16, 24, 32, 48, 64, 128, 256, 512])
  for (const { file, size } of icons)
    expect(PNG.sync.read(readFileSync(file))).toMatchObject({ width: size, height: size })
})

test("the app starts at its own entry, and not at the library's", async () => {
  expect(manifest.main).toBe('dist/index.js')
  expect((await linuxInstallers()).appEntry).toBe('out/main/index.js')
})

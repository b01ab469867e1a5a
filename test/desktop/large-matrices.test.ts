// A large matrix crosses between processes only once, and is named by a number after that.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadExample } from '@main/import/examples'
import { writeProject } from '@main/storage/project-file'
import { launchApp, tempFolder } from './support/app'
import { expectTitle, flip, savedCopy } from './support/projects'

test('a large matrix comes whole through opening, saving, a crash and recovery', async () => {
  const project = await loadExample('us-airports')
  const { dataset } = project.periods[0]
  const n = dataset.labels.length
  dataset.dissimilarity[n] = dataset.dissimilarity[1] = 1 / 3
  const { rows, cols } = project.settings.grid
  project.periods[0].map = { rows, cols, cells: new Int16Array(rows * cols).map((_, cell) => cell % n) }
  const path = join(tempFolder(), 'airports.boxmap')
  await writeProject(path, project)
  const matrixOf = ({ periods }) => periods[0].dataset.dissimilarity.join()

  const app = await launchApp({ args: [path] })
  await expectTitle(app, 'airports')
  expect(matrixOf(await savedCopy(app, 'copy'))).toBe(matrixOf(project))
  await flip(app, 'copy')
  const root = join(app.userData, 'recovery')
  await expect.poll(() => readdirSync(root).some((name) => existsSync(join(root, name, 'index.json')))).toBe(true)
  await app.kill()

  const next = await launchApp({ userData: app.userData, answers: ['Recover'] })
  await expectTitle(next, 'copy', { unsaved: true })
  const recovered = await savedCopy(next, 'recovered')
  expect(matrixOf(recovered)).toBe(matrixOf(project))
  expect(recovered.periods[0].dataset.derivation).toEqual(dataset.derivation)
})

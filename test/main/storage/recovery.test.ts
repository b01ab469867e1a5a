import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { deriveFromFeatures } from '@core/derive/derive'
import { parseProject } from '@core/project/format'
import { newProject } from '@core/project/project'
import { Recovery } from '@main/storage/recovery'
import { readSnapshot } from '@main/storage/snapshot'
import { scratchFolder } from '../../support/scratch'
import { drawnProject, lineDataset } from '../../support/small-project'

const work = (title) => ({ project: drawnProject(undefined, { title }), path: null })

const largeProject = (items) =>
  newProject([{ name: '', dataset: lineDataset(Array.from({ length: items }, (_, at) => `item ${at}`)) }])

/** What the next start of the app would find. */
const afterCrash = async (root) =>
  Promise.all((await new Recovery(root).leftovers()).map(({ folder }) => readSnapshot(folder)))

function started() {
  const root = join(scratchFolder(), 'recovery')
  return { root, recovery: new Recovery(root, 0) }
}

test('the last state is found after a crash, with its file', async () => {
  const { root, recovery } = started()
  const last = { ...work('second'), path: '/maps/a.boxmap' }
  await Promise.all([recovery.keep(work('first')), recovery.keep(last)])
  expect(await recovery.leftovers()).toEqual([])
  expect(await afterCrash(root)).toEqual([last])
})

test('saved work is not offered back, even if its copy was still to be written', async () => {
  const { root, recovery } = started()
  await recovery.keep(work('first'))
  await Promise.all([recovery.keep(work('second')), recovery.discard()])
  expect(readdirSync(root)).toEqual([])
})

test('the work of a crashed window is offered to the next, and outlives its saves', async () => {
  const { recovery } = started()
  await Promise.all([recovery.keep(work('lost')), recovery.abandon()])
  await recovery.keep(work('new'))
  await recovery.discard()
  const leftovers = await recovery.leftovers()
  expect(leftovers).toHaveLength(1)
  expect(await readSnapshot(leftovers[0].folder)).toEqual(work('lost'))
})

test('recovered work survives a second crash, until it is saved', async () => {
  const { root, recovery } = started()
  await recovery.keep(work('lost'))
  const next = new Recovery(root, 0)
  await next.adopt((await next.leftovers())[0])
  expect(await afterCrash(root)).toEqual([work('lost')])
  await next.discard()
  expect(await afterCrash(root)).toEqual([])
})

test('a large matrix is written once, and removed when the data changes', async () => {
  const { root, recovery } = started()
  const matrices = () => {
    const folder = join(root, readdirSync(root)[0])
    const names = readdirSync(folder).filter((name) => name !== 'index.json')
    return names.map((name) => statSync(join(folder, name))).map(({ ino, size }) => ({ ino, size }))
  }
  const project = largeProject(60)
  await recovery.keep({ project, path: null })
  const first = matrices()
  await recovery.keep({ project: { ...project, title: 'edited' }, path: null })
  expect(matrices()).toEqual(first)
  expect(await afterCrash(root)).toEqual([{ project: { ...project, title: 'edited' }, path: null }])
  await recovery.keep({ project: largeProject(70), path: null })
  expect(matrices()).toMatchObject([{ size: 8 * 70 * 70 }])
})

test('many features are kept apart too, and come back with their matrix', async () => {
  const { root, recovery } = started()
  const project = largeProject(60)
  const features = Array.from({ length: 60 }, (_, item) =>
    Array.from({ length: 50 }, (_, at) => (item * at) % 7 || NaN),
  )
  Object.assign(project.periods[0].dataset, deriveFromFeatures(features, 'manhattan'))
  await recovery.keep({ project, path: null })
  expect(readdirSync(join(root, readdirSync(root)[0]))).toHaveLength(3)
  expect(await afterCrash(root)).toEqual([{ project, path: null }])
})

test('a copy that the first release left is found whole', async () => {
  const { root } = started()
  const text = readFileSync('test/fixtures/projects/version-1.boxmap', 'utf8')
  const [project, stored, name] = [parseProject(text), JSON.parse(text), randomUUID()]
  stored.periods[1].dataset.dissimilarity = name
  mkdirSync(join(root, 'old'), { recursive: true })
  writeFileSync(join(root, 'old', name), project.periods[1].dataset.dissimilarity)
  writeFileSync(
    join(root, 'old/index.json'),
    JSON.stringify({ path: null, matrices: [name], project: JSON.stringify(stored) }),
  )
  expect(await afterCrash(root)).toEqual([{ project, path: null }])
})

test('a state that cannot be written leaves the copy before it', async () => {
  const { root, recovery } = started()
  await recovery.keep(work('sound'))
  await expect(recovery.keep({ project: drawnProject(undefined, { current: 3 }), path: null })).rejects.toThrow(
    'there is no period 3',
  )
  expect(await afterCrash(root)).toEqual([work('sound')])
})

test('copies go on once the disk works again', async () => {
  const { root, recovery } = started()
  writeFileSync(root, 'a file in the place of the folder')
  await expect(recovery.keep(work('first'))).rejects.toThrow()
  rmSync(root)
  await recovery.keep(work('second'))
  expect(await afterCrash(root)).toEqual([work('second')])
})

test('a copy that was never finished is cleared away', async () => {
  const { root } = started()
  mkdirSync(join(root, 'unfinished'), { recursive: true })
  expect(await afterCrash(root)).toEqual([])
  expect(readdirSync(root)).toEqual([])
})

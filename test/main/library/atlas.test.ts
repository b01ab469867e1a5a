import { expect, test } from 'vitest'
import { loadProject } from '@main/library/flow/load-project'
import { readData } from '@main/library/index'
import { lines } from '../../support/import'

const LABELS = ['France', 'Spain', 'Portugal']
const fileOf = (...rows: string[]) => ({ name: 'table.csv', bytes: Buffer.from(lines(...rows)) })
const TABLE = fileOf('country,population', 'France,68', 'Spain,48', 'Portugal,11')
const FEATURES = fileOf('country,population,income,age', 'France,68,41,42', 'Spain,48,30,45', 'Portugal,11,25,47')
const datasetOf = async (inputs) => (await loadProject(inputs)).project.periods[0].dataset

test('arrays of countries get their borders, unless that is refused', async () => {
  const data = { labels: LABELS, weights: [68, 48, 11] }
  expect((await readData(data)).dissimilarity[0]).toEqual([0, 1, 2])
  expect((await readData(data, { places: 'none' })).dissimilarity).toBeUndefined()
})

test('asking for coasts gives a table of features its shapes', async () => {
  const { shapes, derivation } = await datasetOf({ file: FEATURES, outline: 'coast', cellValue: 1 })
  expect([shapes.length, derivation.basis.kind]).toEqual([3, 'features'])
})

test('new weights keep a project’s own dissimilarities, and bring new countries to one from the atlas', async () => {
  const { project: own } = await loadProject({ file: FEATURES })
  expect((await datasetOf({ file: TABLE, start: own })).dissimilarity).toEqual(own.periods[0].dataset.dissimilarity)
  const { project: start } = await loadProject({ file: TABLE })
  const file = fileOf('country,population', 'France,68', 'Spain,48', 'Italy,59')
  expect([...(await datasetOf({ file, start })).dissimilarity.subarray(0, 3)]).toEqual([0, 1, 1])
})

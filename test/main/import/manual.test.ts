import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DATA_CHOICES, DATA_KINDS, FEATURE_METRICS, LAYOUTS } from '@core/protocol/import'
import { read } from '../../support/import'

const page = readFileSync('docs/data.md', 'utf8').replaceAll('\r\n', '\n')
const [items, matrix, pairs, features] = [...page.matchAll(/```csv\n([^`]*)```/g)].map(([, text]) => text)

test.each([
  ['the table of items', items, null, [0, null, null]],
  ['the matrix', items, matrix, [0, 12, 25]],
  ['the pairs', items, pairs, [0, 12, 25]],
  ['the features', null, features, [0, 0.77, 2.22]],
])('%s of the manual is read as it says', async (_, weights, dissimilarity, firstRow) => {
  const found = await read(weights, dissimilarity)
  expect(found.matrix[0].map((value) => value && Number(value.toFixed(2)))).toEqual(firstRow)
  expect([found.labels[1], found.weights[1]]).toEqual(['Bury', 3000])
})

test('the manual names every flag, kind, layout and metric', () => {
  const flags = DATA_CHOICES.filter((key) => key !== 'shown-columns' && key !== 'atlas-use').map((key) => `--${key}`)
  expect(
    [...flags, ...DATA_KINDS, ...LAYOUTS, ...FEATURE_METRICS].filter((word) => !page.includes(`\`${word}`)),
  ).toEqual([])
})

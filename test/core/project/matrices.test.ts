import { describe, expect, test } from 'vitest'
import { deriveFromFeatures, deriveFromLinks, deriveFromPlaces } from '@core/derive/derive'
import { pickDerivation } from '@core/model/derivation'
import { parseProject, serializeProject } from '@core/project/format'
import { newProject } from '@core/project/project'
import { Random } from '@main/solver/problem/random'
import { datasetOf } from '../../support/generate'

const N = 240
const random = new Random(1)
const each = (make, length = N) => Array.from({ length }, (_, item) => make(item))
const plain = (deltaOf, length = N) =>
  datasetOf(
    each(() => 1, length),
    deltaOf,
  )
const none = plain(() => NaN)
const derived = ({ dissimilarity, derivation }) => ({ ...none, dissimilarity, derivation })
const projectOf = (...datasets) => newProject(datasets.map((dataset, at) => ({ name: `${at}`, dataset })))

const DATASETS = {
  places: derived(deriveFromPlaces(each(() => ({ lat: 80 * random.next(), lon: 170 * random.next() })))),
  neighbours: derived(
    deriveFromLinks(
      N,
      each(() => [random.below(N), random.below(N)]),
    ),
  ),
  features: derived(
    deriveFromFeatures(
      each((item) => [random.next(), item % 7 ? random.next() : NaN]),
      'euclidean',
    ),
  ),
  nothing: none,
}

/** Saves and opens the datasets, and gives the length of the file. */
function expectRoundTrip(...datasets) {
  const text = serializeProject(projectOf(...datasets))
  const textOf = ({ dissimilarity, ...rest }) => [dissimilarity.join(), rest]
  expect(parseProject(text).periods.map(({ dataset }) => textOf(dataset))).toEqual(datasets.map(textOf))
  return text.length
}

describe.each(Object.entries(DATASETS))('dissimilarities from %s', (_, dataset) => {
  const SHORT = 200 * N

  test('are stored without their square', () => expect(expectRoundTrip(dataset)).toBeLessThan(SHORT))

  test('stay short and exact when items are removed, copied and added, and pairs are edited', () => {
    const items = [...each((item) => N - 1 - item, N - 20), 50, -1]
    const picked = plain(
      (r, s) => (r % 50 === 1 && s === 0 ? r / 3 : (dataset.dissimilarity[items[r] * N + items[s]] ?? NaN)),
      items.length,
    )
    expect(expectRoundTrip({ ...picked, ...pickDerivation(dataset.derivation, items) })).toBeLessThan(SHORT)
  })

  test('are saved as they are in memory when the derivation is no longer true at all', () => {
    expectRoundTrip({ ...dataset, dissimilarity: plain(() => random.next()).dissimilarity })
  })
})

test('a plain matrix takes at most 11 bytes for a pair, and fewer where its numbers are short', () => {
  const pairs = (N * N) / 2
  expect(expectRoundTrip(plain((r) => (r % 9 ? random.next() : NaN)))).toBeLessThan(11 * pairs)
  expect(expectRoundTrip(plain(() => random.below(9)))).toBeLessThan(2.5 * pairs)
})

test('a packed row is ordinary base 64, without the padding', () => {
  const dataset = plain(() => random.next())
  const rows = JSON.parse(serializeProject(projectOf(dataset))).periods[0].dataset.dissimilarity
  for (const r of [7, 8, 9]) {
    const bytes = Buffer.from(dataset.dissimilarity.slice(r * N, r * N + r).buffer)
    expect(rows[r]).toBe(bytes.toString('base64').replace(/=+$/, ''))
  }
})

test('periods with equal matrices store one, and share it when opened', () => {
  const [first, other] = [plain(() => random.next()), DATASETS.places]
  const datasets = [plain(() => 1, 3), first, other, { ...first, dissimilarity: first.dissimilarity.slice() }, other]
  expect(expectRoundTrip(...datasets)).toBeLessThan(1.5 * expectRoundTrip(first))
  const { periods } = parseProject(serializeProject(projectOf(...datasets)))
  expect(periods[3].dataset.dissimilarity).toBe(periods[1].dataset.dissimilarity)
})

test('a derivation that was made for other items is left out', () => {
  const dataset = plain(() => 1, 3)
  const text = serializeProject(projectOf({ ...dataset, derivation: DATASETS.places.derivation }))
  expect(parseProject(text).periods[0].dataset).toEqual(dataset)
})

test('a matrix that would not open again is not written', () => {
  expect(() => serializeProject(projectOf(plain((r) => (r === 5 ? -1 : 1))))).toThrow('a dissimilarity of -1')
})

test.each([
  ['dissimilarity.edits[0], expected two items', 'places', (stored) => stored.dissimilarity.edits.push([3, N, 1])],
  ['edits[0][2], expected null or a number', 'nothing', (stored) => stored.dissimilarity.edits.push([3, 1, -1])],
  ['expected at most 5000 rows', 'nothing', (stored) => (stored.dissimilarity.items = 1e9)],
  ['sameAs, expected an earlier matrix', 'nothing', (stored) => (stored.dissimilarity = { sameAs: 0 })],
  ['derivation, its parts do not fit', 'neighbours', (stored) => stored.derivation.basis.links.push(N, 0)],
  ['derivation, its parts do not fit', 'features', (stored) => stored.derivation.basis.features.pop()],
  [
    'derivation.basis.features[1], expected a number',
    'features',
    (stored) => (stored.derivation.basis.features[1] = null),
  ],
  [`a sound derivation of ${N} items`, 'places', (stored) => stored.derivation.entries.pop()],
  ['dissimilarity[9], expected 9 packed numbers', 'plain', (stored) => (stored.dissimilarity[9] += 'A')],
  [
    'dissimilarity[9], expected 9 packed numbers',
    'plain',
    (stored) => (stored.dissimilarity[9] = `é${stored.dissimilarity[9].slice(1)}`),
  ],
])('a damaged file is refused: %s', (reason, name, damage) => {
  const file = JSON.parse(serializeProject(projectOf(DATASETS[name] ?? plain(() => random.next()))))
  damage(file.periods[0].dataset)
  expect(() => parseProject(JSON.stringify(file))).toThrow(reason)
})

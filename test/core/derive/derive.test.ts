import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { deriveFromFeatures, deriveFromLinks, deriveFromPlaces } from '@core/derive/derive'
import { FEATURE_DISTANCES } from '@core/model/derivation'
import { angleOf, cosineOfDegrees, sineOfDegrees } from '@core/model/portable-math'
import { Random } from '@main/solver/problem/random'

const RADIANS = Math.PI / 180

test('the portable functions agree with the built-in ones', () => {
  for (let degrees = -360; degrees <= 360; degrees += 0.375) {
    const [sine, cosine] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)]
    expect(sineOfDegrees(degrees)).toBeCloseTo(sine, 14)
    expect(cosineOfDegrees(degrees)).toBeCloseTo(cosine, 14)
    expect(angleOf(3 * sine, 3 * cosine)).toBeCloseTo(Math.atan2(Math.abs(sine), cosine), 14)
  }
})

test('great circles are right for the same place, a quarter turn, antipodes and the date line', () => {
  const places = [
    [0, 0],
    [0, 0],
    [90, 10],
    [0, 180],
    [0, -179],
  ].map(([lat, lon]) => ({ lat, lon }))
  const { dissimilarity } = deriveFromPlaces(places)
  expect([...dissimilarity.slice(0, 4), dissimilarity[3 * 5 + 4]]).toEqual([
    0, 0, 10007.557221, 20015.114442, 111.19508,
  ])
})

test.each([0.01, 0.04, 0.6])('hops are the shortest paths where %f of the pairs are linked', (density) => {
  const [random, n] = [new Random(1), 70]
  const items = [...Array(n).keys()]
  const links = items.flatMap((a) => items.filter(() => random.next() < density / 2).map((b) => [a, b]))
  const shortest = items.map((a) => items.map((b) => (a === b ? 0 : Infinity)))
  for (const [a, b] of links) if (a !== b) shortest[a][b] = shortest[b][a] = 1
  for (const via of items)
    for (const row of shortest) for (const b of items) row[b] = Math.min(row[b], row[via] + shortest[via][b])
  const { dissimilarity, beyond, islands } = deriveFromLinks(n, links)
  expect(beyond).toBe(1 + Math.max(...shortest.flat().filter(Number.isFinite)))
  expect([...dissimilarity]).toEqual(shortest.flat().map((hops) => Math.min(hops, beyond)))
  expect(islands).toHaveLength(n - Math.max(...shortest.map((row) => row.filter(Number.isFinite).length)))
})

test('the formulas give the bits that saved projects rely on', () => {
  const figure = (item, at) => (((item + 3) * (at + 7) * 7919) % 1009) / 7
  const items = Array.from({ length: 60 }, (_, item) =>
    [0, 1, 2, 3].map((at) => (item % 9 === at ? NaN : figure(item, at))),
  )
  const matrices = [
    deriveFromPlaces(items.map((_, item) => ({ lat: figure(item, 0) - 72, lon: 2 * figure(item, 1) - 144 }))),
    ...FEATURE_DISTANCES.map((distance) => deriveFromFeatures(items, distance)),
  ]
  const digests = matrices.map(({ dissimilarity }) =>
    createHash('sha256').update(dissimilarity.join()).digest('hex').slice(0, 8),
  )
  expect(digests).toMatchInlineSnapshot(`
    [
      "ba90e2b9",
      "fb9d3562",
      "e6da5af2",
      "16a0c864",
      "3de5df38",
      "90941192",
    ]
  `)
})

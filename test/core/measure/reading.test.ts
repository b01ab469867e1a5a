import { describe, expect, test } from 'vitest'
import { bordersOf, lostNeighbours, strangestBorders } from '@core/measure/borders'
import { fitDistances } from '@core/measure/kappa'
import { measureMap } from '@core/measure/metrics'
import { isHops, nearestItems, nearPairs } from '@core/measure/nearness'
import { strangeness } from '@core/measure/strangeness'
import { LINKAGES } from '@core/model/settings'
import { Random } from '@main/solver/problem/random'
import { datasetOf, randomDataset, randomMap } from '../../support/generate'
import {
  errorByDefinition,
  hopsByDefinition,
  nearPairsByDefinition,
  readingByDefinition,
  strangenessByDefinition,
} from '../../support/reference-reading'

const mapOf = (...rows) => ({ rows: rows.length, cols: rows[0].length, cells: Int16Array.from(rows.flat()) })

const DELTAS = {
  distances: (random) => random.next(),
  'missing pairs': (random) => (random.next() < 0.5 ? NaN : random.next()),
  hops: (random) => [1, 2, 2, 3, NaN][random.below(5)],
  'ties and zeros': (random) => random.below(3) / 2,
  'all equal': () => 2.5,
  'no dissimilarities': () => NaN,
}

function randomCase(seed, deltaOf) {
  const random = new Random(seed)
  const n = seed < 6 ? 1 + (seed % 3) : 4 + random.below(8)
  const each = (make) => Array.from({ length: n }, make)
  const names = () => each(() => ['', 'a', 'a', 'b', 'b'][random.below(5)])
  const dataset = {
    ...datasetOf(
      each(() => Math.exp(4 * random.next())),
      () => deltaOf(random),
    ),
    places: seed % 5 ? each(() => ({ lat: 20 * random.below(8) - 70, lon: 50 * random.below(8) - 175 })) : null,
    groups: seed % 4 ? names() : null,
    subgroups: [names(), names()],
  }
  const size = { rows: 4 + random.below(4), cols: 4 + random.below(4) }
  // A draft has scattered regions, vacant cells, cells outside, and no region at all for its last item.
  const draft = { ...size, cells: Int16Array.from({ length: size.rows * size.cols }, () => random.below(n + 1) - 2) }
  return { dataset, map: seed % 2 ? draft : randomMap(random, n, size) }
}

describe.each(Object.entries(DELTAS))('with %s', (_, deltaOf) => {
  const cases = Array.from({ length: 30 }, (_, seed) => ({ seed, ...randomCase(seed, deltaOf) }))

  test('every measure is that of its definition, for maps and for drafts', () => {
    for (const { seed, dataset, map } of cases) {
      const measured = measureMap(dataset, map, LINKAGES[seed % 3])
      for (const [name, value] of Object.entries(readingByDefinition(dataset, map, LINKAGES[seed % 3]))) {
        expect(measured[name] === null, `${name}, seed ${seed}`).toBe(value === null)
        if (value !== null) expect(measured[name], `${name}, seed ${seed}`).toBeCloseTo(value, 9)
      }
    }
  })

  test('the lists agree with the definitions and with the measures', () => {
    for (const { dataset, map } of cases) {
      const near = nearPairsByDefinition(dataset)
      expect(isHops(dataset)).toBe(hopsByDefinition(dataset))
      expect([...nearPairs(dataset)]).toEqual(near.flat())

      const touching = bordersOf(map, dataset.labels.length).map(({ r, s }) => `${r},${s}`)
      const lost = near.filter(
        (pair) => pair.every((item) => map.cells.includes(item)) && !touching.includes(`${pair}`),
      )
      lost.sort((a, b) => dataset.weights[b[0]] * dataset.weights[b[1]] - dataset.weights[a[0]] * dataset.weights[a[1]])
      const { nearCount, lostCount, pairs } = lostNeighbours(dataset, map, 4)
      expect([lostCount, pairs.map(({ r, s }) => [r, s])]).toEqual([lost.length, lost.slice(0, 4)])
      if (nearCount) expect(1 - lostCount / nearCount).toBeCloseTo(measureMap(dataset, map, 'average').neighboursKept)

      for (const border of strangestBorders(dataset, map)) {
        expect(near).not.toContainEqual([border.r, border.s])
        expect(border.strangeness).toBeCloseTo(strangenessByDefinition(dataset, border.r, border.s), 12)
        expect(strangeness(dataset, border.s, border.r)).toBeCloseTo(border.strangeness, 12)
      }
    }
  })
})

test('a chain of four on a 2×2 grid has the figures worked out by hand', () => {
  const chain = datasetOf([1, 1, 1, 1], (r, s) => r - s)
  const map = mapOf([0, 1], [2, 3])
  expect(measureMap(chain, map, 'average')).toMatchObject({
    neighboursKept: 2 / 3,
    topologyError: 3 / 5,
    borderError: 0.25,
  })
  expect(lostNeighbours(chain, map)).toEqual({ nearCount: 3, lostCount: 1, pairs: [{ r: 2, s: 1 }] })
  expect(strangestBorders(chain, mapOf([0, 3, 1, 2])).map(({ r, s }) => [r, s])).toEqual([
    [3, 0],
    [3, 1],
  ])
})

test("an item's true nearest are its neighbours for hops, and otherwise three with their ties", () => {
  const along = (...at) =>
    datasetOf(
      at.map(() => 1),
      (r, s) => Math.abs(at[r] - at[s]),
    )
  expect(nearestItems(along(0, 1, 2, 3, 4, 9), 2)).toEqual([1, 3])
  expect(nearestItems(along(0, 1, 2, 3, 4, 9), 5)).toEqual([4, 3, 2])
  expect(nearestItems(along(0, 0.5, 1, 1.5, 2, 9), 2)).toEqual([1, 3, 0, 4])
  expect(
    nearestItems(
      datasetOf([1, 1], () => NaN),
      0,
    ),
  ).toEqual([])
})

describe('where κ is bracketed from a sample', () => {
  const n = 120
  const pairsOf = (distances, deltas, factors) =>
    [...distances.keys()]
      .filter((pair) => pair % n < Math.floor(pair / n) && deltas[pair] >= 0)
      .map((pair) => ({
        d: distances[pair],
        delta: deltas[pair],
        weight: factors[pair % n] * factors[Math.floor(pair / n)],
      }))
  const ones = Array(n).fill(1)

  test.each(Object.entries(DELTAS).slice(0, -1))('the error is exact with %s', (_, deltaOf) => {
    const random = new Random(3)
    const { dissimilarity, weights } = datasetOf(randomDataset(random, n).weights, () => deltaOf(random))
    const distances = datasetOf(ones, () => 1 + random.below(9)).dissimilarity
    expect(fitDistances(distances, dissimilarity, n, n, Float64Array.from(weights)).distanceError).toBeCloseTo(
      errorByDefinition(pairsOf(distances, dissimilarity, weights)),
      9,
    )
  })

  test('one pair that outweighs all others decides κ, in the sample or not', () => {
    const random = new Random(4)
    const distances = datasetOf(ones, () => 1 + random.next()).dissimilarity
    for (let heavy = 1; heavy < 12; heavy++) {
      const { dissimilarity } = datasetOf(ones, (r, s) => (r === heavy && s === 0 ? 1e9 : 1))
      expect(fitDistances(distances, dissimilarity, n).kappa).toBe(distances[heavy * n] / 1e9)
    }
  })
})

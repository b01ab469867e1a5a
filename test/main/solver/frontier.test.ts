import { expect, test } from 'vitest'
import { alphaLadder, nonDominated, traceFrontier } from '@main/solver/frontier'
import { Random } from '@main/solver/problem/random'
import { randomDataset, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'
import { faultsOf, metricsByDefinition } from '../../support/reference'

const dataset = randomDataset(new Random(1), 7)
const pins = [{ label: 'item 2', row: 3, col: 3, kind: 'lock' }]
const request = { ...requestOf(dataset, { grid: { rows: 12, cols: 12 }, effort: 0.05 }, { pins }), points: 4 }

test('just the points that no other beats or equals are kept, by rising area error', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed)
    const all = Array.from({ length: 8 }, () => ({ areaError: random.below(5), distanceError: random.below(5) }))
    const beats = (a, b) =>
      a.areaError <= b.areaError &&
      a.distanceError <= b.distanceError &&
      a.areaError + a.distanceError < b.areaError + b.distanceError
    const unbeaten = all.filter((point) => !all.some((other) => beats(other, point)))
    const expected = [0, 1, 2, 3, 4].flatMap((area) => unbeaten.find(({ areaError }) => areaError === area) ?? [])
    expect(nonDominated(all.map((metrics) => ({ metrics }))).map(({ metrics }) => metrics)).toEqual(expected)
  }
})

test('α rises from the floor to the largest, and is tried once where the two are the same', () => {
  expect(alphaLadder(1, 10, 4)).toEqual([1, 2, 5, 10])
  expect(alphaLadder(1, 1, 4)).toEqual([1])
})

test('the curve starts at the floor and trades one error for the other, with valid maps', async () => {
  const { points, stopped } = await traceFrontier({ ...request, maxAlpha: 0.3 }, inlinePool())
  const errors = points.map(({ map }) => metricsByDefinition(dataset, map))
  expect(stopped).toBe(false)
  expect(points.length).toBeGreaterThan(2)
  expect(errors[0].areaError).toBeCloseTo(points[0].metrics.areaFloor, 9)
  expect(errors.at(-1).areaError).toBeLessThanOrEqual(0.3)
  errors.slice(1).forEach((point, before) => {
    expect(point.areaError).toBeGreaterThan(errors[before].areaError)
    expect(point.distanceError).toBeLessThan(errors[before].distanceError)
  })
  for (const { map } of points) expect(faultsOf(map, dataset.labels, { pins })).toEqual([])
})

test('a stop keeps the points so far', async () => {
  const stop = new AbortController()
  const onProgress = ({ point }) => point === 1 && stop.abort()
  const { points, stopped } = await traceFrontier(request, inlinePool(), { signal: stop.signal, onProgress })
  expect(stopped).toBe(true)
  expect(points).toHaveLength(1)
})

test('a largest α below the floor is refused', async () => {
  await expect(traceFrontier({ ...request, maxAlpha: 0 }, inlinePool())).rejects.toThrow(/below the area floor/)
})

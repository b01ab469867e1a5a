import { describe, expect, test } from 'vitest'
import { cellCounts, resampleMap } from '@core/model/map'
import { makeStage } from '@core/model/schedule'
import { LINKAGES } from '@core/model/settings'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { datasetOf, randomDataset, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'
import { faultsOf, metricsByDefinition, regionCells } from '../../support/reference'

const square = (side) => ({ rows: side, cols: side })
const run = (dataset, settings, more) => solve(requestOf(dataset, settings, more), inlinePool())
const sample = randomDataset(new Random(1), 10)

test.each([
  ['compact', 1.12, 1.7],
  ['balanced', 1.25, 2.2],
  ['fit', Infinity, Infinity],
])('%s keeps its limits of area and shape, and reports true figures', async (preset, mean, worst) => {
  for (let seed = 0; seed < 4; seed++) {
    const random = new Random(seed)
    const dataset = randomDataset(random, 4 + random.below(16), seed % 2 ? 0.2 : 0)
    const grid = { rows: 16 + random.below(8), cols: 16 + random.below(8) }
    const linkage = LINKAGES[seed % 3]
    const { map, metrics, run: record } = await run(dataset, { preset, grid, linkage, seed, effort: 0.1 })
    expect(faultsOf(map, dataset.labels)).toEqual([])
    const counted = metricsByDefinition(dataset, map, linkage)
    for (const figure in counted) expect(metrics[figure]).toBeCloseTo(counted[figure], 9)
    expect(counted.areaError).toBeLessThanOrEqual(metrics.areaFloor + 0.0025 + 1e-9)
    expect(counted.meanShape).toBeLessThanOrEqual(mean)
    expect(counted.worstShape).toBeLessThanOrEqual(worst)
    expect(record.notices).toEqual([])
  }
})

test.each([
  ['one item', datasetOf([3], () => 0)],
  ['two items', datasetOf([1, 2], () => 5)],
  ['equal weights and dissimilarities', datasetOf(Array(7).fill(1), () => 1)],
  ['all dissimilarities zero', datasetOf([1, 2, 3, 4], () => 0)],
  ['no dissimilarity at all', datasetOf([1, 2, 3, 4], () => NaN)],
  ['an item with 99 % of the weight', datasetOf([990, 3, 3, 2, 1, 1], (r, s) => r + s)],
  ['huge and tiny units', datasetOf([1e-200, 2e-200, 3e-200], (r, s) => 1e200 * (r + s))],
])('%s give a valid map within the limits', async (_, dataset) => {
  const { map, metrics, run: record } = await run(dataset, { grid: square(20), effort: 0.2 })
  expect(faultsOf(map, dataset.labels)).toEqual([])
  expect(Object.values(metrics).filter(Number.isNaN)).toEqual([])
  expect(record.notices).toEqual([])
})

test.each([square(1), { rows: 1, cols: 9 }, { rows: 9, cols: 1 }, square(3)])(
  'a %o grid takes an item for each cell',
  async (grid) => {
    const dataset = randomDataset(new Random(2), grid.rows * grid.cols)
    expect(faultsOf((await run(dataset, { grid })).map, dataset.labels)).toEqual([])
  },
)

test('items that lie in a lattice come out as that lattice', async () => {
  const dataset = datasetOf(
    Array(9).fill(1),
    (r, s) => Math.abs((r % 3) - (s % 3)) + Math.abs(Math.floor(r / 3) - Math.floor(s / 3)),
  )
  expect((await run(dataset, { grid: square(3) })).metrics.objective).toBe(0)
})

describe.each(LINKAGES)('%s linkage', (linkage) => {
  test('is what the search optimises', async () => {
    const errors = {}
    for (const optimised of LINKAGES) {
      const { map } = await run(sample, { grid: square(16), linkage: optimised, preset: 'fit', effort: 0.1 })
      errors[optimised] = metricsByDefinition(sample, map, linkage).distanceError
    }
    expect(errors[linkage]).toBe(Math.min(...Object.values(errors)))
  })
})

test('the map depends on the seed, and not on the number of workers', async () => {
  const request = requestOf(sample, { grid: square(16), effort: 0.1 })
  const [one, three] = await Promise.all([1, 3].map((size) => solve(request, inlinePool(size))))
  expect(three.map).toEqual(one.map)
  expect((await run(sample, { ...request.settings, seed: 2 })).map).not.toEqual(one.map)
})

test('a run reports each stage, and HiGHS takes part', async () => {
  const { run: record, stageMaps, map } = await run(sample, { grid: square(16) })
  expect(record.stages.map(({ kind }) => kind)).toEqual(['layout', 'anneal', 'lns'])
  expect(record.stages[2].repairs.solved).toBeGreaterThan(0)
  expect(stageMaps.at(-1)).toEqual(map)
})

test('a looser α buys a better fit, and is kept to', async () => {
  const [tight, loose] = await Promise.all(
    [null, 0.2].map((alpha) => run(sample, { grid: square(16), alpha, effort: 0.1 })),
  )
  expect(loose.metrics.areaError).toBeGreaterThan(0.1)
  expect(loose.metrics.areaError).toBeLessThanOrEqual(0.2)
  expect(loose.metrics.distanceError).toBeLessThan(tight.metrics.distanceError)
})

test('the β-model gives up area only as far as β needs', async () => {
  const settings = { grid: square(16), effort: 0.1, objective: 'distance' }
  const easy = await run(sample, { ...settings, beta: 1e6 })
  expect(easy.metrics.areaError).toBeLessThanOrEqual(easy.metrics.areaFloor + 1e-9)
  const beta = 0.7 * (await run(sample, settings)).metrics.objective
  const hard = await run(sample, { ...settings, beta })
  expect(hard.metrics.objective).toBeLessThanOrEqual(beta)
  expect(hard.metrics.areaError).toBeGreaterThan(easy.metrics.areaError)
  expect((await run(sample, { ...settings, beta: 0 })).run.notices[0]).toMatch(/above β = 0/)
})

test('stages with no iterations embed the map as it is, and a factor applies to the previous α', async () => {
  const grid = { rows: 12, cols: 24 }
  const stages = [
    makeStage('layout', { rows: 6, cols: 8 }, { bound: { value: 0.5, relative: false } }),
    makeStage('lns', grid, { iterations: 0, bound: { value: 0.8, relative: true } }),
  ]
  const { map, stageMaps, run: record } = await run(sample, { grid, stages })
  expect(map).toEqual(resampleMap(stageMaps[0], grid))
  expect(record.stages.map(({ bound }) => bound)).toEqual([0.5, 0.4])
})

test('a map of places has north up and east to the right', async () => {
  const places = [
    [60, 179],
    [60, -171],
    [50, 179],
    [50, -171],
    [55, -176],
  ].map(([lat, lon]) => ({ lat, lon }))
  const east = [0, 6, 0, 6, 3]
  const dataset = {
    ...datasetOf([1, 1, 1, 1, 1], (r, s) => Math.hypot(places[r].lat - places[s].lat, east[r] - east[s])),
    places,
  }
  for (let seed = 0; seed < 4; seed++) {
    const { map } = await run(dataset, { grid: square(10), seed })
    const counts = cellCounts(map, 5)
    const [nw, ne, sw, se] = regionCells(map, 5).map((cells, item) =>
      [0, 1].map((axis) => cells.reduce((sum, cell) => sum + cell[axis], 0) / counts[item]),
    )
    expect([nw[0] + ne[0] < sw[0] + se[0], nw[1] + sw[1] < ne[1] + se[1]]).toEqual([true, true])
  }
})

test.each([
  [{ grid: square(3) }, /10 items do not fit in the 9 cells of a 3×3 grid/],
  [{ grid: square(501) }, /past the limit of 250,000 cells/],
  [{ grid: square(5), alpha: 0.001 }, /α = 0.001 is below the area floor of 0\.\d+/],
  [{ stages: [makeStage('lns', square(40))] }, /Stage 1 of the schedule: The first stage must make a map/],
])('an impossible request is refused: %#', async (settings, message) => {
  await expect(run(sample, settings)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  })
})

test.each([120, 127])('a grid of %i is searched on a coarser one, and fits as well as a small grid', async (side) => {
  const dataset = randomDataset(new Random(4), 8)
  const [small, fine] = await Promise.all(
    [40, side].map((rows) => solve(requestOf(dataset, { grid: { rows, cols: rows }, effort: 0.1 }), inlinePool())),
  )
  expect(fine.run.stages[0].grid.rows).toBeLessThan(50)
  expect(fine.map.rows).toBe(side)
  expect(fine.run.notices).toEqual([])
  expect(fine.metrics.distanceError).toBeLessThan(1.15 * small.metrics.distanceError)
})

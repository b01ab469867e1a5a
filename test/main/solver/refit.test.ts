import { beforeAll, expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { solveSeries } from '@main/solver/series'
import { solve } from '@main/solver/solve'
import { solverTasks } from '@main/solver/steps/tasks'
import { assess, isBetter } from '@main/solver/objective/assess'
import { datasetOf, pinsFrom, problemOf, randomDataset, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'
import { faultsOf, linkageByDefinition, regionCells } from '../../support/reference'

const grid = { rows: 20, cols: 20 }
const all = randomDataset(new Random(5), 16)
/** Some of the items, in the given order, with their weights changed by `factor`. */
const part = (items, factor = () => 1) => ({
  ...datasetOf(
    items.map((item) => all.weights[item] * factor()),
    (r, s) => all.dissimilarity[items[r] * 16 + items[s]],
  ),
  labels: items.map((item) => all.labels[item]),
})
const first = part([...Array(12).keys()])
const run = (dataset, settings, more) =>
  solve(requestOf(dataset, { grid, effort: 0.05, ...settings }, more), inlinePool())
const withinAlpha = ({ areaError, areaFloor }) => areaError <= areaFloor + 0.0025 + 1e-9

let map
beforeAll(async () => (map = { ...(await run(first, { effort: 0.5 })).map, labels: first.labels }))

test('with weights changed by up to a tenth, most cells keep their item and the areas are right', async () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = new Random(seed)
    const dataset = part(random.shuffle([...Array(12).keys()]), () => 0.9 + 0.2 * random.next())
    const refit = await run(dataset, { seed }, { start: { mode: 'refit', map } })
    expect(faultsOf(refit.map, dataset.labels)).toEqual([])
    expect(withinAlpha(refit.metrics)).toBe(true)
    const kept =
      refit.map.cells.filter((item, cell) => dataset.labels[item] === map.labels[map.cells[cell]]).length / 400
    expect(refit.run.kept).toBe(kept)
    expect(kept).toBeGreaterThanOrEqual(0.85)
  }
})

test('items may come and go at random, on another grid too, while locks hold', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const random = new Random(seed)
    const dataset = part(random.shuffle([...Array(16).keys()]).slice(random.below(8)), () => 0.5 + random.next())
    const moved = seed % 3 === 0
    const pins = moved
      ? []
      : pinsFrom(random, map, map.labels).filter(({ label, kind }) => kind === 'lock' && dataset.labels.includes(label))
    const refit = await run(
      dataset,
      { seed, effort: 0.02, ...(moved && { grid: { rows: 17, cols: 26 } }) },
      { pins, start: { mode: 'refit', map } },
    )
    expect(faultsOf(refit.map, dataset.labels, { pins }), `seed ${seed}`).toEqual([])
    if (!pins.length) expect(withinAlpha(refit.metrics), `seed ${seed}`).toBe(true)
  }
})

test('a newcomer grows beside the item that it is like', async () => {
  // On a lattice each item has one right place. In other data, an outlier's twin may fit as well on the far side.
  const lattice = (places) =>
    datasetOf(
      places.map(() => 1),
      (r, s) => Math.abs((places[r] % 4) - (places[s] % 4)) + Math.abs((places[r] >> 2) - (places[s] >> 2)),
    )
  const places = [...Array(12).keys()]
  const start = { mode: 'refit', map: { ...(await run(lattice(places))).map, labels: lattice(places).labels } }
  for (const like of [0, 1, 4, 6, 11]) {
    const regions = regionCells((await run(lattice([...places, like]), {}, { start })).map, 13)
    expect(linkageByDefinition(regions[12], regions[like], 'single'), `twin of ${like}`).toBe(1)
  }
})

test('one control trades staying put against fit', async () => {
  const dataset = { ...randomDataset(new Random(9), 12), weights: first.weights }
  const [free, firm] = await Promise.all(
    [0, 1].map((stay) => run(dataset, { stay }, { start: { mode: 'refit', map } })),
  )
  expect(firm.run.kept).toBeGreaterThan(0.95)
  expect(free.metrics.distanceError).toBeLessThan(0.7 * firm.metrics.distanceError)
})

test('improving never makes a map worse, and in an area changes nothing outside it', async () => {
  const problem = problemOf(requestOf(first, { grid }))
  const area = [...map.cells.keys()].filter((cell) => cell % 20 < 11)
  for (const selected of [null, area]) {
    const improved = await run(first, { seed: 7 }, { start: { mode: 'improve', map, area: selected } })
    expect(isBetter(assess(problem, map), assess(problem, improved.map))).toBe(false)
    if (selected)
      expect(improved.map.cells.filter((item, cell) => cell % 20 >= 11 && item !== map.cells[cell])).toHaveLength(0)
  }
})

test('a quick run follows a seed that has moved', async () => {
  const item = map.cells[0]
  const pins = [{ label: first.labels[item], row: 18, col: 18, kind: 'seed' }]
  const moved = await run(first, { effort: 1 }, { pins, quick: true, start: { mode: 'improve', map, area: null } })
  expect(Math.max(...regionCells(moved.map, 12)[item].map(([row, col]) => row + col))).toBeGreaterThan(32)
})

test('repair leaves a valid map alone, and mends a painted one', () => {
  const repair = (cells) =>
    solverTasks.repair(requestOf(first, { grid }, { start: { mode: 'improve', map: { ...map, cells }, area: null } }))
      .map
  expect(repair(map.cells).cells).toEqual(map.cells)
  expect(faultsOf(repair(map.cells.slice().fill(3, 180, 200)), first.labels)).toEqual([])
})

test('a series has a map for each period, each like its neighbour, and a pin rests while its item is away', async () => {
  const periods = [part([0, 1, 2, 3, 4, 5]), part([0, 1, 2, 3, 4, 5, 6]), part([1, 2, 3, 4, 5, 6])].map(
    (dataset, at) => ({ name: `${at}`, dataset }),
  )
  const pins = [{ label: 'item 0', row: 0, col: 0, kind: 'lock' }]
  const results = await solveSeries({ ...requestOf(first, { grid }, { pins }), periods }, inlinePool())
  results.forEach((result, at) => expect(faultsOf(result.map, periods[at].dataset.labels, { pins })).toEqual([]))
  expect(results.map(({ run: record }) => record.mode)).toEqual(['refit', 'fresh', 'refit'])
  for (const at of [0, 2]) expect(results[at].run.kept).toBeGreaterThan(0.5)
})

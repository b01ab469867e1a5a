import { expect, test } from 'vitest'
import { unmetPlaces } from '@core/check/places'
import { centreOf } from '@core/check/places'
import { regionsOf } from '@core/model/map'
import { largestPiece } from '@core/model/pieces'
import { gridOf } from '@core/model/rasterise'
import { makeStage } from '@core/model/schedule'
import { loadExample } from '@main/import/examples'
import { Random } from '@main/solver/problem/random'
import { solveSeries } from '@main/solver/series'
import { solve } from '@main/solver/solve'
import { drawnPins } from '../../support/drawn-pins'
import { datasetOf, pinsFrom, randomDataset, randomOutline, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'
import { faultsOf } from '../../support/reference'

const run = (dataset, settings, more) =>
  solve(requestOf(dataset, { keepGroups: true, ...settings }, more), inlinePool())

/** Three levels of groups that have nothing to do with the dissimilarities. Some items have none, or stop early. */
function nested(random, n) {
  const level = (count) => Array.from({ length: n }, () => (random.next() < 0.1 ? '' : `g${random.below(count)}`))
  return { ...randomDataset(random, n), groups: level(3), subgroups: [level(2), level(2)] }
}

/** The paths of the groups that are in pieces, by a flood fill of their cells. */
function parted({ groups, subgroups = [] }, { cols, cells }) {
  const paths = groups.map((_, item) => [groups, ...subgroups].map((names) => names[item]))
  const all = paths.flatMap((path) =>
    path.flatMap((_, level) => (path.slice(0, level + 1).includes('') ? [] : path.slice(0, level + 1).join('/'))),
  )
  return [...new Set(all)].filter((group) => {
    const own = new Set(
      [...cells.keys()].filter(
        (cell) => cells[cell] >= 0 && `${paths[cells[cell]].join('/')}/`.startsWith(`${group}/`),
      ),
    )
    const reached = new Set([...own].slice(0, 1))
    for (const cell of reached)
      for (const next of [cell - cols, cell + cols, cell % cols ? cell - 1 : -1, (cell + 1) % cols ? cell + 1 : -1])
        if (own.has(next)) reached.add(next)
    return reached.size < own.size
  })
}

test('every group is whole at every level and in every stage, with outlines, pins and refits', async () => {
  for (let seed = 0; seed < 24; seed++) {
    const random = new Random(seed)
    const dataset = nested(random, 10 + random.below(30))
    const { labels } = dataset
    const grid = { rows: 20 + random.below(10), cols: 20 + random.below(10) }
    const outline = largestPiece(
      gridOf(
        grid,
        [null, { kind: 'circle' }, { kind: 'hemicycle' }][seed % 4] ?? (seed % 4 ? randomOutline(random, 0.3) : null),
      ),
    )
    const settings = { grid, seed, objective: seed % 3 ? 'readable' : 'distance' }
    const fresh = await run(dataset, settings, { outline })
    const pinned = new Set(random.shuffle([...labels]).slice(0, 6))
    const pins = pinsFrom(random, fresh.map, labels).filter(({ label }) => pinned.has(label))
    const again = await run(dataset, { ...settings, seed: seed + 100 }, { outline, pins })
    const changed = { ...nested(random, labels.length), dissimilarity: dataset.dissimilarity }
    const refit = await run(changed, settings, { outline, start: { mode: 'refit', map: { ...fresh.map, labels } } })
    for (const [result, data, held] of [
      [fresh, dataset, []],
      [again, dataset, pins],
      [refit, changed, []],
    ])
      for (const map of result.stageMaps) {
        expect(faultsOf(map, labels, { inside: outline.grid.inside, pins: held }), `seed ${seed}`).toEqual([])
        expect(parted(data, map), `seed ${seed}`).toEqual([])
      }
    for (const { metrics } of [fresh, refit])
      expect(metrics.areaError, `seed ${seed}`).toBeLessThanOrEqual(metrics.areaFloor + 0.0025 + 1e-9)
  }
})

test('without the switch, groups change nothing', async () => {
  const dataset = nested(new Random(1), 20)
  const [grouped, plain] = await Promise.all(
    [dataset, { ...dataset, groups: null, subgroups: [] }].map((data) => run(data, { keepGroups: false })),
  )
  expect(grouped.map).toEqual(plain.map)
  expect(parted(dataset, grouped.map)).not.toEqual([])
})

test("the paper's stages, coarser grids and a series keep them too", async () => {
  const dataset = nested(new Random(2), 9)
  const grid = { rows: 16, cols: 16 }
  const stages = [
    makeStage('seed', { rows: 8, cols: 8 }, { model: 'beta', budget: 1 }),
    makeStage('lns', grid, { iterations: 6, mu: 2 }),
  ]
  const periods = [dataset, { ...dataset, weights: [...dataset.weights].reverse() }].map((data, at) => ({
    name: `${at}`,
    dataset: data,
  }))
  const results = [
    await run(dataset, { grid, preset: 'paper', stages: [makeStage('layout', stages[0].grid), stages[1]], effort: 1 }),
    ...(await solveSeries({ ...requestOf(dataset, { grid, keepGroups: true }), periods }, inlinePool())),
  ]
  expect(results[0].run.stages[1].repairs.kept).toBeGreaterThan(0)
  for (const map of results.flatMap(({ stageMaps }) => stageMaps)) expect(parted(dataset, map)).toEqual([])
})

test('the exact model finds the best map among those with whole groups', async () => {
  // The data wants the order a, b, c, but a and c are a group.
  const dataset = { ...datasetOf([1, 1, 1], (r, s) => r - s), groups: ['x', '', 'x'] }
  const grid = { rows: 1, cols: 3 }
  const { map, run: record } = await run(dataset, {
    grid,
    linkage: 'single',
    stages: [makeStage('layout', grid), makeStage('exact', grid, { budget: 99 })],
  })
  expect(map.cells[1]).not.toBe(1)
  expect(record.stages[1].proof.optimal).toBe(true)
  expect(record.notices).toEqual([])
})

test('a placed item takes its group along', async () => {
  const dataset = nested(new Random(3), 24)
  const grid = { rows: 30, cols: 30 }
  const { map } = await run(dataset, { grid })
  const item = [...map.cells].find((owner) => dataset.groups[owner])
  const pins = [{ label: dataset.labels[item], row: 25, col: 25, kind: 'place' }]
  const moved = await run(
    dataset,
    { grid, effort: 1 },
    { pins, quick: true, start: { mode: 'improve', map: { ...map, labels: dataset.labels }, area: null } },
  )
  expect(parted(dataset, moved.map)).toEqual([])
  expect(unmetPlaces(moved.map, dataset.labels, pins)).toEqual([])
  expect(moved.metrics.areaError).toBeLessThanOrEqual(moved.metrics.areaFloor + 0.0025)
})

test('weights and groups alone make a compact map', async () => {
  const dataset = nested(new Random(4), 60)
  const { map, metrics } = await run(
    { ...dataset, ...datasetOf(dataset.weights, () => NaN), groups: dataset.groups },
    { effort: 0.1 },
  )
  expect(parted(dataset, map)).toEqual([])
  expect(metrics.weightedShape).toBeLessThan(1.1)
  expect(metrics.weightedError).toBeNull()
})

test.each([
  ['a wall', 'a.b.c ..b.. ..b..', /"x" cannot be one piece: the locks of "b" part "a" at \(row 1, column 1\) from "c"/],
  [
    'groups that must cross',
    'a...b ..... ..... d...c',
    /No map was found that keeps the group "[xy]" in one piece with the pins of "[ab]" and "[cd]"/,
  ],
])('pins that would split a group are refused with the items at fault: %s', async (_, picture, message) => {
  const { grid, pins } = drawnPins(picture)
  const dataset = {
    ...datasetOf([1, 1, 1, 1], () => 1),
    labels: [...'abcd'],
    groups: picture.includes('d') ? [...'xyxy'] : ['x', '', 'x', ''],
  }
  await expect(run(dataset, { grid }, { pins })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  })
})

test('a group that is dragged by two of its members arrives whole, and does not stretch', async () => {
  const [{ dataset }] = (await loadExample('us-states')).periods
  const { labels } = dataset
  const { map } = await run(dataset, { effort: 0.2 })
  const members = [...labels.keys()].filter((item) => dataset.subgroups[0][item] === 'New England')
  const rowOf = (each, item) => centreOf(regionsOf(each, 48)[item], each).row
  const pins = ['Maine', 'Connecticut'].map((label) => {
    const { row, col } = centreOf(regionsOf(map, 48)[labels.indexOf(label)], map)
    return { label, row: Math.round(row) + 16, col: Math.round(col), kind: 'place' }
  })
  const start = { mode: 'improve', map: { ...map, labels }, area: null }
  const moved = await run(dataset, { effort: 1 }, { pins, quick: true, start })
  expect(parted(dataset, moved.map)).toEqual([])
  for (const item of members) expect(rowOf(moved.map, item) - rowOf(map, item), labels[item]).toBeGreaterThan(9)
})

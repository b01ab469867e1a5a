import { expect, test } from 'vitest'
import { InputError } from '@core/model/errors'
import { paperSchedule } from '@core/schedule/paper-preset'
import { exactSchedule } from '@core/schedule/presets'
import { makeStage } from '@core/model/schedule'
import { defaultSettings, LINKAGES } from '@core/model/settings'
import { loadExample } from '@main/import/examples'
import { assess } from '@main/solver/objective/assess'
import { cellDistance } from '@main/solver/milp/distance-field'
import { exactSize } from '@main/solver/exact/exact-stage'
import { formulate } from '@main/solver/lns/formulate'
import { incumbentOf } from '@main/solver/lns/incumbent'
import { optimise } from '@main/solver/lns/optimise'
import { runSeedStage } from '@main/solver/exact/seed-stage'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { seededStart } from '@main/solver/starts/seeded'
import { validMaps } from '../../../support/enumerate'
import { randomDataset, randomMap, requestOf } from '../../../support/generate'
import { inlinePool } from '../../../support/inline-pool'
import { faultsOf, metricsByDefinition } from '../../../support/reference'
import { publishedProblem, stageContext } from '../../../support/stage'

const square = (side) => ({ rows: side, cols: side })
const dataset = randomDataset(new Random(4), 3)
const everyMap = (map) => validMaps(map, 3, [...map.cells.keys()])

function exactRequest(settings, budget) {
  const request = requestOf(dataset, settings)
  const stages = exactSchedule(request.settings, 3).map((stage) => ({ ...stage, budget: budget ?? stage.budget }))
  return { ...request, settings: { ...request.settings, stages } }
}

test('the paper preset is section 4', () => {
  const stages = paperSchedule(defaultSettings(26), 26)
  const factor = (value) => ({ value, relative: true })
  expect(stages).toMatchObject([
    { kind: 'seed', grid: square(10), model: 'beta', bound: null },
    { kind: 'lns', grid: square(10), model: 'alpha', mu: 4, iterations: 100, bound: factor(1) },
    { kind: 'lns', grid: square(20), model: 'alpha', mu: 8, iterations: 50, bound: factor(0.85) },
    { kind: 'lns', grid: square(40), model: 'alpha', mu: 16, iterations: 25, bound: factor(0.95) },
  ])
})

test.each([
  [48, square(40), ['20x20', '20x20', '40x40']],
  [12, { rows: 30, cols: 45 }, ['10x15', '10x15', '30x45']],
  [12, square(37), ['37x37', '37x37', '37x37']],
])('for %i items on %j its grids are %j', (n, grid, sizes) => {
  const [, ...rounds] = paperSchedule({ ...defaultSettings(n), grid }, n)
  expect(rounds.map(({ grid }) => `${grid.rows}x${grid.cols}`)).toEqual(sizes)
})

test('a paper run tightens α by its factors, and keeps locks and the outline on every grid', async () => {
  const five = randomDataset(new Random(1), 5)
  const pins = [{ label: 'item 3', row: 21, col: 9, kind: 'lock' }]
  const request = requestOf(five, { preset: 'paper', effort: 0.02 }, { pins, outline: { kind: 'circle' } })
  const { map, run, stageMaps } = await solve(request, inlinePool())
  const first = run.stages[0].metrics.areaError
  expect(run.stages.map(({ bound }) => bound)).toEqual([
    null,
    ...[1, 0.85, 0.85 * 0.95].map((factor) => expect.closeTo(factor * first, 9)),
  ])
  expect(stageMaps.map(({ rows }) => rows)).toEqual([10, 10, 20, 40])
  expect(map.cells[0]).toBe(-1)
  for (const each of stageMaps) {
    const held = pins.map((pin) => ({
      ...pin,
      row: ((pin.row * each.rows) / 40) | 0,
      col: ((pin.col * each.cols) / 40) | 0,
    }))
    const inside = each.cells.map((owner) => Number(owner !== -1))
    expect(faultsOf(each, five.labels, { pins: held, inside })).toEqual([])
  }
})

test('whatever the seed, the seeds of the Dutch provinces are those of one embedding', async () => {
  const [{ dataset: provinces }] = (await loadExample('netherlands')).periods
  const problem = publishedProblem(provinces, { grid: square(10) })
  const cellsOf = ({ seeds }) => provinces.labels.map((_, item) => seeds.indexOf(item))
  const [first, ...others] = Array.from({ length: 20 }, (_, seed) =>
    cellsOf(seededStart(problem, new Random(seed, 0, 0))),
  )
  expect(first).not.toContain(-1)
  for (const cells of others) cells.forEach((cell, item) => expect(cellDistance(cell, first[item], 10)).toBeLessThan(3))
})

test('the seeded start has the least area error of the maps that hold the seeds', async () => {
  const start = { rows: 2, cols: 4, cells: Int16Array.of(0, 1, 2, 2, 2, 2, 2, 2) }
  const uneven = { ...dataset, weights: [4, 3, 1] }
  const seeds = [0, 1, 2].map((item) => ({ label: `item ${item}`, row: 0, col: item, kind: 'seed' }))
  const problem = publishedProblem(uneven, { grid: { rows: 2, cols: 4 }, model: 'beta' }, { pins: seeds })
  const { best, proof } = await runSeedStage(problem, makeStage('seed', start, { budget: 999 }), start, stageContext())
  const holds = ({ cells }) => [0, 1, 2].every((item) => cells[item] === item)
  const errors = (maps) => maps.map((map) => metricsByDefinition(uneven, map).areaError)
  const maps = everyMap(start)
  expect(holds(best.map)).toBe(true)
  expect(best.metrics.areaError).toBeCloseTo(Math.min(...errors(maps.filter(holds))), 9)
  expect(best.metrics.areaError).toBeGreaterThan(Math.min(...errors(maps)))
  expect(proof).toEqual({ optimal: true, gap: 0, approximate: false })
})

test('where the MILP of the seeded start is too large, repairs take its place', async () => {
  const start = randomMap(new Random(1), 3, square(11))
  const problem = publishedProblem(dataset, { grid: square(11), model: 'beta' })
  const { best, proof, notices } = await runSeedStage(
    problem,
    makeStage('seed', start, { mu: 1 }),
    start,
    stageContext(),
  )
  expect(proof).toBeNull()
  expect(notices).toEqual([expect.stringMatching(/too large to solve whole/)])
  expect(faultsOf(best.map, dataset.labels)).toEqual([])
  expect(best.metrics.areaError).toBeLessThan(assess(problem, start).metrics.areaError)
})

test.each(['single', 'complete'])('an exact run with %s linkage proves the true optimum', async (linkage) => {
  const { map, metrics, run } = await solve(
    exactRequest({ grid: { rows: 2, cols: 3 }, linkage, alpha: 0.5 }),
    inlinePool(),
  )
  const within = everyMap(map)
    .map((each) => metricsByDefinition(dataset, each, linkage))
    .filter(({ areaError }) => areaError <= 0.5)
  expect(metrics.objective).toBeCloseTo(Math.min(...within.map(({ objective }) => objective)), 9)
  expect(run.stages.at(-1).proof).toEqual({ optimal: true, gap: 0, approximate: false })
})

test('an exact run that is cut short gives its gap, and for the average linkage calls the proof approximate', async () => {
  const { run } = await solve(exactRequest({ grid: { rows: 3, cols: 4 } }, 1), inlinePool())
  const { proof } = run.stages.at(-1)
  expect(proof).toMatchObject({ optimal: false, approximate: true })
  expect(proof.gap).toBeGreaterThan(0)
  expect(proof.gap).toBeLessThanOrEqual(1)
})

test('a limit on work ends a search that has nodes to spare, at the same point each time', async () => {
  const random = new Random(1)
  const problem = publishedProblem(randomDataset(random, 4), { grid: square(4) })
  const incumbent = incumbentOf(problem, assess(problem, randomMap(random, 4, square(4))))
  const search = () =>
    optimise(formulate(problem, incumbent, [...Array(16).keys()], true), () => ({
      nodes: 1e9,
      seconds: Infinity,
      work: 5e4,
      search: 'full',
    }))
  const found = await search()
  expect(found.optimal).toBe(false)
  expect(await search()).toEqual(found)
})

test('too large a model is refused with its size, before any worker is asked', async () => {
  const refusal = solve(exactRequest({ grid: square(40) }), { size: 1, run: () => expect.unreachable() })
  await expect(refusal).rejects.toThrow(InputError)
  await expect(refusal).rejects.toThrow(/3 items on 40×40 is too large: about [\d,]+ variables and [\d,]+ coefficients/)
})

test.each(LINKAGES)('the size that is foretold for %s linkage is near the real one', (linkage) => {
  const random = new Random(1)
  const problem = publishedProblem(randomDataset(random, 4), { grid: square(6), linkage })
  const incumbent = incumbentOf(problem, assess(problem, randomMap(random, 4, square(6))))
  const { milp } = formulate(problem, incumbent, [...Array(36).keys()], true)
  const { variables, entries } = exactSize(problem)
  for (const ratio of [variables / milp.lower.length, entries / milp.entryColumns.length])
    expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.5))
})

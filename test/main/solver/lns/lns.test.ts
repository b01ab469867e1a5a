import { expect, test } from 'vitest'
import { gridOf } from '@core/model/rasterise'
import { makeStage, MODELS, REPAIR_MODELS } from '@core/model/schedule'
import { LINKAGES } from '@core/model/settings'
import { anneal } from '@main/solver/anneal/anneal'
import { assess, isBetter } from '@main/solver/objective/assess'
import { loadExample } from '@main/import/examples'
import { searchNeighbourhoods } from '@main/solver/lns/lns'
import { runLns } from '@main/solver/lns/lns-stage'
import { formulate } from '@main/solver/lns/formulate'
import { incumbentOf } from '@main/solver/lns/incumbent'
import { optimise } from '@main/solver/lns/optimise'
import { Random } from '@main/solver/problem/random'
import { searchedMap, sketchMap } from '@main/solver/starts/searched'
import { datasetOf, pinsFrom, problemOf, randomDataset, randomMap, requestOf } from '../../../support/generate'
import { faultsOf, metricsByDefinition } from '../../../support/reference'
import { publishedProblem, stageContext } from '../../../support/stage'

const grid = { rows: 8, cols: 9 }
const variants = MODELS.flatMap((model) =>
  LINKAGES.flatMap((linkage) => REPAIR_MODELS.map((repair) => ({ model, linkage, repair }))),
)

/** Holds each map that some repairs keep to the definitions, and gives their number. */
async function checkedRepairs({ model, linkage, repair }, seed) {
  const random = new Random(seed)
  const dataset = randomDataset(random, 6, 0.1)
  const outline = seed % 2 ? { kind: 'circle' } : null
  const start = outline
    ? sketchMap(problemOf(requestOf(dataset, { grid }, { outline })), random)
    : randomMap(random, 6, grid)
  const pins = pinsFrom(random, start, dataset.labels).filter(({ label }) => label < 'item 3')
  const [bounded, minimised] = model === 'alpha' ? ['areaError', 'objective'] : ['objective', 'areaError']
  // Other weights leave the β-model something to gain.
  dataset.weights = random.shuffle(dataset.weights)
  let before = metricsByDefinition(dataset, start, linkage)
  const bound = 1.2 * before[bounded]
  const problem = publishedProblem(dataset, { grid, model, bound, linkage }, { pins, outline })
  const context = stageContext(seed)

  const { best, repairs } = await runLns(
    problem,
    makeStage('lns', grid, { iterations: 4, mu: 1, repair }),
    start,
    context,
  )
  expect(repairs).toEqual({ solved: 4, kept: context.shown.length, failed: 0 })
  expect(best.map).toEqual(context.shown.at(-1)?.map ?? start)
  for (const { map } of context.shown) {
    expect(faultsOf(map, dataset.labels, { pins, inside: gridOf(grid, outline).inside })).toEqual([])
    const after = metricsByDefinition(dataset, map, linkage)
    expect(after[bounded]).toBeLessThanOrEqual(bound + 1e-9)
    expect(after[minimised]).toBeLessThan(before[minimised])
    before = after
  }
  return repairs.kept
}

test.each(variants)(
  '$repair repairs of the $model-model with $linkage linkage gain by the true measures, within pins and an outline',
  async (variant) => {
    let kept = 0
    for (let seed = 0; seed < 2 || (!kept && seed < 8); seed++) kept += await checkedRepairs(variant, seed)
    expect(kept).toBeGreaterThan(0)
  },
)

test("on Boxmap's own cost, guided repairs keep the pins, bring areas nearer their limits, and repeat", async () => {
  for (let seed = 0; seed < 2; seed++) {
    const random = new Random(seed)
    const [dataset, start] = [randomDataset(random, 7), randomMap(random, 7, grid)]
    const pins = pinsFrom(random, start, dataset.labels).filter(({ label }) => label < 'item 4')
    const problem = problemOf(requestOf(dataset, { grid }, { pins }))
    const stage = makeStage('lns', grid, { iterations: 3, mu: 1, repair: 'guided' })
    const run = () => runLns(problem, stage, start, stageContext(seed))
    const { best } = await run()
    expect(faultsOf(best.map, dataset.labels, { pins })).toEqual([])
    expect(best.boundExcess).toBeLessThan(assess(problem, start).boundExcess)
    expect((await run()).best.map).toEqual(best.map)
  }
})

test('guided repairs gain on an annealed map', async () => {
  const request = requestOf(randomDataset(new Random(1), 12), { grid: { rows: 40, cols: 40 }, objective: 'distance' })
  const [problem, context] = [problemOf(request), stageContext()]
  const annealed = anneal(
    problem,
    assess(problem, sketchMap(problem, context.random)),
    { sweeps: 300, from: 0 },
    context,
  )
  const stage = makeStage('lns', problem.grid, { iterations: 5, mu: 1, repair: 'guided' })
  const { best } = await runLns(problem, stage, annealed.map, context)
  expect(faultsOf(best.map, request.dataset.labels)).toEqual([])
  expect(best).toMatchObject({ boundExcess: 0, shapeExcess: 0 })
  expect(best.cost).toBeLessThan(annealed.cost)
})

test('a repair that is better in its model and worse in truth is not kept', async () => {
  const small = { rows: 3, cols: 3 }
  const stage = makeStage('lns', small, { iterations: 6, mu: 9 })
  let misled = 0
  for (let seed = 0; seed < 6; seed++) {
    const random = new Random(seed)
    const problem = publishedProblem(randomDataset(random, 4), { grid: small })
    const { best } = await runLns(problem, stage, randomMap(random, 4, small), stageContext())
    const formulation = formulate(problem, incumbentOf(problem, best), [...best.map.cells.keys()], false)
    const proposal = await optimise(formulation, () => ({ nodes: stage.budget, seconds: Infinity, search: 'light' }))
    if (proposal.value > best.cost - 0.01 || !isBetter(best, assess(problem, proposal.map))) continue
    misled++
    const again = await runLns(problem, { ...stage, iterations: 1 }, best.map, stageContext())
    expect(again.repairs).toEqual({ solved: 1, kept: 0, failed: 0 })
    expect(again.best.map).toEqual(best.map)
  }
  expect(misled).toBeGreaterThan(0)
})

test('the loop runs the operators that it is handed, and ends when there is nothing to destroy', async () => {
  const problem = problemOf(
    requestOf(
      datasetOf([1, 1], () => 1),
      { grid: { rows: 2, cols: 2 } },
    ),
  )
  const [uneven, broken, even] = [
    [0, 0, 0, 1],
    [0, 1, 1, 0],
    [0, 0, 1, 1],
  ].map((cells) => ({ rows: 2, cols: 2, cells: Int16Array.from(cells) }))
  const answers = [broken, null, even, uneven]
  const operators = { destroy: () => (answers.length ? [0] : null), repair: async () => answers.shift() }
  const { best, repairs } = await searchNeighbourhoods(problem, assess(problem, uneven), 9, operators, stageContext())
  expect(best.map).toEqual(even)
  expect(repairs).toEqual({ solved: 3, kept: 1, failed: 1 })
})

test('aimed repairs win back lost neighbours', async () => {
  const [{ dataset }] = (await loadExample('us-states')).periods
  const problem = problemOf(requestOf(dataset))
  const start = searchedMap(problem, { work: 5e5, like: null, pace: (done) => done }, new Random(1))
  const stage = makeStage('lns', problem.grid, { iterations: 12, mu: 1, repair: 'guided' })
  const { best } = await runLns(problem, stage, start, stageContext())
  expect(105 * (best.metrics.neighboursKept - assess(problem, start).metrics.neighboursKept)).toBeGreaterThan(2.5)
})

test('a repair whose model would be too large is skipped, with a notice', async () => {
  const random = new Random(1)
  const large = { rows: 30, cols: 30 }
  const start = { ...large, cells: Int16Array.from({ length: 900 }, (_, cell) => cell >> 1) }
  const problem = publishedProblem(randomDataset(random, 450), { grid: large })
  const { best, notices } = await runLns(problem, makeStage('lns', large, { mu: 900 }), start, stageContext())
  expect(best.map).toEqual(start)
  expect(notices).toEqual([expect.stringMatching(/Skipped 1 repair whose model was too large/)])
})

// The real HiGHS, made to go wrong in each way that it can.
import { beforeEach, expect, test, vi } from 'vitest'
import { makeStage } from '@core/model/schedule'
import { runLns } from '@main/solver/lns/lns-stage'
import { highsRuntime } from '@main/solver/milp/highs'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { randomDataset, randomMap, requestOf } from '../../../support/generate'
import { inlinePool } from '../../../support/inline-pool'
import { faultsOf } from '../../../support/reference'
import { publishedProblem, stageContext } from '../../../support/stage'

const trouble = vi.hoisted(() => ({ spoil: null, struck: 0, loads: 0 }))

vi.mock('highs', async (original) => {
  let real
  const load = async (options) => {
    trouble.loads++
    const highs = await (real ??= (await original()).default(options))
    const withModel = (data, work) =>
      highs.withModel(data, (model) => {
        trouble.struck++
        return work(trouble.spoil?.(model) ?? model)
      })
    return { constants: highs.constants, withModel }
  }
  return { default: load }
})

const replacing = (model, changes) =>
  new Proxy(model, {
    get: (_, key) => changes[key] ?? (typeof model[key] === 'function' ? model[key].bind(model) : model[key]),
  })
const abort = () => {
  throw new WebAssembly.RuntimeError('Aborted()')
}
const noise = new Random(1)

const TROUBLES = {
  aborts: (model) => replacing(model, { run: abort }),
  'runs out of time': (model) => void model.options.set('time_limit', 0),
  'runs out of time with no solution': (model) => {
    model.options.set('time_limit', 0)
    return replacing(model, { setSolution: () => {} })
  },
  'finds the model infeasible': (model) => void model.addRow(-Infinity, -1, { indices: [0], values: [1] }),
  'gives a point that is no map': (model) =>
    replacing(model, { getSolution: () => ({ colValue: model.getSolution().colValue.map(() => noise.below(2)) }) }),
}

const grid = { rows: 3, cols: 4 }
const dataset = randomDataset(new Random(2), 3)
const pins = [{ label: 'item 1', row: 2, col: 0, kind: 'lock' }]
const stages = [
  makeStage('seed', grid, { model: 'beta' }),
  makeStage('lns', grid, { iterations: 4, mu: 2, bound: { value: 0.9, relative: false } }),
  makeStage('lns', grid, { iterations: 2, mu: 1, repair: 'exact' }),
  makeStage('exact', grid, { budget: 1 }),
]

async function run() {
  const shown = []
  const request = requestOf(dataset, { preset: 'paper', grid, effort: 1, stages }, { pins })
  const result = await solve(request, inlinePool(), { onProgress: ({ best }) => best && shown.push(best.map) })
  expect(result.run.stopped).toBe(false)
  expect(result.run.stages).toHaveLength(stages.length)
  for (const map of [...shown, result.map]) expect(faultsOf(map, dataset.labels, { pins })).toEqual([])
  return result
}

beforeEach(() => void Object.assign(trouble, { spoil: null, struck: 0, loads: 0 }))

test.each(Object.keys(TROUBLES))('if HiGHS always %s, every stage still ends with a valid map', async (name) => {
  trouble.spoil = TROUBLES[name]
  const { run: record } = await run()
  expect(trouble.struck).toBeGreaterThan(6)
  expect(record.stages[3].proof.optimal).toBe(false)
})

test.each(['aborts', 'finds the model infeasible'])('if HiGHS always %s, the run says so', async (name) => {
  trouble.spoil = TROUBLES[name]
  const { run: record, stageMaps } = await run()
  expect(record.stages[1].repairs).toEqual({ solved: 0, kept: 0, failed: 4 })
  expect(record.stages[3].proof.gap).toBe(1)
  expect(record.notices).toContain('HiGHS gave no solution in 4 of 4 repairs.')
  expect(record.notices).toContain('HiGHS gave no solution of the exact model, so the best map so far stands.')
  expect(stageMaps[3]).toEqual(stageMaps[0])
})

test('after an abort HiGHS is loaded afresh, and later repairs gain', async () => {
  const start = randomMap(new Random(1), 3, grid)
  await highsRuntime()
  trouble.loads = 0
  trouble.spoil = (model) => (trouble.struck === 1 ? TROUBLES.aborts(model) : model)
  const { repairs } = await runLns(publishedProblem(dataset, { grid }), stages[1], start, stageContext())
  expect(trouble.loads).toBe(1)
  expect(repairs).toMatchObject({ solved: 3, failed: 1 })
  expect(repairs.kept).toBeGreaterThan(0)
})

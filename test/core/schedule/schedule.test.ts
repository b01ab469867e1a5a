import { expect, test } from 'vitest'
import { scheduleProblems } from '@core/check/schedule-problems'
import { defaultGridSize } from '@core/model/grid'
import { replaceLnsStages, scheduleOf, shapeLimitsOf } from '@core/schedule/presets'
import { makeStage } from '@core/model/schedule'
import { defaultSettings, PRESETS } from '@core/model/settings'

const square = (side) => ({ rows: side, cols: side })
const context = { dataset: { weights: [1, 1, 1] }, grid: square(20), outline: null }

test.each(PRESETS)('the schedule of %s can run for any number of items', (preset) => {
  for (const n of [1, 12, 50, 51, 303, 2000]) {
    const settings = { ...defaultSettings(n), preset }
    const dataset = { weights: Array(n).fill(1) }
    expect(scheduleProblems(scheduleOf(settings, n), { dataset, grid: settings.grid, outline: null })).toEqual([])
  }
})

test('the grid is 40×40 up to 50 items, and then grows', () => {
  expect([50, 51, 303, 2000].map((n) => defaultGridSize(n).rows)).toEqual([40, 60, 100, 260])
})

test.each([
  ['compact', 'readable', 1.12, 1.12, 1.45],
  ['balanced', 'readable', 1.25, 1.22, 1.6],
  ['compact', 'distance', 1.12, Infinity, 1.7],
  ['balanced', 'distance', 1.25, Infinity, 2.2],
  ['fit', 'distance', Infinity, Infinity, Infinity],
])('%s has its limits of shape for the %s objective', (preset, objective, mean, weighted, worst) => {
  expect(shapeLimitsOf({ ...defaultSettings(5), preset, objective })).toEqual({ mean, weighted, worst })
})

test.each([
  [{ grid: square(15) }, 'grid', /10×10, does not divide 15×15/],
  [{ grid: square(40) }, 'grid', /does not divide the final grid/],
  [{ kind: 'layout' }, 'kind', /Only the first stage/],
  [{ iterations: -1 }, 'iterations', /0 or more/],
  [{ mu: 0 }, 'mu', /1 or more/],
  [{ bound: { value: 0.001, relative: false } }, 'bound', /below the area floor of 0\.003334/],
])('a fault in a stage is placed: %o', (changes, field, message) => {
  const stages = [makeStage('seed', square(10)), makeStage('lns', square(20), changes)]
  expect(scheduleProblems(stages, context)).toEqual([{ stage: 1, field, message: expect.stringMatching(message) }])
})

test('given stages replace the LNS, and the stages before it move to their first grid', () => {
  const stages = replaceLnsStages(defaultSettings(5), 5, [
    { grid: square(10), iterations: 0 },
    { grid: square(40), mu: 9 },
  ])
  expect(stages.map(({ kind, grid }) => `${kind} ${grid.rows}`)).toEqual(['layout 10', 'anneal 10', 'lns 10', 'lns 40'])
  expect([stages[2].iterations, stages[3].mu]).toEqual([0, 9])
})

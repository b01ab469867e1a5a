// The gate on quality. Work is counted in moves, so these figures are the same on every machine.
import { describe, expect, test } from 'vitest'
import { scheduleOf } from '@core/schedule/presets'
import { loadExample } from '@main/import/examples'
import { solve } from '@main/solver/solve'
import { requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'

/** What each must reach, a little short of what was recorded. Every measure but the neighbours kept is a most. */
const GATES = [
  ['morse', 'distance', { distanceError: 0.248 }],
  ['us-states', 'distance', { distanceError: 0.1404 }],
  ['morse', 'readable', { neighboursKept: 0.72, borderError: 0.115, weightedError: 0.278 }],
  ['us-states', 'readable', { neighboursKept: 0.94, borderError: 0.023, weightedError: 0.228, bearingError: 19.8 }],
  ['world', 'readable', { neighboursKept: 0.77, borderError: 0.08, weightedError: 0.2 }],
]
const OF_SHAPE = { weightedShape: 1.22, worstShape: 1.6, meanConvexity: 0.9, worstConvexity: 0.7 }
const LEASTS = ['neighboursKept', 'meanConvexity', 'worstConvexity']

/** The measures that miss the gate. */
async function missesOf(name, objective, gate, idleStage = null) {
  const [{ dataset }] = (await loadExample(name)).periods
  const request = requestOf(dataset, { objective, effort: 0.3 })
  const stages = scheduleOf(request.settings, dataset.labels.length)
    .filter(({ kind }) => kind !== 'lns')
    .map((stage) => (stage.kind === idleStage ? { ...stage, iterations: 0 } : stage))
  const { metrics } = await solve({ ...request, settings: { ...request.settings, stages } }, inlinePool())
  const misses = Object.entries(gate).filter(([key, limit]) =>
    LEASTS.includes(key) ? metrics[key] < limit : metrics[key] > limit,
  )
  return Object.fromEntries(misses.map(([key]) => [key, metrics[key]]))
}

test('annealing for distances meets the compact limit, and so is not thrown away for the bare layout', async () => {
  const [{ dataset }] = (await loadExample('france')).periods
  const request = requestOf(dataset, { objective: 'distance', preset: 'compact' })
  const { metrics } = await solve(request, inlinePool())
  expect(metrics.meanShape).toBeLessThanOrEqual(1.12)
  expect(metrics.distanceError).toBeLessThan(0.18)
})

describe.each(GATES)('%s, for the %s objective,', (name, objective, gate) => {
  test('keeps its recorded quality', async () =>
    expect(await missesOf(name, objective, objective === 'readable' ? { ...gate, ...OF_SHAPE } : gate)).toEqual({}))

  test.each(['layout', 'anneal'])('fails the gate when the %s stage does no work', async (stage) =>
    expect(await missesOf(name, objective, gate, stage)).not.toEqual({}),
  )
})

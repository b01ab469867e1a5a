// The gate on quality. Work is counted in moves, so these figures are the same on every machine.
import { describe, expect, test } from 'vitest'
import { scheduleOf } from '@core/schedule/presets'
import { loadExample } from '@main/import/examples'
import { solve } from '@main/solver/solve'
import { requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'

/** The most distance error, a few per cent above what was recorded. */
const GATES = [
  ['morse', 0.25],
  ['us-states', 0.143],
]

async function errorOf(name, idleStage = null) {
  const [{ dataset }] = (await loadExample(name)).periods
  const request = requestOf(dataset, { objective: 'distance', effort: 0.3 })
  const stages = scheduleOf(request.settings, dataset.labels.length)
    .filter(({ kind }) => kind !== 'lns')
    .map((stage) => (stage.kind === idleStage ? { ...stage, iterations: 0 } : stage))
  const { metrics } = await solve({ ...request, settings: { ...request.settings, stages } }, inlinePool())
  return metrics.distanceError
}

describe.each(GATES)('%s', (name, most) => {
  test('keeps its recorded quality', async () => expect(await errorOf(name)).toBeLessThan(most))

  test.each(['layout', 'anneal'])('fails the gate when the %s stage does no work', async (stage) =>
    expect(await errorOf(name, stage)).toBeGreaterThan(most),
  )
})

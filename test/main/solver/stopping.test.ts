import { expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { Pool, Stopped } from '@main/workers/pool'
import { randomDataset, requestOf } from '../../support/generate'
import { inlinePool, spawnInline } from '../../support/inline-pool'
import { faultsOf } from '../../support/reference'

const dataset = randomDataset(new Random(1), 8)
const pins = [{ label: 'item 2', row: 3, col: 3, kind: 'lock' }]
const request = requestOf(dataset, { grid: { rows: 12, cols: 12 } }, { pins })

/** A pool whose worker dies on each message that `isFatal` picks. */
const frailPool = (isFatal) =>
  new Pool((onMessage, onExit) => {
    const worker = spawnInline()(onMessage)
    return { ...worker, send: (message) => (isFatal(message) ? setImmediate(onExit) : worker.send(message)) }
  }, 2)

test.each([0, 1, 2])('a stop in stage %i keeps the last map shown, and every map shown is valid', async (stage) => {
  const stop = new AbortController()
  const shown = []
  const result = await solve(request, inlinePool(2), {
    signal: stop.signal,
    onProgress: (progress) => {
      if (progress.best) shown.push(progress.best.map)
      if (progress.best && progress.stage === stage) stop.abort()
    },
  })
  expect(result.run.stopped).toBe(true)
  expect(result.run.stages).toHaveLength(stage + 1)
  expect(result.map).toEqual(shown.at(-1))
  for (const map of shown) expect(faultsOf(map, dataset.labels, { pins })).toEqual([])
})

test('a stop before there is any map says so', async () => {
  await expect(solve(request, inlinePool(), { signal: AbortSignal.abort() })).rejects.toThrow(Stopped)
})

test('a time limit that is far too short still gives a valid map', async () => {
  const { map } = await solve(
    { ...request, settings: { ...request.settings, effort: 1000, timeLimit: 0.001 } },
    inlinePool(),
  )
  expect(faultsOf(map, dataset.labels, { pins })).toEqual([])
})

test('workers that die now and then change nothing', async () => {
  const seen = new Set()
  const isFirstTry = ({ input }) => !seen.has(input) && seen.add(input)
  expect((await solve(request, frailPool(isFirstTry))).map).toEqual((await solve(request, inlinePool())).map)
})

test('a step that always kills its worker is left out, with a notice', async () => {
  const { map, run } = await solve(
    request,
    frailPool(({ input }) => input.step.kind === 'lns'),
  )
  expect(faultsOf(map, dataset.labels, { pins })).toEqual([])
  expect(run.notices).toEqual([expect.stringMatching(/worker ended twice.*LNS 12×12/)])
})

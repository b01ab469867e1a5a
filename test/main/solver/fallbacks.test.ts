import { afterEach, expect, test, vi } from 'vitest'
import { InputError } from '@core/model/errors'
import { cellAt } from '@core/model/grid'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { randomDataset, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'

afterEach(() => vi.restoreAllMocks())

/** A pool that notes its jobs, and lets `before` see each one first. */
function watchedPool(before = () => {}) {
  const pool = inlinePool()
  const jobs = []
  const run = async (task, job, options) => {
    jobs.push(job)
    before(job)
    return pool.run(task, job, options)
  }
  return { jobs, pool: { size: pool.size, run } }
}

test('a turned map is refused once, and the refusal names cells as the user sees them', async () => {
  // One region cannot fill this comb, whose teeth are in the first and the last column.
  const grid = { rows: 3, cols: 5, inside: Uint8Array.from([...'100011000111111'], Number) }
  const settings = { grid: { rows: 3, cols: 5 }, orientation: { mirrored: true, quarterTurns: 1 } }
  const request = requestOf(randomDataset(new Random(1), 1), settings, { outline: { kind: 'painted', grid } })
  const { pool, jobs } = watchedPool()
  const { message, fault } = await solve(request, pool).catch((error) => error)
  expect(message).toContain('on a 3×5 grid')
  const teeth = [0, 4, 5, 9].map((cell) => cellAt(grid, cell))
  expect(fault.cells).toHaveLength(2)
  for (const cell of fault.cells) expect(teeth).toContainEqual(cell)
  expect(message).toContain(`row 1, column ${fault.cells[0].col + 1}`)
  expect(jobs.filter(({ step }) => step.kind === 'sketch')).toHaveLength(1)
})

test('a second try, with places as seeds, has only what is left of the time limit', async () => {
  let now = 0
  vi.spyOn(Date, 'now').mockImplementation(() => now)
  const holdsPlace = ({ problem }) => problem.places.some(Boolean)
  const { pool, jobs } = watchedPool((job) => {
    if (!holdsPlace(job)) return
    now = 90_000
    throw new InputError('No map holds that place.')
  })
  const pins = [{ label: 'item 1', kind: 'place', row: 2, col: 2 }]
  const settings = { grid: { rows: 8, cols: 8 }, timeLimit: 100 }
  await solve(requestOf(randomDataset(new Random(1), 4), settings, { pins }), pool)
  const [first, second] = [jobs.find(holdsPlace), jobs.find((job) => !holdsPlace(job))]
  expect(second.seconds).toBeCloseTo(first.seconds / 10)
})

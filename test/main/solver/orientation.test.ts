import { expect, test } from 'vitest'
import { measureMap } from '@core/measure/metrics'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { randomDataset, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'

const random = new Random(1)
const plain = randomDataset(random, 8)
const withPlaces = { ...plain, places: plain.labels.map(() => ({ lat: 50 * random.next(), lon: 50 * random.next() })) }

test.each([
  ['with', withPlaces],
  ['without', plain],
])('a flip and a turn outlast a new run, %s places on Earth', async (_, dataset) => {
  const run = (grid, orientation, pin) =>
    solve(
      requestOf(dataset, { grid, orientation }, { pins: [{ label: 'item 2', kind: 'lock', ...pin }] }),
      inlinePool(),
    )
  const upright = await run({ rows: 10, cols: 16 }, { mirrored: false, quarterTurns: 0 }, { row: 1, col: 3 })
  const turned = await run({ rows: 16, cols: 10 }, { mirrored: true, quarterTurns: 1 }, { row: 12, col: 8 })
  upright.map.cells.forEach((item, cell) =>
    expect(turned.map.cells[(15 - (cell % 16)) * 10 + 9 - (cell >> 4)]).toBe(item),
  )
  expect(turned.stageMaps.at(-1)).toEqual(turned.map)
  expect(turned.metrics.bearingError).toBe(measureMap(dataset, turned.map, 'average').bearingError)
  expect(turned.run.settings.orientation).toEqual({ mirrored: true, quarterTurns: 1 })
})

// The benchmark's comparisons are worth only as much as its peers.
import { expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { datasetOf, randomDataset } from '../support/generate'
import { dpq16 } from './dpq'
import { PEERS, runPeer } from './peers/peers'

const GRID = { rows: 90, cols: 120 }

test.each(Object.keys(PEERS))('%s fills the frame with regions of the right sizes', (peer) => {
  const { map, areaError } = runPeer(peer, randomDataset(new Random(1), 6), GRID)
  expect(new Set(map.cells)).toEqual(new Set([0, 1, 2, 3, 4, 5]))
  expect(areaError).toBeLessThan(0.03)
})

test.each(['bisection', 'power'])('%s keeps the arrangement of places across the date line', (peer) => {
  const places = Array.from({ length: 16 }, (_, at) => ({
    lat: 1 - (at >> 2),
    lon: [178.5, 179.5, -179.5, -178.5][at % 4],
  }))
  const dataset = {
    ...datasetOf(
      places.map(() => 1),
      () => 1,
    ),
    places,
  }
  expect(runPeer(peer, dataset, { rows: 80, cols: 80 }).bearingError).toBeLessThan(1)
})

test('the nested treemap keeps groups whole at every level, where the flat one does not', () => {
  const dataset = randomDataset(new Random(2), 24)
  const names = (kinds) => dataset.labels.map((_, item) => `${item % kinds}`)
  const grouped = { ...dataset, groups: names(3), subgroups: [names(2)] }
  expect(runPeer('nestedTreemap', grouped, GRID).groupsInPieces).toBe(0)
  expect(runPeer('treemap', grouped, GRID).groupsInPieces).toBeGreaterThan(0)
})

test('DPQ16 is 1 for a perfect arrangement, and as worked out by hand for a swap', () => {
  const chain = datasetOf([1, 1, 1], (r, s) => r - s)
  expect(dpq16(chain, { rows: 1, cols: 3, cells: Int16Array.of(0, 1, 2) })).toBe(1)
  // The nearest on the grid are at 2, 1 and 1, which is the mean of all pairs: no gain.
  expect(dpq16(chain, { rows: 1, cols: 3, cells: Int16Array.of(0, 2, 1) })).toBeCloseTo(0)
})

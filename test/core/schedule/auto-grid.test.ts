import { expect, test } from 'vitest'
import { MAX_CELLS } from '@core/model/limits'
import { autoGridSize } from '@core/schedule/auto-grid'

/** Items on a lattice of `across` by `down` degrees at the equator. */
function lattice(across, down, { hasPlaces = true, weightOf = () => 1 } = {}) {
  const places = Array.from({ length: across * down }, (_, at) => ({ lon: at % across, lat: Math.floor(at / across) }))
  return {
    labels: places.map((_, at) => `item ${at}`),
    weights: places.map((_, at) => weightOf(at)),
    dissimilarity: Float64Array.from(
      places.flatMap((a) => places.map((b) => Math.hypot(a.lat - b.lat, a.lon - b.lon))),
    ),
    groups: null,
    places: hasPlaces ? places : null,
  }
}

test.each([
  ['a square of places', lattice(4, 4), { rows: 40, cols: 40 }],
  ['places twice as wide as high', lattice(8, 4), { rows: 30, cols: 52 }],
  ['places twice as high as wide', lattice(4, 8), { rows: 52, cols: 30 }],
  ['a line, as long as a page allows', lattice(20, 1), { rows: 28, cols: 56 }],
  ['data with no north, which lies along the width', lattice(2, 20, { hasPlaces: false }), { rows: 28, cols: 56 }],
  ['one item', lattice(1, 1), { rows: 40, cols: 40 }],
])('the grid for %s', (_, dataset, grid) => expect(autoGridSize(dataset, null)).toEqual(grid))

test('an outline, or proportions that are given, decide in place of the data', () => {
  expect(autoGridSize(lattice(8, 4), { kind: 'circle' })).toEqual({ rows: 40, cols: 40 })
  expect(autoGridSize(lattice(4, 8), null, 16 / 9)).toEqual({ rows: 30, cols: 54 })
})

test('many small items make the grid finer, within bounds, and one speck does not', () => {
  const sideWith = (weightOf) => autoGridSize(lattice(6, 6, { weightOf }), { kind: 'circle' }).rows
  expect([sideWith((at) => (at ? 1 : 1e-9)), sideWith((at) => (at % 2 ? 1 : 1e-9))]).toEqual([40, 64])
  const { rows, cols } = autoGridSize({ weights: Array.from({ length: 5000 }, (_, at) => (at + 1) ** 3) }, null, 2)
  expect(rows * cols).toBeLessThanOrEqual(MAX_CELLS)
})

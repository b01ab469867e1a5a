import { describe, expect, test } from 'vitest'
import { apportion, areaFloor } from '@core/measure/area'
import { isBoxConnected } from '@core/measure/connectivity'
import { regionDistances } from '@core/measure/linkage'
import { keptShare, measureMap } from '@core/measure/metrics'
import { cornerCount } from '@core/measure/shape'
import { LINKAGES } from '@core/model/settings'
import { Random } from '@main/solver/problem/random'
import { datasetOf, randomDataset, randomMap } from '../../support/generate'
import {
  boxConnectedByDefinition,
  linkageByDefinition,
  metricsByDefinition,
  regionCells,
} from '../../support/reference'

const mapOf = (...rows) => ({ rows: rows.length, cols: rows[0].length, cells: Int16Array.from(rows.flat()) })

test('two halves of a 2×2 grid have the figures worked out by hand', () => {
  const metrics = measureMap(
    datasetOf([1, 1], () => 1),
    mapOf([0, 0], [1, 1]),
    'average',
  )
  expect(metrics).toMatchObject({ objective: 0, kappa: 1.5, distanceError: 0, areaError: 0, areaFloor: 0 })
  expect(metrics.meanShape).toBeCloseTo(6 / (4 * Math.SQRT2))
})

test('the quick test of box-connectivity agrees with the definition on every subset of a 4×4 grid', () => {
  let accepted = 0
  for (let set = 0; set < 1 << 16; set++) {
    const cells = [...Array(16).keys()].filter((cell) => (set >> cell) & 1)
    const byDefinition = boxConnectedByDefinition(cells.map((cell) => [cell >> 2, cell & 3]))
    if (isBoxConnected(cells, 4) !== byDefinition) expect.fail(`cells ${cells}`)
    accepted += Number(byDefinition)
  }
  expect(accepted).toBe(2685)
})

describe.each(LINKAGES)('%s linkage', (linkage) => {
  test('every figure is that of the definitions, with pairs missing too', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed)
      const n = 1 + random.below(9)
      const dataset = randomDataset(random, n, seed % 2 ? 0.3 : 0)
      const map = randomMap(random, n, { rows: 3 + random.below(6), cols: 3 + random.below(6) })
      const measured = measureMap(dataset, map, linkage)
      for (const [figure, value] of Object.entries(metricsByDefinition(dataset, map, linkage)))
        expect(measured[figure], `${figure}, seed ${seed}`).toBeCloseTo(value, 9)
    }
  })

  test('distances are right for scattered regions, as painting leaves them', () => {
    const random = new Random(1)
    const map = { rows: 7, cols: 9, cells: Int16Array.from({ length: 63 }, () => random.below(7) - 2) }
    const regions = regionCells(map, 5)
    const distances = regionDistances(map, 5, linkage)
    for (let r = 1; r < 5; r++)
      for (let s = 0; s < r; s++)
        expect(distances[r * 5 + s]).toBeCloseTo(linkageByDefinition(regions[r], regions[s], linkage))
  })
})

test('the area floor is the least error of any way to share the cells', () => {
  for (let seed = 0; seed < 50; seed++) {
    const random = new Random(seed)
    const weights = [0, 1, 2].map(() => random.next() ** 4)
    const shares = weights.map((weight) => weight / (weights[0] + weights[1] + weights[2]))
    const cells = 3 + random.below(12)
    let least = Infinity
    for (let a = 1; a < cells; a++)
      for (let b = 1; a + b < cells; b++)
        least = Math.min(
          least,
          [a, b, cells - a - b].reduce((sum, own, item) => sum + Math.abs(own / cells - shares[item]), 0),
        )
    expect(areaFloor(shares, cells)).toBeCloseTo(least, 9)
  }
})

test('cells that must be given up are taken from all the large items, by their size', () => {
  expect([...apportion([600, 300, 0, 0], 900, [1, 1, 15, 15], [900, 900, 900, 900])]).toEqual([580, 290, 15, 15])
})

test('corners count each turn of each outline', () => {
  expect(cornerCount(mapOf([0, 0], [0, 1]))).toBe(6 + 4)
})

test('kept cells are matched by label', () => {
  expect(
    keptShare({ ...mapOf([0, 0, 1, 1]), labels: ['a', 'b'] }, { ...mapOf([1, 0, 0, 0]), labels: ['b', 'a'] }),
  ).toBe(0.75)
})

import { expect, test } from 'vitest'
import { VACANT } from '@core/model/map'
import { bestRegion } from '@main/solver/fill/best-region'
import { nearestValidMap } from '@main/solver/fill/fill'
import { Random } from '@main/solver/problem/random'
import { Regions } from '@main/solver/fill/regions'
import { fullGrid } from '@core/model/grid'
import { pinsFrom, problemOf, randomDataset, randomMap, requestOf } from '../../support/generate'
import { boxConnectedByDefinition, faultsOf, regionCells } from '../../support/reference'

const cellsOf = (runs) =>
  runs.flatMap(({ row, left, right }) => Array.from({ length: right - left + 1 }, (_, at) => [row, left + at]))
const gainOf = (cells, gains, width) => cells.reduce((sum, [row, col]) => sum + gains[row * width + col], 0)

test('the best region is the best of all box-connected sets of a 4×4 grid', () => {
  const all = Array.from({ length: 1 << 16 }, (_, set) =>
    [...Array(16).keys()].filter((cell) => (set >> cell) & 1).map((cell) => [cell >> 2, cell & 3]),
  ).filter(boxConnectedByDefinition)
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed)
    const gains = Float64Array.from({ length: 16 }, () =>
      random.next() < 0.15 ? -Infinity : random.next() - seed / 150,
    )
    const found = cellsOf(bestRegion(gains, 4))
    expect(boxConnectedByDefinition(found)).toBe(true)
    expect(gainOf(found, gains, 4)).toBeCloseTo(Math.max(...all.map((cells) => gainOf(cells, gains, 4))), 9)
  }
})

test('a window too large to keep every table gives the same region', () => {
  const side = 90
  const inDiamond = (cell) => Math.abs(Math.floor(cell / side) - 40) + Math.abs((cell % side) - 50) < 35
  const gains = Float64Array.from({ length: side * side }, (_, cell) => (inDiamond(cell) ? 1 : -1))
  expect(cellsOf(bestRegion(gains, side)).map(([row, col]) => row * side + col)).toEqual(
    [...gains.keys()].filter(inDiamond),
  )
})

test('a cell may leave or join a region exactly when the definition allows it', () => {
  for (let seed = 0; seed < 30; seed++) {
    const size = { rows: 6, cols: 7 }
    const map = randomMap(new Random(seed), 5, size)
    const regions = Regions.of(map, fullGrid(size), 5)
    const cells = regionCells(map, 5)
    map.cells.forEach((owner, cell) => {
      const [row, col] = [Math.floor(cell / 7), cell % 7]
      const without = cells[owner].filter((own) => own[0] !== row || own[1] !== col)
      expect(regions.canLose(regions.paddedIndexOf(cell))).toBe(boxConnectedByDefinition(without))
      for (let item = 0; item < 5; item++)
        if (item !== owner)
          expect(regions.canGain(regions.paddedIndexOf(cell), item)).toBe(
            boxConnectedByDefinition([...cells[item], [row, col]]),
          )
    })
  }
})

test('any scribble becomes a valid map that holds any pins that can hold', () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed)
    const grid = { rows: 3 + random.below(7), cols: 3 + random.below(7) }
    const dataset = randomDataset(random, 2 + random.below(7))
    const { labels } = dataset
    const pins = pinsFrom(random, randomMap(random, labels.length, grid), labels)
    const cells = Int16Array.from({ length: grid.rows * grid.cols }, () =>
      random.next() < 0.3 ? VACANT : random.below(labels.length),
    )
    const map = nearestValidMap(problemOf(requestOf(dataset, { grid }, { pins })), { ...grid, cells }, random)
    expect(faultsOf(map, labels, { pins }), `seed ${seed}`).toEqual([])
  }
})

test('a few stray cells are mended with little else changed', () => {
  const random = new Random(3)
  const grid = { rows: 12, cols: 12 }
  const dataset = randomDataset(random, 6)
  const valid = randomMap(random, 6, grid)
  const cells = valid.cells.slice()
  for (const cell of [5, 70, 131]) cells[cell] = (cells[cell] + 3) % 6
  const mended = nearestValidMap(problemOf(requestOf(dataset, { grid })), { ...grid, cells }, random)
  expect(faultsOf(mended, dataset.labels)).toEqual([])
  expect(mended.cells.filter((owner, cell) => owner !== cells[cell]).length).toBeLessThanOrEqual(6)
})

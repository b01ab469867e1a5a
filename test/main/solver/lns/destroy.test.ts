import { expect, test } from 'vitest'
import { destroy, destroyWithCorners, drawCells, drawCorners } from '@main/solver/lns/destroy'
import { Random } from '@main/solver/problem/random'
import { pinsFrom, randomDataset, randomMap } from '../../../support/generate'
import { publishedProblem } from '../../../support/stage'

const apart = (a, b, cols) => [Math.abs(Math.floor(a / cols) - Math.floor(b / cols)), Math.abs((a % cols) - (b % cols))]
const stepsBetween = (a, b, cols) => apart(a, b, cols).reduce((down, across) => down + across)
const besides = ({ cols, cells }, cell) => [...cells.keys()].filter((other) => stepsBetween(cell, other, cols) === 1)
const degreeOf = (map, cell) => besides(map, cell).filter((other) => map.cells[other] === map.cells[cell]).length

function posed(map, n, more = {}) {
  return publishedProblem(randomDataset(new Random(1), n), { grid: { rows: map.rows, cols: map.cols } }, more)
}

/** It has cells of every degree from 0 to 4. */
const sample = {
  rows: 4,
  cols: 5,
  cells: Int16Array.from('00001' + '00001' + '00021' + '33333', Number),
}

test('a cell is drawn in the ratio 2^(3−γ), and never if γ = 4', () => {
  const [problem, random, draws] = [posed(sample, 4), new Random(1), 100_000]
  const counts = new Array(sample.cells.length).fill(0)
  for (let draw = 0; draw < draws; draw++) counts[drawCells(problem, sample, 1, random)[0]]++
  const degrees = counts.map((_, cell) => degreeOf(sample, cell))
  expect(new Set(degrees)).toEqual(new Set([0, 1, 2, 3, 4]))
  const weights = degrees.map((degree) => (degree === 4 ? 0 : 2 ** (3 - degree)))
  const total = weights.reduce((sum, weight) => sum + weight)
  weights.forEach((weight, cell) => {
    const expected = (draws * weight) / total
    expect(Math.abs(counts[cell] - expected)).toBeLessThanOrEqual(4 * Math.sqrt(expected))
  })
})

test('μ different cells are drawn, or all that can be', () => {
  const problem = posed(sample, 4)
  for (let mu = 1; mu < 25; mu++) {
    const drawn = drawCells(problem, sample, mu, new Random(mu))
    expect(new Set(drawn).size).toBe(Math.min(mu, 18))
  }
})

test('the drawn cells are freed with their eight neighbours, and no more', () => {
  const map = randomMap(new Random(1), 6, { rows: 9, cols: 12 })
  const problem = posed(map, 6)
  for (let seed = 0; seed < 50; seed++) {
    const drawn = drawCells(problem, map, 3, new Random(seed))
    const near = [...map.cells.keys()].filter((cell) => drawn.some((at) => Math.max(...apart(at, cell, 12)) <= 1))
    expect(destroy(problem, map, 3, new Random(seed)).sort((a, b) => a - b)).toEqual(near)
  }
})

test('any corner beside another region can be drawn, and no other cell', () => {
  const problem = posed(sample, 4)
  const corners = [...sample.cells.keys()].filter(
    (cell) => degreeOf(sample, cell) <= 2 && besides(sample, cell).length > degreeOf(sample, cell),
  )
  const draws = Array.from({ length: 50 }, (_, seed) => drawCorners(problem, sample, 5, new Random(seed)))
  expect(new Set(draws.map((drawn) => new Set(drawn).size))).toEqual(new Set([5]))
  expect(new Set(draws.flat())).toEqual(new Set(corners))
})

test('with corners, each region keeps a cell', () => {
  const free = destroyWithCorners(posed(sample, 4), sample, 20, new Random(1))
  expect([...sample.cells.filter((_, cell) => !free.includes(cell))].sort()).toEqual([0, 1, 2, 3])
})

test('no locked or frozen cell is ever freed', () => {
  let [pinned, freed] = [0, 0]
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed)
    const map = randomMap(random, 5, { rows: 6, cols: 7 })
    const pins = pinsFrom(random, map, randomDataset(random, 5).labels)
    const problem = posed(map, 5, { pins })
    const held = pins.filter(({ kind }) => kind !== 'seed').map(({ row, col }) => 7 * row + col)
    const free = [...destroy(problem, map, 1 + random.below(30), random), ...drawCorners(problem, map, 9, random)]
    expect(free.filter((cell) => held.includes(cell))).toEqual([])
    pinned += held.length
    freed += free.length
  }
  expect(Math.min(pinned, freed)).toBeGreaterThan(500)
})

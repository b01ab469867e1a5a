import { expect, test } from 'vitest'
import { coastGrid, roundCellValue } from '@core/coast/frame'
import { guideOf } from '@core/coast/guide'
import { deriveFromLinks, deriveFromPlaces } from '@core/derive/derive'
import { countsAt } from '@core/model/cell-value'
import { stepsBetween } from '@core/model/grid'
import { Random } from '@main/solver/problem/random'
import { randomLand } from '../../support/random-land'

const square = (lon, lat, side = 2) => [
  [
    [lon, lat],
    [lon + side, lat],
    [lon + side, lat + side],
    [lon, lat + side],
    [lon, lat],
  ],
]

/** Each item is its weight and its squares, of which the first gives its place. */
const landOf = (items, links) => ({
  labels: items.map((_, item) => String(item)),
  weights: items.map(([weight]) => weight),
  ...deriveFromLinks(items.length, links),
  groups: null,
  places: items.map(([, [[[lon, lat]]]]) => ({ lon: lon + 1, lat: lat + 1 })),
  shapes: items.map(([, ...parts]) => parts),
})

const homesOf = (dataset) => guideOf(dataset, countsAt(dataset, 1)).homes
const middleOf = (home) => ({
  row: home.reduce((sum, { row }) => sum + row, 0) / home.length,
  col: home.reduce((sum, { col }) => sum + col, 0) / home.length,
})
const gapOf = (one, other) => Math.min(...one.flatMap((a) => other.map((b) => stepsBetween(a, b))))

test('each home has about as many cells as its item', () => {
  for (let seed = 0; seed < 8; seed++) {
    const dataset = randomLand(new Random(seed), 20)
    const counts = countsAt(dataset, 0.1)
    const missed = guideOf(dataset, counts).homes.reduce(
      (sum, { length }, item) => sum + Math.abs(length - counts[item]),
      0,
    )
    expect(missed / counts.reduce((sum, cells) => sum + cells), `seed ${seed}`).toBeLessThan(0.1)
  }
})

test('land across 180° holds together as it does anywhere else', () => {
  const [atZero, across] = [-8, 172].map((west) =>
    homesOf(randomLand(new Random(1), 12, { sunk: 2, west })).map(middleOf),
  )
  atZero.forEach((middle, item) => expect(stepsBetween(middle, across[item])).toBeLessThan(1))
})

test('a far island is drawn in, in its true direction, and a near one stays apart', () => {
  const items = [
    [200, square(0, 0)],
    [200, square(2, 0)],
    [20, square(-30, -30)],
    [200, square(4.01, 0)],
  ]
  const [west, east, far, near] = homesOf(landOf(items, [[0, 1]]))
  expect(gapOf(west, east)).toBe(1)
  expect(gapOf(east, near)).toBeGreaterThan(1)
  // On the ground, the sea between them is twenty times as wide as either mainland province.
  expect(gapOf(west, far)).toBeLessThan(2 * Math.sqrt(200))
  const [from, to] = [middleOf(east), middleOf(far)]
  expect((to.row - from.row) / (from.col - to.col)).toBeCloseTo(1, 0)
})

test('a far scrap of territory neither moves its country nor keeps its border', () => {
  const items = [
    [100, square(0, 40), square(-40, 0, 0.5)],
    [100, square(2, 40)],
    [100, square(-42, 0)],
  ]
  const dataset = landOf(items, [
    [0, 1],
    [0, 2],
  ])
  const { homes, borders } = guideOf(dataset, countsAt(dataset, 1))
  expect(borders).toEqual([{ r: 1, s: 0 }])
  expect(gapOf(homes[0], homes[2])).toBeGreaterThan(1)
})

test.each([
  ['one place', [[5, 5]]],
  [
    'places on a line',
    [
      [0, 0],
      [0, 1],
      [0, 2],
      [0, 3],
    ],
  ],
  [
    'places that coincide',
    [
      [1, 1],
      [1, 1],
      [1, 1],
    ],
  ],
  [
    'places at the pole',
    [
      [90, 0],
      [89, 120],
      [89, -120],
    ],
  ],
])('%s get discs', (_, points) => {
  const places = points.map(([lat, lon]) => ({ lat, lon }))
  const dataset = {
    labels: places.map(String),
    weights: places.map(() => 50),
    ...deriveFromPlaces(places),
    groups: null,
    places,
  }
  for (const home of homesOf(dataset)) expect(Math.abs(home.length - 50)).toBeLessThan(15)
})

test('the value of a cell is round, seats are not cut up, and the land fits a grid that is given', () => {
  const land = randomLand(new Random(4), 20)
  const people = { ...land, weights: land.weights.map((weight) => 123_456 * weight) }
  expect(String(roundCellValue(people))).toMatch(/^(25|[1-5])0+$/)
  expect(roundCellValue({ ...land, weights: land.weights.map(Math.ceil) })).toBe(1)
  const { rows, cols } = coastGrid(people, roundCellValue(people, { rows: 30, cols: 50 }))
  expect(rows <= 30 && cols <= 50).toBe(true)
})

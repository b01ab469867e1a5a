import { expect, test } from 'vitest'
import { fullGrid } from '@core/model/grid'
import { gridOf } from '@core/model/rasterise'
import { LINKAGES } from '@core/model/settings'
import { Kernel } from '@main/solver/kernel/kernel'
import { BoxSearch } from '@main/solver/layout/box-search'
import { layOut } from '@main/solver/layout/layout'
import { finestLevel, levelsOf } from '@main/solver/layout/levels'
import { blocksIn, sliceByPoints } from '@main/solver/layout/slicing'
import { measureMap } from '@core/measure/metrics'
import { cellCounts } from '@core/model/map'
import { termsOf } from '@main/solver/objective/objective'
import { wantedCounts } from '@main/solver/problem/areas'
import { alignTo, embed } from '@main/solver/problem/mds'
import { partOf } from '@main/solver/problem/part'
import { Random } from '@main/solver/problem/random'
import { datasetOf, problemOf, randomDataset, requestOf } from '../../support/generate'

const sum = (values) => [...values].reduce((total, value) => total + value, 0)

/** Between two intervals; the mean by plain summation. */
function axisDistance(linkage, [a, b], [c, d]) {
  if (linkage !== 'average') return linkage === 'single' ? Math.max(0, c - b, a - d) : Math.max(d - a, b - c)
  const steps = Array.from({ length: 60 }, (_, step) => (step + 0.5) / 60)
  return sum(steps.flatMap((u) => steps.map((v) => Math.abs(a + u * (b - a) - c - v * (d - c))))) / 3600
}

test.each(LINKAGES)('the distance between two boxes is that of the definition, for %s linkage', (linkage) => {
  const random = new Random(1)
  const rectangles = Array.from({ length: 8 }, () => {
    const [left, top] = [10 * random.next(), 10 * random.next()]
    return [left, top, left + 0.4 + 6 * random.next(), top + 0.4 + 6 * random.next()]
  })
  const distances = Kernel.cleared().floats('distancesOfBoxes', {
    rectangles: rectangles.flat(),
    linkage: LINKAGES.indexOf(linkage),
  })
  rectangles.forEach((p, r) =>
    rectangles.forEach((q, s) => {
      const along = (axis) => axisDistance(linkage, [p[axis], p[axis + 2]], [q[axis], q[axis + 2]])
      expect(distances[8 * r + s]).toBeCloseTo(
        along(0) + along(1) + { average: 0, single: 1, complete: -2 }[linkage],
        2,
      )
    }),
  )
})

test.each([
  ['a whole grid', fullGrid({ rows: 30, cols: 40 })],
  ['a half ring', gridOf({ rows: 30, cols: 60 }, { kind: 'hemicycle' })],
])('edits, kept or undone, leave a tree that gives each block its share of %s', (_, grid) => {
  const random = new Random(2)
  const dataset = randomDataset(random, 14)
  const problem = problemOf(requestOf(dataset, { grid }, { outline: { kind: 'painted', grid } }))
  const areas = problem.targets
  const blocks = [...areas.keys()].map((item) => [item])
  const part = partOf(areas, { search: 'boxes', blocks, mobileCount: 14, rectangleOfItem: null })
  const frame = { freeCells: grid, rectangle: [0, 0, grid.cols, grid.rows], fixedRectangles: [] }
  const search = new BoxSearch(termsOf(problem), part, frame, 1 / 14, random)
  const start = sliceByPoints(
    { points: embed(dataset, random), areas, groupPaths: blocks.map(() => []) },
    grid.cols,
    grid.rows,
  )
  search.start(start)
  search.annealAt(0.2, 20_000)
  const { slicing, rectangles } = search
  expect(slicing).not.toEqual(start)
  expect(blocksIn(slicing).sort((a, b) => a - b)).toEqual([...areas.keys()])
  search.start(slicing)
  search.rectangles.flat().forEach((side, at) => expect(side).toBeCloseTo(rectangles.flat()[at], 1))
  const overlap = (line, from, to) => Math.max(0, Math.min(line + 1, to) - Math.max(line, from))
  rectangles.forEach(([left, top, right, bottom], block) => {
    const covered = [...grid.inside].map(
      (inside, cell) =>
        inside * overlap(cell % grid.cols, left, right) * overlap(Math.floor(cell / grid.cols), top, bottom),
    )
    expect(sum(covered) / areas[block]).toBeCloseTo(1, 1)
  })
})

test('coarser levels keep every item, leave pinned items alone, and mix no groups before they are whole', () => {
  const random = new Random(3)
  const groups = Array.from({ length: 90 }, (_, item) => `group ${item % 15}`)
  const pins = [{ label: 'item 7', row: 0, col: 0, kind: 'seed' }]
  const problem = problemOf(requestOf({ ...randomDataset(random, 90, 0.1), groups }, { keepGroups: true }, { pins }))
  const levels = levelsOf(problem, finestLevel([...groups.keys()]), 10, random)
  expect(levels[0].blocks.length).toBeLessThanOrEqual(12)
  for (const { blocks } of levels) {
    expect(blocks.flat().sort((a, b) => a - b)).toEqual([...groups.keys()])
    expect(blocks).toContainEqual([7])
    for (const items of blocks) {
      const held = new Set(items.map((item) => groups[item])).size
      expect(held === 1 || items.length === 6 * held).toBe(true)
    }
  }
})

test('more items than one search can see are laid out a subtree at a time, with exact areas', () => {
  const problem = problemOf(requestOf(randomDataset(new Random(5), 600)))
  const [sliced, searched] = [0, 2000 * 600].map((work) =>
    layOut(problem, problem.objective.start, { work, like: null, pace: (done) => done }, new Random(1)),
  )
  expect(cellCounts(searched, 600)).toEqual(wantedCounts(problem))
  const [before, after] = [sliced, searched].map((map) => measureMap(problem.dataset, map, 'average'))
  expect(after.neighboursKept).toBeGreaterThan(before.neighboursKept + 0.1)
  expect(after.borderError).toBeLessThan(before.borderError)
  expect(after.weightedError).toBeLessThan(before.weightedError)
})

test('MDS finds points of the plane again from most of their distances', () => {
  const random = new Random(4)
  const [x, y] = [0, 1]
    .map(() => Float64Array.from({ length: 20 }, () => 100 * random.next()))
    .map((values) => values.map((value) => value - sum(values) / 20))
  const dataset = datasetOf(Array(20).fill(1), (r, s) =>
    random.next() < 0.2 ? NaN : Math.hypot(x[r] - x[s], y[r] - y[s]),
  )
  const found = alignTo(embed(dataset, random), { x, y })
  x.forEach((_, item) => expect(Math.hypot(found.x[item] - x[item], found.y[item] - y[item])).toBeLessThan(1))
})

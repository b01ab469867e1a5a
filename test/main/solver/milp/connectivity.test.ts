import { expect, test } from 'vitest'
import { CONNECTIVITY_FORMS } from '@core/model/settings'
import { KeptCells } from '@main/solver/milp/kept-cells'
import { addConnectivity } from '@main/solver/milp/connectivity'
import { Linear } from '@main/solver/milp/linear'
import { Milp } from '@main/solver/milp/milp'
import { Random } from '@main/solver/problem/random'
import { boxConnectedByDefinition } from '../../../support/reference'

/** The rows that the product writes for one region, as a test of the values that x has in the open cells. */
function rowsFor(grid, form, open = [...Array(grid.rows * grid.cols).keys()], keptCells = []) {
  const milp = new Milp()
  const takes = open.map(() => milp.binary(false))
  const holds = (cell) => takes[open.indexOf(cell)] ?? new Linear(Number(keptCells.includes(cell)))
  const kept = keptCells.length ? new KeptCells(keptCells, grid) : null
  addConnectivity(milp, { item: 0, kept, open, takes, holds, size: Linear.sum(takes) }, grid, form)
  return (x) =>
    milp.rowLower.every((lower, row) => {
      let total = 0
      for (let at = milp.rowStarts[row]; at < milp.rowStarts[row + 1]; at++)
        total += milp.entryWeights[at] * x[milp.entryColumns[at]]
      return total >= lower - 1e-12 && total <= milp.rowUpper[row] + 1e-12
    })
}

const grid = { rows: 4, cols: 4 }
const cells = [...Array(16).keys()]
const cellsOf = (set) => cells.filter((cell) => (set >> cell) & 1)
const setsWhere = (isAccepted) => Array.from({ length: 2 ** 16 - 1 }, (_, at) => at + 1).filter(isAccepted)
const boxConnected = setsWhere((set) => boxConnectedByDefinition(cellsOf(set).map((cell) => [cell >> 2, cell & 3])))

test('2,685 of the non-empty subsets of a 4×4 grid are box-connected', () => {
  expect(boxConnected).toHaveLength(2685)
})

test.each(CONNECTIVITY_FORMS)('the %s form accepts just the subsets that the definition does', (form) => {
  const accepts = rowsFor(grid, form)
  expect(setsWhere((set) => accepts(cells.map((cell) => (set >> cell) & 1)))).toEqual(boxConnected)
})

test.each(CONNECTIVITY_FORMS)('so do the fewer rows of the %s form for a region that keeps some cells', (form) => {
  const random = new Random(1)
  const isBoxConnected = new Set(boxConnected)
  for (let trial = 0; trial < 60; trial++) {
    // Every kept cell touches a free one, as the cells around a hole do; they need not be connected.
    const region = cellsOf(boxConnected[random.below(boxConnected.length)])
    const kept = random.shuffle(region).slice(0, 1 + random.below(region.length))
    const others = random.shuffle(cells.filter((cell) => !region.includes(cell)))
    const open = [...region.slice(kept.length), ...others].slice(0, Math.max(11, region.length - kept.length))
    open.sort((a, b) => a - b)
    const accepts = rowsFor(grid, form, open, kept)
    const wrong = Array.from({ length: 2 ** open.length }, (_, code) => open.map((_, at) => (code >> at) & 1)).filter(
      (x) => {
        const set = [...kept, ...open.filter((_, at) => x[at])].reduce((bits, cell) => bits | (1 << cell), 0)
        return accepts(x) !== isBoxConnected.has(set)
      },
    )
    expect(wrong).toEqual([])
  }
})

test('the fractional point after Proposition 2 satisfies (6) and breaks (6a–6f)', () => {
  const first = [3 / 4, 1 / 5, 1 / 5, 1 / 5, 1 / 5, 3 / 4]
  const point = [first, first.map((x) => 1 - x)]
  expect(point.map(rowsFor({ rows: 3, cols: 2 }, 'box'))).toEqual([true, true])
  expect(point.map(rowsFor({ rows: 3, cols: 2 }, 'cut'))).toEqual([false, true])
})

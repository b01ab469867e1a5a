import { expect, test } from 'vitest'
import { fullGrid } from '@core/model/grid'
import { pinConflicts } from '@core/check/pin-conflicts'
import { Random } from '@main/solver/problem/random'
import { pinsFrom, randomMap } from '../../support/generate'
import { drawnPins } from '../../support/drawn-pins'

function conflictsOf(picture, labels = ['a', 'b', 'c']) {
  const { pins, grid } = drawnPins(picture)
  return pinConflicts(pins, labels, grid)
}

test.each([
  ['a lock between two of another item', 'a.b.a', /"a".*barred by "b" at \(row 1, column 3\)/, ['a', 'b']],
  ['a wall across every shortest path', 'a.b .b. b.a', /cannot all hold. A region is one piece/, ['a', 'b']],
  ['diagonals that cross', 'a..b .... .... b..a', /would have to cross/, ['a', 'b']],
  ['a bay of the outline', 'a#a ...', /the edge of the outline at \(row 1, column 2\)/, ['a']],
  ['a frozen region in two pieces', 'A.A ...', /frozen region of "a".*is in pieces/, ['a']],
  ['no cell for the other items', 'aa a.', /leave 1 cell for 2 other items/, ['b', 'c']],
  ['a cell that no region may take', 'AB C.', /Every region is frozen.*row 2, column 2/, ['a', 'b', 'c']],
])('%s is refused with its items and cells', (_, picture, message, labels) => {
  const [conflict] = conflictsOf(picture)
  expect(conflict.message).toMatch(message)
  expect(conflict.labels).toEqual(labels)
})

test.each([
  [[{ label: 'x', row: 0, col: 0, kind: 'lock' }], /"x" at row 1, column 1 names no item/],
  [[{ label: 'a', row: 4, col: 0, kind: 'seed' }], /seed of "a" at row 5, column 1 lies off the 4×4 grid/],
  [
    ['a', 'b'].map((label) => ({ label, row: 1, col: 2, kind: 'lock' })),
    /"b" at row 2, column 3 .* also locked to "a"/,
  ],
])('a misplaced pin is named', (pins, message) => {
  expect(pinConflicts(pins, ['a', 'b'], fullGrid({ rows: 4, cols: 4 }))[0].message).toMatch(message)
})

test('pins that some map holds are never called conflicting', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed)
    const size = { rows: 3 + random.below(5), cols: 3 + random.below(5) }
    const labels = [...'abcdefgh'].slice(random.below(7))
    const pins = pinsFrom(random, randomMap(random, labels.length, size), labels)
    expect(pinConflicts(pins, labels, fullGrid(size)), `seed ${seed}`).toEqual([])
  }
})

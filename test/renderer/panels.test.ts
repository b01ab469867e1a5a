import { expect, test } from 'vitest'
import { groupsOf } from '@core/model/groups'
import { nextSorting, rowsOf, searchable, sortRows } from '@renderer/components/items/item-rows'
import { parseBound } from '@renderer/components/optimise/stage-fields'
import { brief, editablePercent, numberIn, parseAmount, parseNumber, parseSeconds, percentIn } from '@renderer/format'

test('numbers are read as typed, and never guessed', () => {
  expect(['12', ' 0,5 ', '0,125', '1e3', '.5'].map(parseNumber)).toEqual([12, 0.5, 0.125, 1000, 0.5])
  for (const text of ['', 'ten', '1,200', '0x10', '1e999']) expect(() => parseNumber(text)).toThrow()
  expect(() => numberIn('μ', { least: 1, whole: true })('1.5')).toThrow('μ must be a whole number, 1 or more.')
  expect([0, 0.01234, 1234.5, 1234567].map(brief)).toEqual(['0', '0.0123', '1,235', '1.23M'])
})

test('a field takes the unit in which its figure is shown', () => {
  expect(['2', '2%', '0,57 %'].map(percentIn('α', { least: 0 }))).toEqual([0.02, 0.02, 0.0057])
  expect(editablePercent(0.0057)).toBe('0.57 %')
  expect(['90', '90 s', '1 min 30 s', '1.5min'].map(parseSeconds)).toEqual([90, 90, 90, 90])
  expect(['1.23M', '40k', '1,200,000', '5e6'].map(parseAmount)).toEqual([1230000, 40000, 1200000, 5e6])
  expect(['', '2', '2 %', '0.85x'].map((text) => parseBound(text, 'alpha'))).toEqual([
    null,
    { value: 0.02, relative: false },
    { value: 0.02, relative: false },
    { value: 0.85, relative: true },
  ])
  expect(parseBound('2', 'beta')).toEqual({ value: 2, relative: false })
})

test('the item table nests, folds and searches by group, and sorts within each', () => {
  const labels = ['Item 10', 'Item 9', 'Åland', 'Free']
  const groups = groupsOf({ groups: ['x', 'x', 'x', ''], subgroups: [['', '', 'y', '']] })
  const shown = (choices) =>
    rowsOf(labels, groups, { isFound: () => true, isFolded: () => false, order: (rows) => rows, ...choices }).map(
      ({ name, depth, items }) => `${depth} ${name} ${items.length}`,
    )
  expect(shown({})).toEqual(['0 x 3', '1 y 1', '2 Åland 1', '1 Item 10 1', '1 Item 9 1', '0 Free 1'])
  expect(shown({ isFolded: () => true })).toEqual(['0 x 3', '0 Free 1'])
  expect(shown({ isFound: (item) => searchable(labels[item]).includes('aland') })).toEqual([
    '0 x 1',
    '1 y 1',
    '2 Åland 1',
  ])
  expect(shown({ order: (rows) => sortRows(rows, ({ name }) => name, false) }).slice(3, 5)).toEqual([
    '1 Item 9 1',
    '1 Item 10 1',
  ])
  expect(nextSorting(nextSorting(nextSorting(null, 'weight', true), 'weight', true), 'weight', true)).toBeNull()
})

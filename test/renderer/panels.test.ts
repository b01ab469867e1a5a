import { expect, test } from 'vitest'
import { groupsOf } from '@core/model/groups'
import { nextSorting, rowsOf, searchable, sortRows } from '@renderer/components/items/item-rows'
import { parseBound } from '@renderer/components/optimise/stage-fields'
import { analyse, missOf, MOST_PLOTTED, pairsOfItem } from '@renderer/fit/analysis'
import { brief, editablePercent, numberIn, parseAmount, parseNumber, parseSeconds, percentIn } from '@renderer/format'
import { drawnMap, lineDataset } from '../support/small-project'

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

test('the analysis finds the worst pair, and leaves out a pair with no dissimilarity', () => {
  const dataset = lineDataset([...'ABCD'])
  dataset.dissimilarity[1] = dataset.dissimilarity[4] = NaN
  dataset.dissimilarity[11] = dataset.dissimilarity[14] = 0.25
  const analysis = analyse(dataset, drawnMap('ABCD', dataset.labels), 'average')
  expect(analysis.worst).toEqual([{ first: 2, second: 3, dissimilarity: 0.25, distance: 1 }])
  expect(missOf(analysis.worst[0], analysis.metrics.kappa)).toBe(0.75)
  expect([analysis.pairCount, analysis.sample.length]).toEqual([5, 5])
  expect(pairsOfItem(analysis, dataset, 0).map(({ second }) => second)).toEqual([2, 3])
})

test('many pairs are sampled from first to last', () => {
  const dataset = lineDataset(Array.from({ length: 200 }, (_, item) => `${item}`))
  const { sample, pairCount } = analyse(
    dataset,
    { rows: 1, cols: 200, cells: Int16Array.from(dataset.labels, Number) },
    'average',
  )
  expect([pairCount, sample.length, sample[0].first]).toEqual([19900, MOST_PLOTTED, 0])
  expect(sample.at(-1)!.first).toBeGreaterThan(190)
})

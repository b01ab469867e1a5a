import { describe, expect, test } from 'vitest'
import { lines, read, ROADS_CSV, rowsOf, TOWNS } from '../../support/import'

describe('series', () => {
  const summary = ({ periods }) => periods.map(({ name, dataset }) => [name, dataset.labels.join(''), dataset.weights])
  const MATRIX = ',P,Q,R\nP,0,1,2\nQ,1,0,3\nR,2,3,0\n'

  test('one table, in which items come and go', async () => {
    const text = lines(
      'country,year,population,a,b',
      'P,2010,3,1,2',
      'P,2000,1,1,1',
      'Q,2000,2,2,5',
      'R,2010,4,5,2',
      'Q,2010,5,2,1',
    )
    expect(summary(await read(null, text))).toEqual([
      ['2000', 'PQ', [1, 2]],
      ['2010', 'PRQ', [3, 4, 5]],
    ])
  })

  test('weights over time, and one matrix', async () => {
    const found = await read(
      lines('label,period,weight', 'P,Q4 2020,1', 'R,Q4 2020,2', 'P,Q1 2021,3', 'Q,Q1 2021,4'),
      MATRIX,
    )
    expect(summary(found)).toEqual([
      ['Q4 2020', 'PR', [1, 2]],
      ['Q1 2021', 'PQ', [3, 4]],
    ])
    expect(found.periods.map(({ dataset }) => rowsOf(dataset)[0][1])).toEqual([2, 1])
  })

  test('pairs over time', async () => {
    const pairs = lines(
      'year,from,to,km',
      '2001,P,Q,1',
      '2001,P,R,2',
      '2001,Q,R,3',
      '2002,P,Q,4',
      '2002,P,R,5',
      '2002,Q,R,6',
    )
    expect((await read(null, pairs)).periods.map(({ dataset }) => rowsOf(dataset)[0])).toEqual([
      [0, 1, 2],
      [0, 4, 5],
    ])
  })

  test('a column for each year is asked about', async () => {
    const wide = 'country,1990,2000\nP,1,2\nQ,..,3\nR,4,5\n'
    await expect(read(wide, MATRIX)).rejects.toThrow(/--weight-column 1990.*--period-column headers/)
    expect(summary(await read(wide, MATRIX, { 'period-column': 'headers' }))).toEqual([
      ['1990', 'PR', [1, 4]],
      ['2000', 'PQR', [2, 3, 5]],
    ])
    expect((await read(wide, MATRIX, { 'weight-column': '2000' })).weights).toEqual([2, 3, 5])
  })

  test('months by name are put in order', async () => {
    const months = ['Mar 2020', 'December 2019', 'Jan 2020']
    const weights = lines('town,month,weight', ...months.flatMap((month) => TOWNS.map((town) => `${town},${month},1`)))
    const { periods } = await read(weights, ROADS_CSV)
    expect(periods.map(({ name }) => name)).toEqual(['December 2019', 'Jan 2020', 'Mar 2020'])
  })

  test("an item's code is no group, though it repeats", async () => {
    const rows = ['Avon,AVN', 'Bury,BRY', 'Cork,CRK'].flatMap((item) => [`${item},2000,1`, `${item},2010,2`])
    expect((await read(lines('Entity,Code,Year,Population', ...rows), null)).groups).toBeNull()
  })

  test('a label twice in one period is refused', async () => {
    await expect(read('label,year,weight\nP,2000,1\nQ,2000,1\nP,2001,1\nQ,2001,1\nP,2001,2\n', MATRIX)).rejects.toThrow(
      /row 6, column 1: "P" is a duplicate/,
    )
  })
})

import { describe, expect, test } from 'vitest'
import { addItem, removeItems } from '@core/edit/items'
import { updateData } from '@core/edit/update-data'
import { columnNamed, numbersIn } from '@core/model/columns'
import { hasDissimilarities } from '@core/model/dataset'
import { parseProject, serializeProject } from '@core/project/format'
import { importedProject } from '@core/project/imported'
import { lines, read, ROADS, ROADS_CSV } from '../../support/import'

const TABLE = lines(
  'town,region,county,population,jobless,lat,lon',
  'Avon,North,Hills,4000,4.5%,51,1',
  'Bury Hill,North,Hills,3000,,52,2',
  'Cork,North,Coast,2500,12%,53,3',
  'Derry,South,Plain,500,7%,54,4',
)
const textsOf = (dataset, name) => columnNamed(dataset, name)?.values
const datasetOf = (project) => project.periods[0].dataset

describe('columns', () => {
  test('the table of weights gives groups, places and every column beside any dissimilarities', async () => {
    const found = await read(TABLE, ROADS_CSV, { 'group-column': 'region,county' })
    expect(found).toMatchObject({
      matrix: ROADS,
      weightName: 'population',
      subgroups: [['Hills', 'Hills', 'Coast', 'Plain']],
    })
    expect(found.columns.map(({ name }) => name).join()).toBe(TABLE.split('\n')[0])
    expect([found.groups[3], found.places[3]]).toEqual(['South', { lat: 54, lon: 4 }])
  })

  test('they follow their items through edits, an update and a file', async () => {
    let project = importedProject((await read(TABLE, ROADS_CSV, { 'group-column': 'region,county' })).periods)
    project = addItem(removeItems(project, ['Avon']), { label: 'Ennis', weight: 1, like: 'Cork' })
    expect(textsOf(datasetOf(project), 'jobless')).toEqual(['', '12%', '7%', ''])
    expect(datasetOf(project).subgroups).toEqual([['Hills', 'Coast', 'Plain', 'Coast']])
    project = updateData(project, (await read('town,jobs\nDerry,5\nCork,6\nFife,7\n', null)).periods)
    const dataset = datasetOf(parseProject(serializeProject(project)))
    expect(dataset).toMatchObject({ weightName: 'jobs', subgroups: [['Plain', 'Coast', '']] })
    expect([textsOf(dataset, 'jobless'), textsOf(dataset, 'population')]).toEqual([['7%', '12%', ''], undefined])
  })

  test('a project with a column too short is damaged', async () => {
    const text = serializeProject(importedProject((await read(TABLE, ROADS_CSV)).periods))
    expect(() => parseProject(text.replace(',"7%"', ''))).toThrow(
      /columns\[4\], expected a text for each of the 4 labels/,
    )
  })

  test('each period has its own values', async () => {
    const { periods } = await read('name,year,weight,rate\nP,2000,1,5\nQ,2000,2,6\nQ,2001,3,7\nP,2001,4,8\n', null)
    expect(periods.map(({ dataset }) => textsOf(dataset, 'rate'))).toEqual([
      ['5', '6'],
      ['7', '8'],
    ])
  })

  test.each([
    [{ values: ['4.5%', '', '12 %'] }, [4.5, NaN, 12], '%'],
    [{ values: ['1,5', '1.250', 'n/a'] }, [1.5, 1250, NaN], ''],
    [{ values: ['1.250', '900'], decimal: 'comma' }, [1250, 900], ''],
    [{ values: ['$2.9T', '$850m', '-999'] }, [2.9e12, 8.5e8, NaN], '$'],
  ])('%j is read as numbers', (column, values, unit) => {
    expect(numbersIn({ name: '', ...column })).toEqual({ values, unit })
  })

  test('a column named for colour is no feature', async () => {
    const text = 'name,population,a,b,rate\nP,5,1,10,9\nQ,6,2,30,1\nR,7,3,20,4\n'
    expect((await read(text, null, { 'shown-columns': 'rate' })).matrix[0][2]).toBeCloseTo(Math.sqrt(5))
    expect((await read(text, null, { 'shown-columns': 'rate', columns: 'a,rate' })).told).toContain('"a" and "rate"')
  })
})

describe('no dissimilarities', () => {
  test.each([
    ['weights alone', 'name,size\nP,1\nQ,2\nR,3\n', null],
    ['a category', 'name,category,size\nP,x,1\nQ,x,2\nR,y,3\n', ['x', 'x', 'y']],
    ['any heading, and a rate', 'name,wing,population,rate\nP,x,1,0.5\nQ,x,2,0.1\nR,y,3,0.2\n', ['x', 'x', 'y']],
    ['labels that are paths', 'path,size\nx/P,1\nx/Q,2\ny/R,3\n', ['x', 'x', 'y']],
    ['paths beside the labels', 'name,where,size\nP,all/x/P,1\nQ,all/x/Q,2\nR,all/y/R,3\n', ['x', 'x', 'y']],
    [
      'parents in rows of their own',
      'id,value\nall,\nall.x,\nall.x.P,1\nall.x.Q,2\nall.y,\nall.y.R,3\n',
      ['x', 'x', 'y'],
    ],
    ['a column of parents', 'name,parent,size\nroot,,\nx,root,\ny,root,\nP,x,1\nQ,x,2\nR,y,3\n', ['x', 'x', 'y']],
    [
      'parents by their ids',
      'id,name,parent,size\n1,root,,\n2,x,1,\n3,P,2,1\n4,Q,2,2\n5,y,1,\n6,R,5,3\n',
      ['x', 'x', 'y'],
    ],
    [
      'a slash in a name',
      'name,group,size\nP,Asia/Pacific,1\nQ,Europe,2\nR,Africa,3\n',
      ['Asia/Pacific', 'Europe', 'Africa'],
    ],
  ])('%s', async (_, text, groups) => {
    const found = await read(text, null)
    expect(found).toMatchObject({ labels: ['P', 'Q', 'R'], weights: [1, 2, 3], groups })
    expect([hasDissimilarities(found), found.matrix[0]]).toEqual([false, [0, null, null]])
    expect(importedProject(found.periods).settings.keepGroups).toBe(groups !== null)
    expect(found.told).toContain('With a file of distances')
  })

  test('a name that comes twice is told apart by its group, or by its code', async () => {
    expect((await read('name,state,size\nLee,AL,1\nLee,GA,2\nPike,AL,4\n', null)).labels).toEqual([
      'Lee, AL',
      'Lee, GA',
      'Pike',
    ])
    expect((await read('name,fips,size\nLee,081,1\nLee,177,2\nPike,109,4\n', null)).labels).toEqual([
      'Lee, 081',
      'Lee, 177',
      'Pike',
    ])
  })

  test('dates that repeat are periods, and no labels', async () => {
    const rows = [1, 2, 3].flatMap((year) => ['Coal', 'Wind'].map((source) => `200${year}-01-01,${source},${year}`))
    expect((await read(lines('year,source,output', ...rows), null)).periods).toHaveLength(3)
  })

  test('levels are found in any order', async () => {
    const rows = ['a,x1,x', 'b,x1,x', 'c,x2,x', 'd,x2,x', 'e,y1,y', 'f,y1,y'].map((row) => `${row},1`)
    const { groups, subgroups } = await read(lines('name,subcategory,category,size', ...rows), null)
    expect([groups.join(''), subgroups[0].join('')]).toEqual(['xxxxyy', 'x1x1x2x2y1y1'])
  })

  test('paths go to any depth, and leaves of one name are told apart', async () => {
    const found = await read('path,size\nEU/West/Low/Other,1\nEU/East/Other,2\nAsia/Japan,3\n', null)
    expect(found).toMatchObject({
      labels: ['Low/Other', 'East/Other', 'Japan'],
      groups: ['EU', 'EU', 'Asia'],
      subgroups: [
        ['West', 'East', ''],
        ['Low', '', ''],
      ],
    })
  })
})

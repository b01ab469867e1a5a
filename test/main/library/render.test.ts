import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from '../../support/cli'
import { library, QUICK, refusalOf } from '../../support/library'

const { openProject, render, save, solve } = library
const items = { labels: ['Ash', 'Birch', 'Cedar'], weights: [3, 2, 1], columns: [{ name: 'age', values: [9, 4, 7] }] }
const series = { periods: [1990, 2000, 2010].map((name, at) => ({ ...items, name, weights: [3, 2, 1 + at] })) }

test('every format is what the command exports with the same options', async () => {
  const place = workspace()
  const map = await solve(items, QUICK)
  await save(map, join(place.folder, 'saved.boxmap'))
  const formats = ['svg', 'png', 'csv', 'geojson', 'json', 'boxstyle', 'boxmap'] as const
  const outputs = formats.map((format) => `-o map.${format}`).join(' ')
  await place.run(`export saved.boxmap --title Trees --value-column age --no-legend --width 40mm ${outputs}`)
  const options = { title: 'Trees', valueColumn: 'age', legend: false, width: '40mm' }
  const project = await openProject(join(place.folder, 'saved.boxmap'))
  for (const format of formats)
    for (const subject of [map, project]) {
      const rendered = await render(subject, format, options)
      expect(typeof rendered === 'string', format).toBe(format !== 'png' && format !== 'boxmap')
      expect(Buffer.from(rendered).equals(readFileSync(join(place.folder, `map.${format}`))), format).toBe(true)
    }
  expect(Buffer.from(await render(map, 'pdf')).toString('latin1')).toMatch(/^%PDF-/)
})

test('the look that solve was given stays, and render lays its own over it for that call alone', async () => {
  const map = await solve(items, { ...QUICK, title: 'Trees', borderColour: '#123456' })
  const plain = await render(map, 'svg')
  expect(plain).toMatch(/Trees[^]*#123456|#123456[^]*Trees/)
  expect(await render(map, 'svg', { title: 'Woods' })).toContain('Woods')
  expect(await render(map, 'svg')).toBe(plain)
  const other = await solve(items, QUICK)
  for (const style of [map, await render(map, 'boxstyle')])
    expect(await render(other, 'svg', { style })).toContain('#123456')
})

test('a series is drawn one period at a time, and saved whole', async () => {
  const map = await solve(series, QUICK)
  expect(map.periods.map(({ period }) => period)).toEqual(['1990', '2000', '2010'])
  const notices = []
  expect(await render(map, 'svg', { onNotice: (notice) => notices.push(notice) })).toBe(
    await render(map.periods[0], 'svg'),
  )
  expect(notices).toEqual(['The picture shows one period of the series, 1990. See `period`.'])
  const last = await render(map, 'svg', { period: '2010' })
  expect(await render(map.periods[2], 'svg')).toBe(last)
  expect(JSON.parse(await render(map, 'json'))).toEqual(map)

  const place = workspace()
  const { files } = await save(map, join(place.folder, 'map.svg'))
  expect(files).toEqual(['01', '02', '03'].map((number) => join(place.folder, `map-${number}.svg`)))
  expect(place.text('map-03.svg')).toBe(last)
})

test('says what it cannot do, and then writes nothing', async () => {
  const map = await solve(items, QUICK)
  expect(await refusalOf(render(map, 'gif'))).toMatch(/^There is no format "gif". The formats are png, svg/)
  expect(await refusalOf(render(map, 'map.svg'))).toMatch(/To write a file, use save/)
  expect(await refusalOf(render(map, 'svg', { grid: '9x9' }))).toMatch(/give it to solve/)
  expect(await refusalOf(render(map, 'png', { width: 5 }))).toMatch(/width must be from 50/)
  expect(await refusalOf(render(JSON.parse(JSON.stringify(map)), 'svg'))).toMatch(/is a copy of a result/)
  expect(await refusalOf(render(items, 'svg'))).toMatch(/must be a map, a project/)
  expect(await refusalOf(render(Promise.resolve(map), 'svg'))).toMatch(/not awaited/)
  const place = workspace()
  const paths = ['map.svg', 'map.gif'].map((name) => join(place.folder, name))
  expect(await refusalOf(save(map, paths))).toMatch(/its ending must be one of/)
  expect(place.written()).toEqual([])
  map.cells[0].fill(null)
  expect(await refusalOf(render(map, 'svg'))).toMatch(/have been changed/)
})

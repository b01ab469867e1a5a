import booleanValid from '@turf/boolean-valid'
import { geoContains } from 'd3-geo'
import { expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { exported, labelledProject, randomProject } from '../../support/pictures'
import { drawnProject, drawnResult } from '../../support/small-project'

/** RFC 4180, as records. */
function readCsv(bytes) {
  const rows = [[]]
  for (const [, field, end] of new TextDecoder().decode(bytes).matchAll(/("(?:[^"]|"")*"|[^",\r\n]*)(,|\r\n)/gy)) {
    rows.at(-1).push(field.replace(/^"|"$/g, '').replaceAll('""', '"'))
    if (end !== ',') rows.push([])
  }
  const [head, ...body] = rows.slice(0, -1)
  return body.map((row) => Object.fromEntries(head.map((name, at) => [name, row[at]])))
}

const readJson = async (project, format) => JSON.parse(await exported(project, format))

test('a CSV has a row for each region, with shares of the cells inside the outline', async () => {
  const project = labelledProject(['Bern, "BE"', 'Zürich\nWest'], '#AAA/#BBA/####', {
    weights: [3, 1],
    groups: ['x', ''],
  })
  const bytes = await exported(project, 'csv')
  const [first, second] = readCsv(bytes)
  expect(bytes.toString('hex', 0, 3)).toBe('efbbbf')
  expect(Object.keys(first).join()).toBe(
    'label,group,weight,target_share,actual_share,target_cells,cells,shape,distance_error,centre_row,centre_col,colour',
  )
  expect(first).toMatchObject({
    label: 'Bern, "BE"',
    group: 'x',
    target_share: '0.75',
    target_cells: '4.5',
    shape: '1.25',
  })
  expect(second).toMatchObject({
    label: 'Zürich\nWest',
    cells: '2',
    actual_share: '0.333333333333',
    centre_row: '2',
    centre_col: '2.5',
  })
})

test('no cell of a CSV is a formula to a spreadsheet', async () => {
  const labels = ['=1+2', '+A1', ' @SUM(A1)\nmore', '<script>']
  const rows = readCsv(await exported(labelledProject(labels, undefined, { groups: ['-1-1', '', '', ''] }), 'csv'))
  expect(rows.map(({ label }) => label)).toEqual(["'=1+2", "'+A1", "' @SUM(A1)\nmore", '<script>'])
  expect(rows[0].group).toBe("'-1-1")
})

test('a series is one CSV and one GeoJSON, with a period for each record, and one JSON with all maps', async () => {
  const series = randomProject(1, 2, { rows: 3, cols: 3 }, ['1990', '2000'])
  const expected = ['1990', '1990', '2000', '2000']
  expect(readCsv(await exported(series, 'csv')).map(({ period }) => period)).toEqual(expected)
  expect((await readJson(series, 'geojson')).features.map(({ properties }) => properties.period)).toEqual(expected)
  const { periods } = await readJson(series, 'json')
  expect(periods.map(({ cells }) => cells.flat())).toEqual(series.periods.map(({ map }) => [...map.cells]))
})

const signedArea = (ring) => ring.slice(1).reduce((sum, [x, y], at) => sum + ring[at][0] * y - x * ring[at][1], 0) / 2
const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates)

/** The features cover exactly their items' cells, north up, in rings as RFC 7946 asks. */
async function checkedFeatures(project) {
  const { features } = await readJson(project, 'geojson')
  const { rows, cols, cells } = project.periods[0].map
  features.forEach(({ geometry, properties }, item) => {
    const polygons = polygonsOf(geometry)
    for (const ring of polygons.flat()) {
      expect(ring.at(-1)).toEqual(ring[0])
      expect(new Set(ring.map(String)).size).toBe(ring.length - 1)
    }
    for (const rings of polygons) expect(rings.map((ring) => signedArea(ring) > 0)).toEqual(rings.map((_, at) => !at))
    expect(1e4 * polygons.flat().reduce((sum, ring) => sum + signedArea(ring), 0)).toBeCloseTo(properties.cells)
    // d3 winds its rings the other way.
    const shape = { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map((ring) => ring.toReversed())) }
    const centreOf = (cell) => [((cell % cols) + 0.5) / 100, (rows - Math.floor(cell / cols) - 0.5) / 100]
    expect(Array.from(cells, (_, cell) => geoContains(shape, centreOf(cell)))).toEqual(
      Array.from(cells, (owner) => owner === item),
    )
  })
  return features
}

test('the regions of a finished map are valid GeoJSON polygons', async () => {
  for (let seed = 1; seed <= 5; seed++)
    for (const { geometry } of await checkedFeatures(randomProject(seed, 8, { rows: 7, cols: 9 })))
      expect([geometry.type, booleanValid(geometry)]).toEqual(['Polygon', true])
})

test("a draft's pieces, holes and islands keep their rings apart", async () => {
  const random = new Random(2)
  const line = () => Array.from({ length: 7 }, () => 'AAAAB#'[random.below(6)]).join('')
  const nested = 'AAAAAAA/ABBBBBA/ABAAABA/ABABABA/ABAAABA/ABBBBBA/AAAAAAA'
  for (const picture of [nested, ...Array.from({ length: 15 }, () => Array.from({ length: 7 }, line).join('/'))])
    await checkedFeatures(drawnProject(picture))
})

test('GeoJSON and JSON keep labels as they are', async () => {
  const labels = ['<script>', '=1+2', '"\\', '北京']
  const { features } = await readJson(labelledProject(labels), 'geojson')
  expect(features.map(({ properties }) => properties.label)).toEqual(labels)
  expect((await readJson(labelledProject(labels), 'json')).labels).toEqual(labels)
})

test('JSON has null outside the outline, and nothing that depends on the clock', async () => {
  const project = labelledProject([...'AB'], '#A/BB', { weights: [1, 2] })
  const periods = [{ ...project.periods[0], run: drawnResult(project, '#A/BB').run }]
  const json = await readJson({ ...project, periods }, 'json')
  expect(json).toMatchObject({
    rows: 2,
    cols: 2,
    cells: [
      [null, 0],
      [1, 1],
    ],
    run: { stages: [{ kind: 'lns' }] },
  })
  expect(JSON.stringify(json)).not.toMatch(/seconds|trace/)
})

test("inner groups and the user's columns follow the others, as text, under names of their own", async () => {
  const columns = Object.entries({
    label: [...'ABCD'],
    2020: ['01001', '-3.5', '=1+2', ''],
    Colour: ['red', 'red', 'blue', 'blue'],
    '=SUM(A1)': [...'wxyz'],
  }).map(([name, values]) => ({ name, values }))
  const project = labelledProject([...'ABCD'], undefined, { groups: [...'xxyy'], subgroups: [[...'pqpq']], columns })
  const csv = await exported(project, 'csv')
  expect(csv.toString().split('\r\n')[0]).toMatch(
    /^label,group,weight,.*,colour,group_2,2020,Colour \(2\),"'=SUM\(A1\)"$/,
  )
  expect(readCsv(csv).map((row) => row[2020])).toEqual(['01001', '-3.5', "'=1+2", ''])
  const geojson = (await exported(project, 'geojson')).toString()
  expect(geojson).toMatch(/"colour":"#\w+","group_2":"p","2020":"01001","Colour \(2\)":"red","=SUM\(A1\)":"w"}/)
})

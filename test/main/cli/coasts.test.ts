import { expect, test } from 'vitest'
import { parseProject } from '@core/project/format'
import { flagsOf } from '@main/export/report/recipe'
import { workspace } from '../../support/cli'
import { ISLAND_SHAPES, islandWeights } from '../../support/islands'

const files = {
  'w.csv': islandWeights(),
  'more.csv': islandWeights(1.02),
  'double.csv': islandWeights(2.5),
  's.geojson': ISLAND_SHAPES,
  'seats.csv': 'party,seats\nRed,41\nGreen,9\nBlue,33\nGrey,1\n',
}
const PLACES = '--weights w.csv --dissimilarity s.geojson'
const countsOf = ({ labels, cells }) => labels.map((_, item) => cells.filter((owner) => owner === item).length)

async function solve(place, options, name = 'map') {
  const done = await place.run(`solve ${options} --effort 0.05 --jobs 1 -o ${name}.json -o ${name}.boxmap`)
  expect(done.status, done.stderr).toBe(0)
  return { ...done, ...place.map(`${name}.json`) }
}

test('a map with coasts has exact counts, says so, and is written in every format', async () => {
  const place = workspace(files)
  const map = await solve(place, `${PLACES} --outline coast --cell-value 100 -o m.svg -o m.csv -o m.geojson -o m.pdf`)
  expect(countsOf(map)).toEqual([60, 40, 50, 30, 9])
  expect(map).toMatchObject({ cellValue: 100, metrics: { neighboursKept: 1, cellsOff: 0, groupsInPieces: 0 } })
  expect(map.stdout).toMatch(/189 cells of 100 each.*false borders \d/s)
  expect(map.stdout).not.toContain('--outline coast')
  expect(place.text('m.svg')).toContain('One cell is 100 people, rounded.')
  expect(place.text('m.csv')).toMatch(/^Southeast,South,3040,[\d.]+,[\d.]+,30,30,/m)
  expect(JSON.parse(place.text('m.geojson')).features.map(({ geometry }) => geometry.type)).toEqual(
    Array(5).fill('Polygon'),
  )
})

test('the round value and the grid, given as flags, make the same map', async () => {
  const place = workspace(files)
  const first = await solve(place, `${PLACES} --outline coast --turn 90`)
  const flags = flagsOf({ ...parseProject(place.text('map.boxmap')).settings, cellValue: first.cellValue }, true)
  expect((await solve(place, `${PLACES} ${flags.join(' ')} --outline coast`, 'again')).cells).toEqual(first.cells)
})

test('a saved project keeps its grid until its data outgrows it', async () => {
  const place = workspace(files)
  const { rows, cols } = await solve(place, `${PLACES} --outline coast --cell-value 100`)
  expect(await solve(place, 'map.boxmap --seed 5', 'again')).toMatchObject({ rows, cols })
  expect(await solve(place, '--weights more.csv --start map.boxmap', 'more')).toMatchObject({ rows, cols })
  const grown = await solve(place, '--weights double.csv --start map.boxmap', 'grown')
  expect(grown.cols).toBeGreaterThan(cols)
  expect(countsOf(grown)).toEqual([150, 100, 125, 76, 23])
})

test.each(['hemicycle', 'circle', 'none --turn 90'])('--outline %s has one cell for each seat', async (outline) => {
  const map = await solve(workspace(files), `seats.csv --cell-value 1 --outline ${outline}`)
  expect(countsOf(map)).toEqual([41, 9, 33, 1])
  expect(map.cells.length).toBeLessThan(2 * 84)
})

test('a filled map of places names the option once', async () => {
  const { stdout } = await solve(workspace(files), `${PLACES} --grid 10x10`)
  expect(stdout.match(/--outline coast/g)).toHaveLength(1)
})

test.each([
  ['solve seats.csv --outline coast', 'neither shapes nor places'],
  [`solve ${PLACES} --outline coast --exact`, 'an exact solve'],
  [`solve ${PLACES} --outline coast --stage 10x10 --stage 20x20`, 'no stage can be on 10×10'],
  [`frontier ${PLACES} --outline coast`, 'no trade-off curve'],
  ['solve seats.csv --cell-value 1 --alpha 0.1', 'α and β'],
  ['solve seats.csv --cell-value 1 --grid 5x5', 'needs 84 cells, and a 5×5 grid has 25'],
  ['solve seats.csv --cell-value 0.0001', 'no grid of at most 250,000 cells'],
])('%s is refused', async (line, cause) => {
  const place = workspace(files)
  const { status, stderr } = await place.run(`${line} -o map.json`)
  expect([status, place.written()]).toEqual([2, []])
  expect(stderr).toContain(cause)
})

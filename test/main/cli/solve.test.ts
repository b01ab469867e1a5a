import { expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { csvFilesOf, workspace } from '../../support/cli'
import { randomDataset } from '../../support/generate'
import { faultsOf, metricsByDefinition } from '../../support/reference'

const dataset = randomDataset(new Random(7), 6)
const files = csvFilesOf(dataset)
const SOLVE = 'solve --weights w.csv --dissimilarity d.csv --effort 0.02'

test('writes the map as JSON, with figures that the definitions give', async () => {
  const place = workspace(files)
  const { status, stdout, stderr } = await place.run(`${SOLVE} --grid 12x18 -o map.json -o map.svg`)
  expect(status).toBe(0)
  const map = place.map('map.json')
  expect(map).toMatchObject({ rows: 12, cols: 18, labels: dataset.labels, metrics: { linkage: 'average' } })
  expect(faultsOf(map, dataset.labels)).toEqual([])
  for (const [name, value] of Object.entries(metricsByDefinition(dataset, map)))
    expect(map.metrics[name], name).toBeCloseTo(value, 6)
  expect(place.text('map.svg')).toContain('<svg')
  expect(stderr).toContain('[1/3] Layout search 12×18')
  expect(stdout).toMatch(/LNS 12×18 .* \d+ of [1-9]/)
})

test('a seed gives one map with any number of workers, and again from its project', async () => {
  const place = workspace(files)
  await place.run(`${SOLVE} --seed 5 --jobs 1 -o one.json -o saved.boxmap`)
  await place.run(`${SOLVE} --seed 5 --jobs 3 -o three.json`)
  await place.run('solve saved.boxmap -o again.json')
  await place.run('solve saved.boxmap --seed 6 -o other.json')
  await place.run('export saved.boxmap -o exported.json')
  for (const name of ['three.json', 'again.json', 'exported.json'])
    expect(place.map(name).cells, name).toEqual(place.map('one.json').cells)
  expect(place.map('other.json').cells).not.toEqual(place.map('one.json').cells)
})

test('pins are counted from 1 at the top left', async () => {
  const place = workspace({
    ...files,
    'pins.csv': 'label,row,col,kind\nitem 0,1,20,\nitem 1,10,1,lock\nitem 2,5,5,seed',
  })
  expect((await place.run(`${SOLVE} --grid 10x20 --pins pins.csv -o map.json`)).status).toBe(0)
  const { cells } = place.map('map.json')
  expect([cells[19], cells[9 * 20]]).toEqual([0, 1])
})

test('stages replace the LNS of the preset', async () => {
  const place = workspace(files)
  const stages = '--stage 5x5,mu=2,iterations=3 --stage 10x10,iterations=0'
  const { stdout } = await place.run(`${SOLVE} --grid 10x10 ${stages} -o map.json`)
  expect(stdout.match(/^LNS \S+/gm)).toEqual(['LNS 5×5', 'LNS 10×10'])
  expect(faultsOf(place.map('map.json'), dataset.labels)).toEqual([])
})

test('--exact says what it proved', async () => {
  const place = workspace(csvFilesOf(randomDataset(new Random(1), 3)))
  const { stdout } = await place.run(`${SOLVE} --grid 2x3 --exact -o map.json`)
  expect(stdout).toMatch(/optimal\. The proof is of the paper's approximation/)
})

test('an outline leaves its outside null', async () => {
  const place = workspace(files)
  await place.run(`${SOLVE} --grid 16x16 --outline circle -o map.json`)
  const { cells } = JSON.parse(place.text('map.json'))
  expect(cells[0][0]).toBeNull()
  expect(cells[8]).not.toContain(null)
})

test('an outline in pieces is refused, with an offer that works', async () => {
  const box = (left, right) => [[left, right, right, left, left].map((x, at) => [x, [0, 0, 4, 4, 0][at]])]
  const isles = JSON.stringify({ type: 'MultiPolygon', coordinates: [box(0, 5), box(7, 8)] })
  const place = workspace({ ...files, 'isles.geojson': isles })
  const line = `${SOLVE} --grid 12x24 --outline isles.geojson -o map.json`
  expect(await place.run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('--largest-piece') })
  expect((await place.run(`${line} --largest-piece`)).status).toBe(0)
  expect(JSON.parse(place.text('map.json')).cells[6].slice(16)).toEqual(Array(8).fill(null))
})

test('an outline that so few regions cannot fill is refused, with an offer that works', async () => {
  const comb = [0, 0, 14, 0, 14, 8, 12, 8, 12, 4, 10, 4, 10, 8, 8, 8, 8, 4, 6, 4, 6, 8, 4, 8, 4, 4, 2, 4, 2, 8, 0, 8, 0, 0] // prettier-ignore
  const ring = comb.flatMap((x, at) => (at % 2 ? [] : [[x, comb[at + 1]]]))
  const two = csvFilesOf(randomDataset(new Random(1), 2))
  const place = workspace({ ...two, 'comb.geojson': JSON.stringify({ type: 'Polygon', coordinates: [ring] }) })
  const line = `${SOLVE} --grid 8x14 --outline comb.geojson -o map.json`
  expect(await place.run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('--trim-outline') })
  const { status, stderr } = await place.run(`${line} --trim-outline`)
  expect(status).toBe(0)
  const filled = place.map('map.json').cells.filter((owner) => owner >= 0).length
  expect(stderr).toContain(`trimmed by ${14 * 8 - 3 * 8 - filled} cell`)
})

test('--start refits a project to new data', async () => {
  const changed = { ...dataset, weights: dataset.weights.map((weight, item) => weight * (item % 2 ? 1.1 : 0.95)) }
  const place = workspace({ ...files, 'new.csv': csvFilesOf(changed)['w.csv'] })
  await place.run(`${SOLVE} --grid 20x20 -o old.boxmap -o old.json`)
  const { stdout } = await place.run('solve --weights new.csv --dissimilarity d.csv --start old.boxmap -o new.json')
  const [before, after] = [place.map('old.json'), place.map('new.json')]
  expect(after.cells.filter((owner, cell) => owner === before.cells[cell]).length).toBeGreaterThan(0.85 * 400)
  expect(after.metrics.areaError).toBeLessThanOrEqual(after.metrics.areaFloor + 0.0025)
  expect(stdout).toContain('of the cells kept their item')
})

test('a period column gives a picture for each period', async () => {
  const rows = [2001, 2002].flatMap((year) =>
    dataset.labels.map((label, item) => `${label},${year},${item + year - 1999}`),
  )
  const place = workspace({ ...files, 'w.csv': ['label,year,weight', ...rows].join('\n') })
  const { status, stdout } = await place.run(`${SOLVE} --grid 12x12 -o map.svg`)
  expect(status).toBe(0)
  expect(place.written().filter((name) => /^map-.*\.svg$/.test(name))).toHaveLength(2)
  expect(stdout).toMatch(/^2002 .*%$/m)
})

// Windows has no way to send a Ctrl-C to another process.
if (process.platform !== 'win32')
  test('Ctrl-C keeps the best map so far', async () => {
    const place = workspace(files)
    const line = `${SOLVE} --effort 1 --grid 12x12 --stage 12x12,mu=2,iterations=1000000 -o map.json`
    const { status, stderr } = await place.run(
      line,
      (seen, child) => /LNS/.test(seen) && !child.killed && child.kill('SIGINT'),
    )
    expect(status).toBe(0)
    expect(stderr).toContain('stopped early')
    expect(faultsOf(place.map('map.json'), dataset.labels)).toEqual([])
  })

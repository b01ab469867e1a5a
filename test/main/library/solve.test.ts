import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { Random } from '@main/solver/problem/random'
import { csvFilesOf, workspace } from '../../support/cli'
import { randomDataset } from '../../support/generate'
import { arraysOf, library, QUICK, refusalOf } from '../../support/library'

const { AbortError, frontier, openProject, readData, render, save, solve } = library
const dataset = randomDataset(new Random(11), 6)
const data = arraysOf(dataset)
const files = csvFilesOf(dataset)
const FLAGS = '--weights w.csv --dissimilarity d.csv --grid 12x16 --effort 0.02'
const jsonOf = (result) => `${JSON.stringify(result)}\n`

test('exports only what the manual names', () => {
  const names = ['AbortError', 'InputError', 'frontier', 'openProject', 'readData', 'render', 'save', 'solve']
  expect(Object.keys(library).sort()).toEqual(names)
})

test("gives the command's JSON to the byte, from every form of the same data", async () => {
  const place = workspace(files)
  await place.run(`solve ${FLAGS} --seed 3 --turn 90 --alpha 3% -o map.json`)
  const path = (name) => join(place.folder, name)
  const forms = {
    arrays: data,
    typed: { ...data, weights: Float64Array.from(data.weights), dissimilarity: dataset.dissimilarity },
    paths: { weights: path('w.csv'), dissimilarity: pathToFileURL(path('d.csv')) },
    contents: { weights: files['w.csv'], dissimilarity: readFileSync(path('d.csv')) },
    rows: {
      weights: data.labels.map((label, item) => ({ label, weight: data.weights[item] })),
      dissimilarity: [['label', ...data.labels], ...data.dissimilarity.map((row, item) => [data.labels[item], ...row])],
    },
    read: await readData({ weights: path('w.csv'), dissimilarity: path('d.csv') }),
  }
  // All at once, so that they share their threads.
  const options = { ...QUICK, jobs: 2, seed: 3, turn: 90, alpha: 0.03 } as const
  const maps = await Promise.all(Object.values(forms).map((form) => solve(form, options)))
  Object.keys(forms).forEach((name, at) => expect(jsonOf(maps[at]), name).toBe(place.text('map.json')))
})

test('calls at once keep their own data, which may be changed as soon as the call is made', async () => {
  const changing = structuredClone(data)
  const first = solve(changing, QUICK)
  changing.weights.reverse()
  const [one, other] = await Promise.all([first, solve(changing, QUICK)])
  expect(one).toEqual(await solve(data, QUICK))
  expect(other).toEqual(await solve(changing, QUICK))
  expect(other.cells).not.toEqual(one.cells)
})

test('takes pins and an outline as values, and gives the map of their files', async () => {
  const corners = [
    [0, 0],
    [1600, 0],
    [1600, 800],
    [800, 1200],
    [0, 1200],
    [0, 0],
  ]
  const outline = { type: 'Polygon', coordinates: [corners] }
  const pins = [{ label: 'item 2', row: 12, col: 1 }]
  const place = workspace({ ...files, 'o.geojson': JSON.stringify(outline), 'p.csv': 'label,row,col\nitem 2,12,1' })
  await place.run(`solve ${FLAGS} --outline o.geojson --pins p.csv -o map.json`)
  const map = await solve(data, { ...QUICK, outline, pins })
  expect(jsonOf(map)).toBe(place.text('map.json'))
  expect([map.cells[11][0], map.cells[0][15]]).toEqual([2, null])
  expect(await refusalOf(solve(data, { ...QUICK, pins: [{ label: 'item 2', row: 13, col: 1 }] }))).toBe(
    'pins, row 1, column 2: row 13 of "item 2" lies off the 12×16 grid.',
  )
  expect((await solve(map, { pins: [], outline: 'none' })).cells).toEqual((await solve(data, QUICK)).cells)
})

test('a saved project opens from its path or its bytes, and is solved again, improved or refitted', async () => {
  const { folder } = workspace()
  const map = await solve(data, { ...QUICK, title: 'Six' })
  await save(map, join(folder, 'six.boxmap'))
  const project = await openProject(join(folder, 'six.boxmap'))
  expect(project).toEqual({ title: 'Six', map })
  expect(await solve(await render(project, 'boxmap'))).toEqual(map)
  expect((await solve({}, { start: project })).run.mode).toBe('improve')
  expect((await solve({ ...data, weights: data.weights.toReversed() }, { start: map })).run.mode).toBe('refit')
  expect(await refusalOf(openProject(join(folder, 'none.boxmap')))).toMatch(/there is no such file/)
})

test("traces the command's frontier, whose points can be drawn", async () => {
  const place = workspace(files)
  await place.run(`frontier ${FLAGS} --points 2 -o curve.json`)
  const curve = await frontier(data, { ...QUICK, points: 2 })
  expect(jsonOf(curve)).toBe(place.text('curve.json'))
  expect(await render(curve, 'json')).toBe(place.text('curve.json'))
  expect(JSON.parse(await render(curve.points.at(-1), 'json')).cells).toEqual(curve.points.at(-1).cells)
  expect(await refusalOf(render(curve, 'svg'))).toMatch(/give one of its points/)
})

test('progress rises through the stages to 1', async () => {
  const heard = []
  await solve(data, { ...QUICK, onProgress: (progress) => heard.push(progress) })
  expect(heard[0]).toEqual({ fraction: 0, stage: 'Layout search 12×16', period: null })
  const fractions = heard.map(({ fraction }) => fraction)
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  expect(fractions.at(-1)).toBeCloseTo(1)
})

test('an abort gives its reason and the best map so far, and spares a call on the same threads', async () => {
  const stop = new AbortController()
  const onProgress = ({ stage }) => stage.startsWith('LNS') && stop.abort('enough')
  const [error, spared] = await Promise.all([
    solve(data, { ...QUICK, signal: stop.signal, onProgress }).catch((error) => error),
    solve(data, { ...QUICK, seed: 2 }),
  ])
  expect(error).toBeInstanceOf(AbortError)
  expect(error).toMatchObject({ name: 'AbortError', cause: 'enough', best: { run: { stopped: true } } })
  expect(await render(error.best, 'svg')).toContain('<svg')
  expect(spared).toEqual(await solve(data, { ...QUICK, seed: 2 }))
})

test('an abort before there is a map has no best', async () => {
  await expect(solve(data, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError', best: null })
  const stop = new AbortController()
  const call = solve(data, { ...QUICK, signal: stop.signal })
  stop.abort()
  await expect(call).rejects.toMatchObject({ name: 'AbortError', best: null })
})

test("an error in onProgress is the call's error", async () => {
  const mistake = new Error('A mistake of the caller.')
  const onProgress = ({ fraction }) => {
    if (fraction > 0) throw mistake
  }
  await expect(solve(data, { ...QUICK, onProgress })).rejects.toBe(mistake)
})

test.each([
  [{ keepGroup: true }, /Did you mean "keepGroups"/],
  [{ seed: 1.5 }, /seed.*whole number/],
  [{ alpha: 0.1, beta: 5 }, /alpha.*beta|beta.*alpha/],
  [{ output: 'map.png' }, /give the result to save/],
  [{ example: 'morse' }, /The data is the first argument/],
  [{ signal: new AbortController() }, /^signal must be an AbortSignal, not an object/],
  [{ outline: 3 }, /^outline must be a name/],
  [{ valueColumn: 'age' }, /There is no column "age"/],
  [{ objective: 'readable', preset: 'fit' }, /^`objective` readable cannot go with the fit preset/],
  ['30x40', /^The options must be an object/],
])('refuses the options %j', async (options, message) => {
  expect(await refusalOf(solve(data, options))).toMatch(message)
})

import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { parseProject, serializeProject } from '@core/project/format'
import { workspace } from '../../support/cli'
import { dpiOf, labelledProject, randomProject, readPdf, readSvg } from '../../support/pictures'

const FILES = { 'map.boxmap': serializeProject(labelledProject([...'ABCD'])) }
const bytesIn = (folder, name) => readFileSync(join(folder, name))

test('options shape the files, and a project remembers them', async () => {
  const { run, text, folder } = workspace(FILES)
  const options =
    '--title Hello --caption Below --width 85mm --dpi 100 --transparent --grid-lines --labels values --no-key'
  expect(await run(`export map.boxmap ${options} -o a.png a.svg kept.boxmap`)).toMatchObject({ status: 0, stderr: '' })
  const png = bytesIn(folder, 'a.png')
  expect([PNG.sync.read(png).width, dpiOf(png)]).toEqual([335, [100, 100]])
  expect(readSvg(text('a.svg')).texts()).toEqual(['Hello', ...'A1B1C1D1', 'Below', 'Source: Made up.'])
  expect(parseProject(text('kept.boxmap')).exportOptions).toMatchObject({ transparent: true, textScale: 2 })
  await run('export kept.boxmap -o b.png b.svg')
  expect([bytesIn(folder, 'b.png'), text('b.svg')]).toEqual([png, text('a.svg')])
})

test.each([
  ['-o old.svg new.csv huge.png --width 16000', /past the limit of 150 million/],
  ['-o old.svg new.csv absent/map.png', /absent.map\.png: its folder does not exist/],
  ['-o old.svg new.gif', /its ending must be one of/],
  ['-o old.svg --period 1990', /no period "1990"/],
])('a failed export writes nothing and harms nothing: %s', async (line, message) => {
  const { run, text, written } = workspace({ ...FILES, 'old.svg': 'precious' })
  expect(await run(`export map.boxmap ${line}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
  expect([written(), text('old.svg')]).toEqual([[], 'precious'])
})

test('a series is written whole or not at all', async () => {
  const series = serializeProject(randomProject(1, 3, { rows: 4, cols: 4 }, ['a', 'b', 'c']))
  const { run, text, written, folder } = workspace({ 's.boxmap': series, 'no-01.svg': 'precious' })
  mkdirSync(join(folder, 'no-03.svg'))
  expect((await run('export s.boxmap -o no.svg')).stderr).toMatch(/no-03\.svg: it is a folder/)
  expect([written(), text('no-01.svg')]).toEqual([['no-03.svg'], 'precious'])
  await run('export s.boxmap -o yes.svg')
  expect(written()).toEqual(['no-03.svg', 'yes-01.svg', 'yes-02.svg', 'yes-03.svg'])
})

test("each stage's map is written, and the report's command makes the map again", async () => {
  const { run, text, map, folder } = workspace()
  const settings = '--grid 12x12 --seed 5 --effort 0.02 --alpha 0.1 --outline circle --stage 12x12,mu=1,iterations=2'
  await run(`solve --example markets --jobs 1 ${settings} --each-stage -o m.json m.pdf`)
  const first = map('m.json')
  first.run.stages.forEach(({ metrics }, at) => {
    expect(JSON.parse(text(`m-stage-${at + 1}.json`)).metrics.objective).toBeCloseTo(metrics.objective)
  })
  expect((await readPdf(bytesIn(folder, 'm-stage-3.pdf'))).pages[0].text).toContain('Stage 3: LNS')

  const report = (await readPdf(bytesIn(folder, 'm.pdf'))).pages.map(({ text }) => text).join(' ')
  expect(report).toMatch(/Convergence.*1\. Layout search.*3\. LNS.*Version Boxmap \d.*Seed 5/)
  const [, flags] = /boxmap solve DATA (.*) -o FILE/.exec(report)
  expect((await run(`solve --example markets --jobs 1 ${flags} -o again.json`)).status).toBe(0)
  expect(map('again.json').cells).toEqual(first.cells)
})

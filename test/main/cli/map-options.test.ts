import { expect, test } from 'vitest'
import { version } from '../../../package.json'
import { workspace } from '../../support/cli'

const LETTERS = [...'ABCDEF']
// Six places along the equator, in two groups that alternate.
const files = {
  'w.csv': ['label,weight,group', ...LETTERS.map((label, at) => `${label},${5 + at},${at % 2 ? 'odd' : 'even'}`)].join(
    '\n',
  ),
  'd.csv': ['label,lat,lon', ...LETTERS.map((label, at) => `${label},${at % 2},${10 * at}`)].join('\n'),
}

async function solved(options) {
  const place = workspace(files)
  const line = `solve --weights w.csv --dissimilarity d.csv ${options} --effort 0.02 -o map.json -o map.boxmap`
  const { status, stderr } = await place.run(line.replace('  ', ' '))
  expect(status, stderr).toBe(0)
  return { ...place.map('map.json'), settings: JSON.parse(place.text('map.boxmap')).settings }
}

test('--grid auto follows the data, and without --grid the map is square', async () => {
  const [auto, usual] = [await solved('--grid auto'), await solved('')]
  expect(auto.cols / auto.rows).toBeGreaterThan(1.8)
  expect([usual.rows, usual.cols]).toEqual([40, 40])
})

test('--keep-groups joins the groups that would be in pieces', async () => {
  const piecesWith = async (options) => (await solved(`${options} --grid 6x36`.trim())).metrics.groupsInPieces
  expect([await piecesWith(''), await piecesWith('--keep-groups')]).toEqual([2, 0])
})

test('--objective chooses what is minimised, and readable is the default', async () => {
  const [usual, readable, distance] = await Promise.all(
    ['', '--objective readable', '--objective distance'].map((options) => solved(`${options} --grid 16x16`.trim())),
  )
  expect(usual.cells).toEqual(readable.cells)
  expect(distance.metrics.distanceError).toBeLessThan(readable.metrics.distanceError)
})

test('--alpha takes a fraction or a percentage', async () => {
  for (const alpha of ['0.02', '2%']) expect((await solved(`--alpha ${alpha}`)).settings.alpha).toBe(0.02)
})

test('--mirror and --turn move the same map', async () => {
  const { cells } = await solved('--grid 12x12')
  const mirrored = cells.map((_, cell) => cells[cell + 11 - 2 * (cell % 12)])
  expect((await solved('--grid 12x12 --mirror')).cells).toEqual(mirrored)
  expect((await solved('--grid 12x12 --turn 180')).cells).toEqual(cells.slice().reverse())
})

test('a run records its version, and the schedule that ran with the effort and the turn applied', async () => {
  const { run } = await solved('--grid 6x12 --turn 90')
  const outlineOf = ({ kind, grid, iterations }) => ({ kind, grid, iterations })
  expect(run.version).toBe(version)
  expect(run.schedule.map(outlineOf)).toEqual(run.stages.map(outlineOf))
  expect(run.schedule.at(-1).grid).toEqual({ rows: 6, cols: 12 })
})

import { expect, test } from 'vitest'
import { paintCells } from '@core/edit/paint'
import { withEachDataset } from '@core/edit/periods'
import { withSettings, withStyle } from '@core/edit/settings'
import { figureFrame } from '@core/picture/figure'
import { drawMap } from '@core/picture/map'
import { textsOf } from '@core/picture/marks'
import { usualAreaNote } from '@core/picture/reading-key'
import { sceneOf } from '@core/scene/scene'
import { drawnMap, drawnProject } from '../../support/small-project'

const coast = (picture) => drawnProject(picture, { outline: { kind: 'coast', roundValue: 1 } })
const withData = (project, changes) => withEachDataset(project, (dataset) => ({ ...dataset, ...changes }))
const measure = (text) => 0.5 * text.length
const drawn = (project, width = 300) =>
  drawMap(sceneOf(project), figureFrame(width), { gridLines: false, pins: 'none', misfits: null }, measure)

test('a picture is cropped to the land, and a series shares one crop', () => {
  const project = coast('#####/#AB##/#####')
  expect(sceneOf(project).crop).toEqual({ x: 1, y: 1, width: 2, height: 1 })
  const later = { ...project.periods[0], map: drawnMap('#####/##A##/###B#', ['A', 'B']) }
  const series = { ...project, periods: [...project.periods, later] }
  expect([0, 1].map((at) => sceneOf(series, at).crop)).toEqual(Array(2).fill({ x: 1, y: 1, width: 3, height: 2 }))
})

test.each([
  ['Seats', [2, 1], 1, 'One cell is 1 seat.'],
  ['population', [2100, 900], 1000, 'One cell is 1,000 people, rounded.'],
  ['GDP', [10, 1], 5, 'Area shows GDP: one cell is 5, rounded, and every region has at least one.'],
  [undefined, [5, 2.5], 2.5, 'One cell is a weight of 2.5.'],
])('the key names the value of a cell of %s', (weightName, weights, cellValue, note) => {
  const project = withSettings(withData(coast('AAB#'), { weights, weightName }), { cellValue })
  expect(usualAreaNote(sceneOf(project))).toBe(note)
  expect(usualAreaNote(sceneOf(paintCells(project, 'B', [3])))).not.toMatch(/cell/)
})

test('cells are shown where they have a value and can be counted, or as the style says', () => {
  const shows = (project, width?) => drawn(project, width).marks.some(({ layer }) => layer === 'cells')
  const project = coast('AAB')
  expect([shows(project), shows(project, 20), shows(drawnProject('AAB'))]).toEqual([true, false, false])
  expect([shows(withStyle(project, { showCells: false })), shows(withStyle(project, { showCells: true }), 20)]).toEqual(
    [false, true],
  )
})

test('an island of one cell has its name in the sea beside it', () => {
  const sea = '#'.repeat(30)
  const rows = Array.from({ length: 9 }, (_, row) => 'A'.repeat(30) + (row === 4 ? sea + 'B' : sea + '#'))
  const map = drawn(withData(coast(rows.join('/')), { labels: ['Mainland', 'Isle'] }))
  const name = textsOf(map.marks).find(({ text }) => text === 'Isle')
  expect([name.align, map.numbers.size, map.unnamed]).toEqual(['right', 0, []])
  expect(name.x / map.cell).toBeCloseTo(59.6, 0)
})

import { expect, test } from 'vitest'
import { misfitsOf } from '@core/fit/misfits'
import { drawFigure } from '@core/picture/figure'
import { layersOf } from '@core/picture/layers'
import { pathData, textsOf } from '@core/picture/marks'
import { colouringOf } from '@core/scene/colouring'
import { overlap } from '@core/scene/rooms'
import { sceneOf } from '@core/scene/scene'
import { keepParts } from '@renderer/canvas/kept-parts'
import { labelledProject, randomProject, styled, textBoxes } from '../../support/pictures'
import { drawnMap, drawnProject } from '../../support/small-project'

const measure = (text) => text.length / 2
const OVERLAYS = { gridLines: false, pins: 'none', misfits: null }
const viewOf = (cell, more = {}) => ({
  ...OVERLAYS,
  cell,
  at: (x, y) => [x * cell, y * cell],
  measure,
  smallest: 10,
  largest: 30,
  border: 2,
  numbered: true,
  ...more,
})
const marksOf = (parts) => parts.flatMap(({ draw }) => draw())
const withData = (project, data) => ({
  ...project,
  periods: project.periods.map((period) => ({ ...period, dataset: { ...period.dataset, ...data } })),
})
const figureTexts = (project) =>
  textsOf(drawFigure(sceneOf(project), project, OVERLAYS, measure).marks).map(({ text }) => text)

test.each([1, 2, 3])("no label meets a pin's sign or a group's name, and no two of those meet (%i)", (seed) => {
  const plain = randomProject(seed, 24, { rows: 20, cols: 20 })
  const { map, dataset } = plain.periods[0]
  const pins = sceneOf(plain)
    .regions.slice(0, 12)
    .map(({ label, cells }, item) => {
      const cell = cells[cells.length >> 1]
      return {
        label,
        row: Math.floor(cell / map.cols),
        col: cell % map.cols,
        kind: ['place', 'seed', 'lock'][item % 3],
      }
    })
  const groups = dataset.labels.map((_, item) => `Group ${item % 3}`)
  const project = withData(
    { ...plain, pins },
    { groups, subgroups: [dataset.labels.map((_, item) => `Part ${item % 2}`)] },
  )
  const { layers } = layersOf(sceneOf(project), viewOf(40, { pins: 'handles' }))
  const signs = layers.pins.slice(4).map(({ box }) => box)
  const tabs = layers['group-names'].map(({ box }) => box)
  const labels = textBoxes(marksOf(layers.labels), measure).map(({ left, right, top, bottom }) => ({
    x: left / 40,
    y: top / 40,
    width: (right - left) / 40,
    height: (bottom - top) / 40,
  }))
  expect([signs.length, tabs.length > 3, labels.length >= 24]).toEqual([12, true, true])
  expect(labels.filter((label) => [...signs, ...tabs].some((box) => overlap(box, label)))).toEqual([])
  expect(tabs.filter((tab) => [...signs, ...tabs].some((box) => box !== tab && overlap(box, tab)))).toEqual([])
})

test('borders are heavier between groups, and heaviest between the outermost', () => {
  const nested = labelledProject([...'ABCD'], 'ABCD', { groups: [...'xxxy'], subgroups: [[...'ppqr']] })
  const { layers } = layersOf(sceneOf(styled(nested, { colourBy: 'group' })), viewOf(100))
  const widthAt = (x) =>
    Math.max(
      ...marksOf([...layers.regions, ...layers['group-borders']])
        .filter((mark) => pathData(mark).includes(`${x} 0`))
        .map(({ lineWidth }) => lineWidth),
    )
  expect([widthAt(100), widthAt(200) > widthAt(100), widthAt(300) > widthAt(200)]).toEqual([2, true, true])
})

test('two pale regions get a grey border, unless the user chose the colour of borders', () => {
  const colours = Object.entries({ A: '#f7f7f7', B: '#fffbe6', C: '#123456' }).map(([label, colour]) => ({
    label,
    colour,
  }))
  const project = styled(drawnProject('CCCC/CABC/CCCC'), { colours })
  const paleOf = (shown) => marksOf(layersOf(sceneOf(shown), viewOf(10)).layers['pale-borders']).map(pathData)
  expect(paleOf(project)).toEqual(['M20 20L20 10'])
  expect(paleOf(styled(project, { borderColour: '#000000' }))).toEqual([])
})

test('a line joins lost neighbours, and a mark lies on the strange border', () => {
  const scene = sceneOf(drawnProject('ABDC'))
  const marks = marksOf(
    layersOf(scene, viewOf(10, { misfits: misfitsOf(scene.period.dataset, scene.map) })).layers.misfits,
  )
  expect([...new Set(marks.filter(({ fill }) => !fill).map(pathData))]).toEqual(['M20 10L20 0', 'M35 5L15 5'])
})

test('the lightest small regions go unnamed when asked, and the figure says how many', () => {
  const project = randomProject(2, 150, { rows: 24, cols: 24 })
  const labelling = (mostNumbers) => layersOf(sceneOf(styled(project, { mostNumbers })), viewOf(20))
  const [all, few] = [labelling(null), labelling(5)]
  const weightsOf = (items) => [...items].map((item) => project.periods[0].dataset.weights[item])
  expect([all.unnamed.length, few.numbers.size, few.unnamed.length]).toEqual([0, 5, all.numbers.size - 5])
  expect(Math.min(...weightsOf(few.numbers.keys()))).toBeGreaterThanOrEqual(Math.max(...weightsOf(few.unnamed)))
  const { numberedCount } = drawFigure(sceneOf(project), project, OVERLAYS, measure)
  expect(figureTexts(styled(project, { mostNumbers: 0 }))).toContain(`${numberedCount} small regions are not named.`)
})

test("the key's square has the area of the weight beside it", () => {
  const project = withData(drawnProject('AAAB'), { weights: [3e6, 1e6], weightName: 'Population' })
  const { marks, mapBox } = drawFigure(sceneOf(project), project, OVERLAYS, measure)
  const keyIn = (mark) => (mark.layer === 'key' ? mark : mark.marks?.map(keyIn).find(Boolean))
  const [square, weight] = keyIn(marks[0]).marks
  const side = Number(/h([\d.]+)/.exec(square.path)[1])
  expect(Number(weight.text.replace(/\D/g, '')) / 4e6 / (side ** 2 / (mapBox.width * mapBox.height))).toBeCloseTo(1, 2)
  expect(figureTexts(project)).toContain('Area shows population. Neighbours lie close together.')
  expect(figureTexts(styled(project, { areaNote: 'Size is people.', nearnessNote: '' }))).toContain('Size is people.')
  expect(figureTexts(styled(project, { showKey: false }))).toEqual(['A', 'B'])
})

test('after a stroke, the canvas keeps the parts of the regions that it left alone', () => {
  const project = drawnProject()
  const [colouring, view] = [colouringOf(project), viewOf(40, { numbered: false })]
  const first = keepParts(sceneOf(project, 0, colouring), view)
  const painted = {
    ...project,
    periods: [{ ...project.periods[0], map: drawnMap('AAAB/AABB/CCDD/CCDD', [...'ABCD']) }],
  }
  const second = keepParts(sceneOf(painted, 0, colouring, first.scene), view, first)
  for (const layer of ['regions', 'labels'])
    expect([0, 1, 2, 3].map((item) => second.layers[layer].get(item) === first.layers[layer].get(item))).toEqual([
      false,
      false,
      true,
      true,
    ])
})

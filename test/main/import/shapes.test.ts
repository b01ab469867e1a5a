import { describe, expect, test } from 'vitest'
import { gatherItems } from '@core/edit/gather'
import { addItem, removeItems } from '@core/edit/items'
import { updateData } from '@core/edit/update-data'
import { parseProject, serializeProject } from '@core/project/format'
import { newProject } from '@core/project/project'
import { inMemory } from '@core/project/schema'
import { areas, box, lines, read, TOWNS } from '../../support/import'

/** The west edge of each polygon of each item. */
const westsOf = ({ shapes }) => shapes.map((shape) => shape.map(([shell]) => Math.min(...shell.map(([lon]) => lon))))
const shown = (project) => project.periods[project.current].dataset
const towns = async () => newProject((await read(null, areas())).periods)
const SERIES = lines('name,year,people', ...[2000, 2010].flatMap((year) => TOWNS.map((town) => `${town},${year},7`)))

describe('a boundary file gives shapes', () => {
  test('in the order of the weights', async () => {
    expect(westsOf(await read('name,people\nDerry,1\nCork,2\nAvon,3\nBury Hill,4\n', areas()))).toEqual([
      [3],
      [2],
      [0],
      [1],
    ])
  })

  test('without the points that no map would show', async () => {
    const south = Array.from({ length: 500 }, (_, at) => [at / 500, 50 + (at % 2) / 1e5])
    const { shapes } = await read(null, areas([[...south, ...box(0, 50, 1, 1).slice(1)], box(1, 50, 1, 1)]))
    expect(shapes[0][0][0].length).toBeLessThan(10)
  })

  test('round their places, if it is projected', async () => {
    const { shapes, places } = await read(null, areas([box(155000, 463000, 900, 900), box(155900, 463000, 900, 900)]))
    expect(places.map(({ lon }) => lon)).toEqual([0, 1])
    expect(westsOf({ shapes })).toEqual([[-0.5], [0.5]])
  })

  test('of few degrees, even if it is projected and has only one', async () => {
    const { shapes } = await read(null, areas([box(155000, 463000, 9000, 9000)]))
    expect(Math.max(...shapes.flat(4).map(Math.abs))).toBe(20)
  })
})

describe('shapes follow their items', () => {
  test('when one is removed or added', async () => {
    const project = removeItems(await towns(), ['Bury Hill'])
    expect(westsOf(shown(addItem(project, { label: 'Ely', weight: 1, like: 'Cork' })))).toEqual([[0], [2], [3], []])
    expect(shown(addItem(project, { label: 'Ely', weight: 1, like: null })).shapes).toBeUndefined()
  })

  test('into an Other and back', async () => {
    const gathered = gatherItems(await towns(), 0.28)
    expect(westsOf(shown(gathered))).toEqual([[0], [1], [2, 3]])
    expect(westsOf(shown(gatherItems(gathered, null)))).toEqual([[0], [1], [2], [3]])
  })

  test('under new weights, but not under new places', async () => {
    const update = async (text) => shown(updateData(await towns(), (await read(text, null)).periods))
    expect(westsOf(await update('name,people\nCork,5\nAvon,6\n'))).toEqual([[2], [0]])
    expect((await update('name,people,lat,lon\nCork,5,1,2\nAvon,6,3,4\n')).shapes).toBeUndefined()
  })
})

describe('a project with coasts', () => {
  const series = async () => ({
    ...newProject((await read(SERIES, areas())).periods),
    outline: { kind: 'coast', roundValue: 2.5 },
  })

  test('holds each polygon once for a whole series', async () => {
    const project = await series()
    const text = serializeProject(project)
    expect(JSON.parse(text).periods[1].dataset.shapes).toEqual([[0], [1], [2], [3]])
    expect(parseProject(text)).toEqual(project)
  })

  test.each([
    [[9], 'periods[1].dataset.shapes[0][0]'],
    [[[1, [0, 0, 1]]], 'expected a scale, then rings'],
  ])('is refused with the shape %j', async (shape, message) => {
    const file = JSON.parse(serializeProject(await series()))
    file.periods[1].dataset.shapes[0] = shape
    expect(() => parseProject(JSON.stringify(file))).toThrow(message)
  })

  test('does not cross between processes with a point that is no number', async () => {
    const dataset = shown(await towns())
    const isSound = (shapes) => inMemory.dataset.safeParse({ ...dataset, shapes }).success
    expect([dataset.shapes, dataset.shapes.slice(1), TOWNS.map(() => [[[[0, NaN]]]])].map(isSound)).toEqual([
      true,
      false,
      false,
    ])
  })
})

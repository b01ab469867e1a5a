import { describe, expect, test } from 'vitest'
import { sceneOf } from '@core/scene/scene'
import { SystemFonts } from '@main/export/fonts/system-fonts'
import { Typesetter } from '@main/export/fonts/typesetter'
import { figureFrame } from '@core/picture/figure'
import { drawMap } from '@core/picture/map'
import { picturesOf } from '@main/export/pictures'
import { labelledProject, randomProject, styled, textBoxes, withOptions } from '../../support/pictures'
import { drawnResult } from '../../support/small-project'

const NO_FONTS = new SystemFonts([])
const { measure } = new Typesetter('', NO_FONTS)
const NO_OVERLAYS = { gridLines: false, pins: 'none', misfits: null }
const layOut = (project, format) =>
  picturesOf(
    project,
    project.periods.map((_, at) => sceneOf(project, at)),
    format,
    NO_FONTS,
  )
const withValues = (project) => ({ ...project, style: { ...project.style, labels: 'values' } })
const squeezed = (boxes) =>
  boxes
    .map(({ text }) => text)
    .join('')
    .replaceAll(' ', '')

describe.each([
  [5, 8, 20],
  [30, 16, 16],
  [110, 24, 30],
])('a map of %i items on %i×%i', (n, rows, cols) => {
  const project = randomProject(n, n, { rows, cols })
  const { map, dataset } = project.periods[0]

  /** The lines of text on each item's region. */
  function drawn(shown) {
    const { marks, width, numbers } = drawMap(sceneOf(shown), figureFrame(), NO_OVERLAYS, measure)
    const cellOf = (length) => Math.floor((length * cols) / width)
    const texts = dataset.labels.map(() => [])
    for (const box of textBoxes(marks, measure)) {
      const owners = new Set()
      for (let row = cellOf(box.top); row <= cellOf(box.bottom); row++)
        for (let col = cellOf(box.left); col <= cellOf(box.right); col++) owners.add(map.cells[row * cols + col])
      expect(owners.size, box.text).toBe(1)
      texts[[...owners][0]].push(box)
    }
    return { texts, numbers }
  }

  test('has on each region its own name or number, and no text across a border', () => {
    for (const shown of [project, withValues(project)]) {
      const { texts, numbers } = drawn(shown)
      dataset.labels.forEach((label, item) => {
        const expected = String(numbers.get(item) ?? label).replaceAll(' ', '')
        expect(squeezed(texts[item]).slice(0, expected.length)).toBe(expected)
      })
    }
  })

  test('names every number in the legend, even with the legend turned off', async () => {
    const { numbers } = drawn(project)
    const { pictures } = await layOut(withOptions(project, { legend: false }), 'svg')
    const legend = textBoxes(pictures[0].marks, measure).filter(({ layer }) => layer === 'legend')
    const entries = [...numbers].map(([item, number]) => ({ text: number + dataset.labels[item] }))
    expect(squeezed(legend)).toBe(squeezed(entries))
    expect(numbers.size).toBeGreaterThanOrEqual(n > 100 ? 20 : 0)
  })
})

const LONG = 'A long title that goes on about the map and all that it shows, '
const years = (total) => Array.from({ length: total }, (_, at) => String(1950 + at))

function wordy(project) {
  const periods = project.periods.map(({ dataset, ...period }) => ({
    ...period,
    dataset: {
      ...dataset,
      labels: dataset.labels.map((label, item) =>
        item % 4 ? label : `${label} ${LONG.repeat(item % 3)}${'W'.repeat(3 * item)}`,
      ),
      weights: dataset.weights.map((weight) => weight * 1e11),
      groups: dataset.labels.map((_, item) => `Group ${item % 15} ${item ? '' : LONG.repeat(3)}`),
    },
  }))
  const { labels } = periods[0].dataset
  const pins = Array.from(periods[0].map.cells, (owner, cell) => ({
    label: labels[owner],
    row: Math.floor(cell / periods[0].map.cols),
    col: cell % periods[0].map.cols,
    kind: ['lock', 'seed', 'frozen', 'place'][owner % 4],
  })).filter((_, cell) => cell % 7 === 0)
  const style = {
    ...project.style,
    colourBy: 'group',
    labels: 'values',
    subtitle: LONG.repeat(3),
    areaNote: LONG.repeat(3),
  }
  const changes = { periods, pins, style, title: LONG.repeat(4), source: LONG.repeat(6) }
  return withOptions({ ...project, ...changes }, { caption: LONG.repeat(30), pins: true, paper: 'letter' })
}

function withRun(project) {
  const { run } = drawnResult(project, 'AB')
  const stages = [...Array(3)].map(() => run.stages[0])
  return { ...project, periods: [{ ...project.periods[0], run: { ...run, stages, notices: [LONG.repeat(40)] } }] }
}

function byValue(project) {
  const [{ dataset, ...period }] = project.periods
  const columns = [
    { name: LONG.repeat(2), values: dataset.weights.map((weight, item) => (item ? `${123456 * weight}` : '')) },
  ]
  const style = { colourBy: 'value', valueColumn: columns[0].name, scale: 'quantile', classCount: 9 }
  return styled({ ...project, periods: [{ ...period, dataset: { ...dataset, columns } }] }, style)
}

const GRID = { rows: 16, cols: 16 }
const CASES = {
  'one item': labelledProject(['Alone'], 'A'),
  'a run': withRun(randomProject(1, 12, GRID)),
  'many items': randomProject(2, 150, GRID),
  'a full legend': withOptions(randomProject(3, 70, GRID), { legend: true }),
  'large letters': withOptions(randomProject(4, 25, GRID, ['1999']), { legend: true, textScale: 3 }),
  'long texts': wordy(randomProject(5, 30, GRID)),
  'a scale of long numbers': withOptions(byValue(randomProject(10, 30, GRID)), { textScale: 3, misfits: true }),
  'a tall map': randomProject(6, 8, { rows: 40, cols: 3 }),
  'a wide map': randomProject(7, 8, { rows: 2, cols: 60 }),
  'a long series': randomProject(8, 4, { rows: 4, cols: 4 }, years(40)),
  'a series with long texts': wordy(randomProject(9, 16, { rows: 8, cols: 8 }, [LONG, 'Later'])),
}

test.each(Object.keys(CASES).flatMap((name) => ['svg', 'pdf'].map((format) => [name, format])))(
  'with %s, no text of the %s is clipped or meets another',
  async (name, format) => {
    const { pictures } = await layOut(CASES[name], format)
    const margin = format === 'pdf' ? 30 : 10
    for (const { marks, width, height } of pictures) {
      const boxes = textBoxes(marks, measure)
      const isWithin = ({ left, right, top, bottom }) => Math.min(left, top, width - right, height - bottom) >= margin
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
      expect(boxes.length).toBeGreaterThan(2)
      expect(boxes.filter((box) => !isWithin(box))).toEqual([])
      expect(boxes.filter((box, at) => boxes.some((other, before) => before < at && meet(box, other)))).toEqual([])
    }
  },
)

test('a picture too small for its numbers says how wide it must be', async () => {
  const noticesAt = async (width) => (await layOut(withOptions(CASES['many items'], { width }), 'png')).notices
  const [notice] = await noticesAt(200)
  expect(notice).toMatch(/too small to read/)
  expect(await noticesAt(Number(/a width of (\d+) pixels/.exec(notice)[1]))).toEqual([])
})

// Projects to draw, and readers that share no code with the writers.
import { DOMParser } from '@xmldom/xmldom'
import { getDocumentProxy } from 'unpdf'
import { newProject } from '@core/project/project'
import { renderExport } from '@main/export/export'
import { Random } from '@main/solver/problem/random'
import { randomDataset, randomMap } from './generate'
import { drawnProject } from './small-project'

// pdf.js extends the Iterator of Node 22. Node 20 has only its prototype.
globalThis.Iterator ??= Object.assign(function () {}, {
  prototype: Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
})

export const withOptions = (project, options) => ({
  ...project,
  exportOptions: { ...project.exportOptions, ...options },
})

export const styled = (project, style) => ({ ...project, style: { ...project.style, ...style } })

/** A drawn map whose items A, B, … bear these labels. */
export function labelledProject(labels, picture = 'AABB/AABB/CCDD/CCDD', more = {}) {
  const project = drawnProject(picture, { title: 'Four parts', source: 'Made up.' })
  const [period] = project.periods
  return { ...project, periods: [{ ...period, dataset: { ...period.dataset, labels, ...more } }] }
}

const WORDS = 'Oz;Lyon;Zürich;Αθήνα;Нижний Новгород;Saint Vincent and the Grenadines;Llanfairpwllgwyngyll'.split(';')

/** A valid map for each period, with labels short and long. */
export function randomProject(seed, n, grid, periodNames = ['']) {
  const random = new Random(seed)
  const dataset = randomDataset(random, n)
  dataset.labels = dataset.labels.map((_, item) => `${WORDS[random.below(WORDS.length)]} #${item}.`)
  const project = newProject(
    periodNames.map((name) => ({ name, dataset })),
    'Random places',
    'Made up.',
  )
  const periods = project.periods.map((period) => ({ ...period, map: randomMap(random, n, grid) }))
  return { ...project, periods, settings: { ...project.settings, grid } }
}

export async function exported(project, format, options = {}) {
  const { files } = await renderExport({ project: withOptions(project, options), format, onePeriod: false })
  return Buffer.from(files[0].bytes)
}

/** Throws on any fault in the XML. */
export function readSvg(bytes) {
  const onError = (_, message) => {
    throw new Error(message)
  }
  const root = new DOMParser({ onError }).parseFromString(bytes.toString(), 'image/svg+xml').documentElement
  const all = (name, within = root) => Array.from(within.getElementsByTagName(name))
  const layer = (id) => all('g').find((group) => group.getAttribute('id') === id)
  return { root, all, layer, texts: (within = root) => all('text', within).map((text) => text.textContent) }
}

/** By pdf.js: each page's size in points, and its text. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const texts = (await page.getTextContent()).items.map(({ str }) => str.trim()).filter(Boolean)
    pages.push({ size: page.view.slice(2), texts, text: texts.join(' ') })
  }
  return { pages, info: (await pdf.getMetadata()).info }
}

/** Pixels to the inch, from the pHYs chunk. */
export function dpiOf(png) {
  const at = png.indexOf('pHYs') + 4
  return png[at + 8] === 1 ? [0, 4].map((axis) => Math.round(png.readUInt32BE(at + axis) * 0.0254)) : null
}

/** Each line of text in a picture, with the box that reaches from its capitals to its descenders. */
export function textBoxes(marks, measure, place = (x, y) => [x, y], layer = '') {
  return marks.flatMap((mark) => {
    if (mark.kind === 'path') return []
    const { x = 0, y = 0, scale = 1, turned, size, text } = mark
    if (mark.kind === 'group') {
      const inner = (a, b) => (turned ? place(x + scale * b, y - scale * a) : place(x + scale * a, y + scale * b))
      return textBoxes(mark.marks, measure, inner, mark.layer ?? layer)
    }
    const width = size * measure(text, mark.bold)
    const start = x - width * { left: 0, centre: 0.5, right: 1 }[mark.align]
    const [[x0, y0], [x1, y1]] = [place(start, y - 0.66 * size), place(start + width, y + 0.18 * size)]
    const [left, right, top, bottom] = [Math.min(x0, x1), Math.max(x0, x1), Math.min(y0, y1), Math.max(y0, y1)]
    return { text, layer, left, right, top, bottom }
  })
}

import { describeGrid } from '@core/model/grid'
import type { Metrics } from '@core/model/run'
import { count, percent } from '@core/text/words'
import type { Project } from '@core/project/project'
import { fitInWords } from '@core/scene/fit-words'
import type { Scene } from '@core/scene/scene'
import { stack } from '../picture/blocks'
import { creditOf, drawHeading, figureFrame } from '../picture/figure'
import { drawKey, drawList, listEntries, type ListEntry } from '../picture/legend'
import { drawMap } from '../picture/map'
import { group, path, RULE, segment, text, type Block } from '../picture/marks'
import { TYPE, type Document } from './document'

export const HOW_TO_READ = 'Area shows weight, and regions that lie close together are alike.'
export const UNTITLED = 'Space-filling map'

/** With more items, the legend has only those that bear a number. The table has them all. */
const MOST_LISTED = 60
/** The share of the page that a long legend leaves to the map. */
const LEAST_MAP = 0.56
/** A longer caption, or source, goes on the second page. */
const MOST_NOTES = 110
const LEGEND_SIZES = [8.5, 7.5, 7, 6.5, 6]
const FIGURE_WIDTH = 68
const GAP = 12

function drawFit(document: Document, metrics: Metrics): Block {
  const figures = [
    ['Distance error', percent(metrics.distanceError)],
    ['Area error', percent(metrics.areaError, 2)],
    ['Mean shape', metrics.meanShape.toFixed(2)],
  ]
  const x = figures.length * FIGURE_WIDTH
  const words = document.paragraph(fitInWords(metrics), TYPE.body, document.width - x)
  const marks = [
    path(segment(0, 0, document.width, 0), { stroke: RULE, lineWidth: 0.6 }),
    ...figures.flatMap(([name, figure], at) => [
      text(figure, at * FIGURE_WIDTH, 24, { size: 17, bold: true }),
      text(name, at * FIGURE_WIDTH, 36, { ...TYPE.note, size: 8.5 }),
    ]),
    group(words.marks, { x, y: 9 }),
  ]
  return { height: Math.max(39, 9 + words.height), marks }
}

/** Title, map, legend, fit and source. Gives the numbers that small regions bear. */
export function addFrontPage(
  document: Document,
  scene: Scene,
  project: Project,
  metrics: Metrics,
): Map<number, number> {
  const { width, measure } = document
  const { legend, caption } = project.exportOptions
  const map = drawMap(scene, project, figureFrame(), measure)
  const head = stack(
    drawHeading(project.title.trim() || UNTITLED, scene, width, TYPE.title, measure),
    1,
    document.paragraph(`${count(scene.regions.length, 'item')} on a ${describeGrid(scene)} grid. ${HOW_TO_READ}`, {
      ...TYPE.note,
      size: 10,
    }),
  )
  const notes = stack(
    document.paragraph(caption, TYPE.body),
    4,
    document.paragraph(creditOf(project), { ...TYPE.small, size: 8 }),
  )
  const notesFit = notes.height <= MOST_NOTES
  const foot = stack(drawFit(document, metrics), 8, notesFit ? notes : 0)
  const fullKey = drawKey(scene, project, width, 8.5, measure)
  const keyFits = fullKey.height <= MOST_NOTES
  const key = stack(keyFits ? fullKey : 0)

  const listsAll = !scene.key.length && (legend ?? scene.regions.length <= MOST_LISTED)
  const entries = listEntries(scene, map.numbers, listsAll, listsAll || project.style.labels === 'values')

  const room = document.height - head.height - foot.height - key.height - 3 * GAP - (key.height && 6)
  const fullMap = (map.height * width) / map.width
  const leastMap = Math.min(LEAST_MAP * document.height, fullMap)
  const lists = LEGEND_SIZES.map((size) =>
    drawList(entries, { width, size, mostHeight: Math.max(0, room - leastMap) }, measure),
  )
  // The largest type that leaves the map as wide as the text; failing that, type that suits the number of entries.
  const list =
    lists.find(({ block, rest }) => !rest.length && block.height <= room - fullMap) ??
    lists.at(entries.length > MOST_LISTED ? -1 : 1)!
  const scale = Math.min(width / map.width, (room - list.block.height) / map.height)
  const placed = {
    height: scale * map.height,
    marks: [group(map.marks, { x: (width - scale * map.width) / 2, scale })],
  }
  document.add(stack(head, GAP, placed, GAP, stack(key, 6, list.block), GAP, foot))
  document.newPage()

  if (!notesFit) document.addText([caption, creditOf(project)].join('\n'), TYPE.body)
  if (!keyFits)
    addRest(
      document,
      scene.key.map((entry) => ({ ...entry, number: '', value: '' })),
      'Colours',
    )
  addRest(document, list.rest, list.block.height ? 'Legend, continued' : 'Legend')
  return map.numbers
}

/** What page one has no room for. */
function addRest(document: Document, entries: ListEntry[], title: string): void {
  for (let rest = entries; rest.length;) {
    const part = drawList(
      rest,
      { width: document.width, size: 7.5, mostHeight: document.height - 30 },
      document.measure,
    )
    document.addSection(title, '', part.block)
    rest = part.rest
  }
}

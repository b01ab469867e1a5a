import { regionDistances } from '@core/measure/linkage'
import type { Metrics } from '@core/model/run'
import { count } from '@core/text/words'
import { INK, PALETTE } from '@core/scene/palette'
import type { Scene } from '@core/scene/scene'
import { amount, oneLine, shorten } from '@core/scene/text'
import { stack } from '../picture/blocks'
import { circle, group, line, path } from '../picture/marks'
import { axisTo, drawAxes } from './axes'
import { TYPE, type Document } from './document'
import { drawTable } from './table'

/** More dots would only darken the plot and swell the file. */
const MOST_DOTS = 5000
const WORST_LISTED = 8
const HEIGHT = 270
const LIST_WIDTH = 150
const [BLUE, , , RED] = PALETTE
/** Multiples of this spread evenly, and fall in with no pattern of the matrix. */
const GOLDEN = (Math.sqrt(5) - 1) / 2

/** The plot of distance against dissimilarity, beside a list of the worst pairs. */
export function addDistances(
  document: Document,
  { period: { dataset }, map }: Scene,
  { kappa, linkage }: Metrics,
): void {
  const { labels, dissimilarity } = dataset
  const n = labels.length
  const distances = regionDistances(map, n, linkage)
  const missOf = (pair: number) => distances[pair] - kappa * dissimilarity[pair]
  const pairs: number[] = []
  const worst: number[] = []
  for (let first = 0; first < n; first++)
    for (let pair = first * n + first + 1; pair < (first + 1) * n; pair++) {
      const miss = Math.abs(missOf(pair))
      if (Number.isNaN(miss)) continue
      pairs.push(pair)
      if (miss <= (worst.length < WORST_LISTED ? 0.05 : Math.abs(missOf(worst.at(-1)!)))) continue
      worst.push(pair)
      worst.sort((a, b) => Math.abs(missOf(b)) - Math.abs(missOf(a))).splice(WORST_LISTED)
    }
  const title = 'Distance against dissimilarity'
  if (!pairs.length)
    return document.addSection(title, '', document.paragraph('No two items have a dissimilarity.', TYPE.body))

  const plotted = pairs.filter((pair, at) => (at * GOLDEN) % 1 < MOST_DOTS / pairs.length || worst.includes(pair))
  const reach = (values: Float64Array) => pairs.reduce((most, pair) => Math.max(most, values[pair]), 0)
  const [across, up] = [axisTo(reach(dissimilarity)), axisTo(reach(distances))]
  const width = document.width - (worst.length ? LIST_WIDTH + 24 : 0)
  const names = { across: 'Dissimilarity', up: 'Distance on the map, in cells' }
  const { marks, x, y } = drawAxes({ width, height: HEIGHT, names }, across, up, document.measure)
  const crowding = Math.min(1, Math.log(plotted.length + 1) / Math.log(MOST_DOTS)) ** 2
  const dot = (pair: number) => circle(x(dissimilarity[pair]), y(distances[pair]), 2.6 - 1.6 * crowding)
  const end = Math.min(across.most, up.most / kappa)
  marks.push(
    ...plotted.map((pair) =>
      path(dot(pair), worst.includes(pair) ? { fill: RED } : { fill: BLUE, opacity: 0.65 - 0.42 * crowding }),
    ),
    path(
      line([
        [x(0), y(0)],
        [x(end), y(kappa * end)],
      ]),
      { stroke: INK, lineWidth: 0.9 },
    ),
  )

  const brief = (item: number) =>
    shorten(oneLine(labels[item]), 100, (words) => TYPE.table.size * document.measure(words, false))
  const listed = worst.map((pair) => ({
    cells: [
      `${brief(Math.floor(pair / n))} – ${brief(pair % n)}`,
      `${missOf(pair) > 0 ? '+' : '−'}${Math.abs(missOf(pair)).toFixed(1)}`,
    ],
  }))
  const { head, rows } = drawTable(
    [{ heading: 'Worst pairs', isText: true }, { heading: 'Cells off' }],
    listed,
    LIST_WIDTH,
    document.measure,
  )
  const table = stack(...(worst.length ? [head, ...rows] : []))
  marks.push(group(table.marks, { x: document.width - LIST_WIDTH, y: -3 }))

  const which =
    plotted.length < pairs.length ? `an even sample of the ${count(pairs.length, 'pair')}` : count(pairs.length, 'pair')
  const note =
    `Each dot is a pair of items (${which}), by ${linkage} linkage. On a perfect map all would lie on the line, ` +
    `where a dissimilarity of 1 is κ\u00a0=\u00a0${amount(kappa)}\u00a0cells. Pairs above it lie too far apart, and pairs below it too close.` +
    (worst.length ? ' The worst are in red.' : '')
  document.addSection(title, note, { height: Math.max(HEIGHT, table.height), marks })
}

import { fitOfPairs, missOf, MOST_PLOTTED, type MeasuredPair } from '@core/fit/pairs'
import type { Metrics } from '@core/model/run'
import { circle, group, line, path } from '@core/picture/marks'
import { INK, PALETTE } from '@core/scene/palette'
import type { Scene } from '@core/scene/scene'
import { amount, signed } from '@core/text/numbers'
import { count } from '@core/text/words'
import { axisTo, drawAxes } from './axes'
import type { Document } from './document'
import { drawPairs, LIST_WIDTH } from './truth'

const HEIGHT = 240
const [BLUE, , , RED] = PALETTE

/** The plot of distance against dissimilarity, beside a list of the worst pairs. */
export function addDistances(document: Document, scene: Scene, metrics: Metrics): void {
  const { kappa, linkage } = metrics
  const { pairCount, sample, worst } = fitOfPairs(scene.period.dataset, scene.map, metrics)
  if (!pairCount) return
  const reach = (key: keyof MeasuredPair) => [...sample, ...worst].reduce((most, pair) => Math.max(most, pair[key]), 0)
  const across = axisTo(reach('dissimilarity'), 'Dissimilarity')
  const up = axisTo(reach('distance'), 'Distance on the map, in cells')
  const width = document.width - (worst.length ? LIST_WIDTH + 18 : 0)
  const { marks, x, y } = drawAxes({ width, height: HEIGHT }, across, up, document.measure)
  const crowding = Math.min(1, Math.log(sample.length + 1) / Math.log(MOST_PLOTTED)) ** 2
  const dot = (pair: MeasuredPair) => circle(x(pair.dissimilarity), y(pair.distance), 2.6 - 1.6 * crowding)
  const end = Math.min(across.most, up.most / kappa)
  const ideal = line([
    [x(0), y(0)],
    [x(end), y(kappa * end)],
  ])
  const table = drawPairs(
    document,
    scene,
    [{ heading: 'Worst pairs', isText: true }, { heading: 'Cells off' }],
    worst.map((pair) => ({ r: pair.second, s: pair.first, figure: signed(missOf(pair, kappa), 1) })),
  )
  marks.push(
    ...sample.map((pair) => path(dot(pair), { fill: BLUE, opacity: 0.65 - 0.42 * crowding })),
    ...worst.map((pair) => path(dot(pair), { fill: RED })),
    path(ideal, { stroke: INK, lineWidth: 0.9 }),
    group(table.marks, { x: document.width - LIST_WIDTH, y: -3 }),
  )

  const which = `${sample.length < pairCount ? 'an even sample of the ' : ''}${count(pairCount, 'pair')}`
  const note =
    `Each dot is a pair of items (${which}), by ${linkage} linkage. On a perfect map all would lie on the line, ` +
    `where a dissimilarity of 1 is κ\u00a0=\u00a0${amount(kappa)}\u00a0cells. Pairs above it lie too far apart, and pairs below it too close.` +
    (worst.length ? ' The worst are in red.' : '')
  document.addSection('Distance against dissimilarity', note, { height: Math.max(HEIGHT, table.height), marks })
}

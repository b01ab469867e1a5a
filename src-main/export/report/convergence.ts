import { describeGrid } from '@core/model/grid'
import type { RunRecord, StageReport, TracePoint } from '@core/model/run'
import { STAGE_NAMES } from '@core/model/schedule'
import { percent } from '@core/text/words'
import { PALETTE } from '@core/scene/palette'
import { amount } from '@core/scene/text'
import { stack } from '../picture/blocks'
import { circle, line, path, RULE, segment, text, type Block } from '../picture/marks'
import { axisTo, drawAxes } from './axes'
import { TYPE, type Document } from './document'
import { drawTable } from './table'

const HEIGHT = 165
/** At the right, for the names of the lines. */
const NAME_ROOM = 92
const LINES = [
  { key: 'distanceError', name: 'Distance error', colour: PALETTE[0], digits: 1 },
  { key: 'areaError', name: 'Area error', colour: PALETTE[3], digits: 2 },
] as const

function drawChart(document: Document, { trace, stages }: RunRecord): Block {
  const points: TracePoint[] = [
    ...trace,
    { ...(trace.at(-1) ?? stages.at(-1)!.metrics), stage: stages.length - 1, fraction: 1 },
  ]
  const nameOf = ({ kind }: StageReport, at: number) =>
    stages.length > 5 ? `${at + 1}` : `${at + 1}. ${STAGE_NAMES[kind]}`
  const up = axisTo(100 * points.reduce((most, point) => Math.max(most, point.distanceError, point.areaError), 0), ' %')
  const frame = {
    width: document.width - NAME_ROOM,
    height: HEIGHT,
    names: { across: 'Stage', up: 'Error of the best map so far' },
  }
  const { marks, x, y } = drawAxes(frame, { most: stages.length, ticks: [] }, up, document.measure)
  stages.forEach((stage, at) => {
    marks.push(path(segment(x(at + 1), y(0), 0, y(up.most) - y(0)), { stroke: RULE, lineWidth: 0.4 }))
    if (at % Math.ceil(stages.length / 25) === 0)
      marks.push(text(nameOf(stage, at), x(at + 0.5), y(0) + 12, { ...TYPE.small, align: 'centre' }))
  })
  const ends = LINES.map(({ key }) => y(100 * points.at(-1)![key]))
  // The names of two lines that end close together are moved apart.
  const lift = Math.max(0, 11 - Math.abs(ends[0] - ends[1]))
  LINES.forEach(({ key, name, colour, digits }, which) => {
    const along = (point: TracePoint) => x(Math.min(stages.length, point.stage + point.fraction))
    const corners = points.flatMap((point, at) =>
      [points[Math.max(0, at - 1)], point].map((level): [number, number] => [along(point), y(100 * level[key])]),
    )
    const isUpper = which === (ends[0] <= ends[1] ? 0 : 1)
    marks.push(
      path(line(corners), { stroke: colour, lineWidth: 1.4 }),
      path(circle(...corners.at(-1)!, 2), { fill: colour }),
      text(
        `${name} ${percent(points.at(-1)![key], digits)}`,
        x(stages.length) + 7,
        ends[which] + 2.8 - (isUpper ? lift : 0),
        {
          size: 8.5,
          bold: true,
          fill: colour,
        },
      ),
    )
  })
  return { height: HEIGHT, marks }
}

function boundOf({ model, bound }: StageReport): string {
  if (bound === null || !Number.isFinite(bound)) return ''
  return model === 'alpha' ? `α = ${percent(bound, 2)}` : `β = ${amount(bound)}`
}

const COLUMNS = ['Grid', 'Iterations', 'Bound', 'MILPs kept', 'Distance error', 'Area error', 'Mean shape']

/** The convergence chart, and what each stage left. */
export function addConvergence(document: Document, run: RunRecord | null): void {
  if (!run?.stages.length) {
    const words = 'No run is on record for this map: it was last changed by hand, or stopped within its first stage.'
    return document.addSection('Convergence', '', document.paragraph(words, TYPE.body))
  }
  document.addSection(
    'Convergence',
    'How the errors changed through the run, and where each stage left them.',
    drawChart(document, run),
  )
  const stageRows = run.stages.map((stage, at) => {
    const { kind, grid, iterations, repairs, metrics } = stage
    const cells = [
      `${at + 1}. ${STAGE_NAMES[kind]}`,
      describeGrid(grid),
      amount(iterations),
      boundOf(stage),
      repairs ? `${repairs.kept} of ${repairs.solved + repairs.failed}` : '',
      percent(metrics.distanceError, 2),
      percent(metrics.areaError, 2),
      metrics.meanShape.toFixed(2),
    ]
    return { cells }
  })
  const columns = [{ heading: 'Stage', isText: true }, ...COLUMNS.map((heading) => ({ heading }))]
  const { head, rows } = drawTable(columns, stageRows, document.width, document.measure)
  document.add(stack(head, rows[0]), 12)
  for (const row of rows.slice(1)) document.add(row, 0, head)
}

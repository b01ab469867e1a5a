import { MEASURES, type MeasureKey } from '@core/fit/measures'
import { describeGrid } from '@core/model/grid'
import type { RunRecord, StageReport, TracePoint } from '@core/model/run'
import { STAGE_NAMES } from '@core/model/schedule'
import { percent } from '@core/text/words'
import { PALETTE } from '@core/scene/palette'
import { amount } from '@core/text/numbers'
import { stack } from '@core/picture/blocks'
import { circle, line, path, RULE, segment, text, type Block } from '@core/picture/marks'
import { axisTo, drawAxes } from './axes'
import { TYPE, type Document } from './document'
import { drawTable } from './table'

const HEIGHT = 165
/** At the right, for the names of the lines. */
const NAME_ROOM = 92
/** More than any preset has stages. */
const ROWS_TOGETHER = 12
const LINES = [
  { key: 'areaError', colour: PALETTE[3] },
  { key: 'distanceError', colour: PALETTE[0] },
] as const

function drawChart(document: Document, { trace, stages }: RunRecord, withDistances: boolean): Block {
  const lines = LINES.slice(0, withDistances ? 2 : 1)
  const points: TracePoint[] = [
    ...trace,
    { ...(trace.at(-1) ?? stages.at(-1)!.metrics), stage: stages.length - 1, fraction: 1 },
  ]
  const nameOf = ({ kind }: StageReport, at: number) =>
    stages.length > 5 ? `${at + 1}` : `${at + 1}. ${STAGE_NAMES[kind]}`
  const highest = points.reduce((most, point) => Math.max(most, point.distanceError, point.areaError), 0)
  const up = axisTo(100 * highest, 'Error of the best map so far', ' %')
  const frame = { width: document.width - NAME_ROOM, height: HEIGHT }
  const { marks, x, y } = drawAxes(frame, { most: stages.length, ticks: [], title: 'Stage' }, up, document.measure)
  stages.forEach((stage, at) => {
    marks.push(path(segment(x(at + 1), y(0), 0, y(up.most) - y(0)), { stroke: RULE, lineWidth: 0.4 }))
    if (at % Math.ceil(stages.length / 25) === 0)
      marks.push(text(nameOf(stage, at), x(at + 0.5), y(0) + 12, { ...TYPE.small, align: 'centre' }))
  })
  const ends = lines.map(({ key }) => y(100 * points.at(-1)![key]))
  // The names of two lines that end close together are moved apart.
  const lift = withDistances ? Math.max(0, 11 - Math.abs(ends[0] - ends[1])) : 0
  lines.forEach(({ key, colour }, which) => {
    const along = (point: TracePoint) => x(Math.min(stages.length, point.stage + point.fraction))
    const corners = points.flatMap((point, at) =>
      [points[Math.max(0, at - 1)], point].map((level): [number, number] => [along(point), y(100 * level[key])]),
    )
    const isUpper = which === (ends[0] <= ends[1] ? 0 : 1)
    marks.push(
      path(line(corners), { stroke: colour, lineWidth: 1.4 }),
      path(circle(...corners.at(-1)!, 2), { fill: colour }),
      text(
        `${MEASURES[key].name} ${MEASURES[key].write(points.at(-1)![key])}`,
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

const STAGE_MEASURES: MeasureKey[] = ['neighboursKept', 'distanceError', 'areaError', 'meanShape']

/** The convergence chart, and what each stage left. */
export function addConvergence(document: Document, run: RunRecord | null, withDistances: boolean): void {
  if (!run?.stages.length) {
    const words =
      'No run is on record for this map: it or its data was changed since, or the run stopped in its first stage.'
    return document.addSection('Convergence', '', document.paragraph(words, TYPE.body))
  }
  const isCounted = run.stages[0].metrics.cellsOff !== null
  const shown = STAGE_MEASURES.map((key) => (isCounted && key === 'areaError' ? 'cellsOff' : key))
  const keys = shown.filter(
    (key) => (withDistances || key !== 'distanceError') && run.stages.some(({ metrics }) => metrics[key] !== null),
  )
  const stageRows = run.stages.map((stage, at) => {
    const { kind, grid, iterations, repairs, metrics } = stage
    const cells = [
      `${at + 1}. ${STAGE_NAMES[kind]}`,
      describeGrid(grid),
      amount(iterations),
      isCounted ? '' : boundOf(stage),
      repairs ? `${repairs.kept} of ${repairs.solved + repairs.failed}` : '',
      ...keys.map((key) => (metrics[key] === null ? '' : MEASURES[key].write(metrics[key]))),
    ]
    return { cells }
  })
  const headings = ['Grid', 'Iterations', 'Bound', 'MILPs kept', ...keys.map((key) => MEASURES[key].name)]
  const columns = [{ heading: 'Stage', isText: true }, ...headings.map((heading) => ({ heading }))]
  const { head, rows } = drawTable(columns, stageRows, document.width, document.measure)
  const table = stack(head, ...rows.slice(0, ROWS_TOGETHER))
  // With exact counts and no distances, neither error has a course to show.
  if (isCounted && !withDistances) document.addSection('Convergence', 'Where each stage left the map.', table)
  else {
    const note = 'How the errors changed through the run, and where each stage left them.'
    document.addSection('Convergence', note, drawChart(document, run, withDistances))
    document.add(table, 12)
  }
  for (const row of rows.slice(ROWS_TOGETHER)) document.add(row, 0, head)
}

import { extname } from 'node:path'
import { Option, type Command } from 'commander'
import { keepFrontier } from '@core/edit/gallery'
import { pinsFor } from '@core/edit/periods'
import { withSolvedMap } from '@core/edit/results'
import { InputError } from '@core/model/errors'
import { percent } from '@core/text/words'
import { currentPeriod, type Project } from '@core/project/project'
import { FRONTIER_POINTS, FRONTIER_REACH, type FrontierResult } from '@core/protocol/frontier'
import type { SolveResult } from '@core/protocol/solve'
import { traceFrontier } from '../solver/frontier'
import { withRescue } from '../storage/rescue'
import { safeWriteAll } from '../storage/safe-write'
import { addDataOptions, type DataOptions } from './data-options'
import { loadProject, mapToStartFrom } from './load-project'
import { checkOutputs } from './output-options'
import { ProgressBar } from './progress'
import { addSolveOptions, jobsOf, type SolveOptions } from './solve-options'
import { table } from './summary'
import { notNegative, numberWhere, orPercent } from './values'
import { startWorkers, withWorkers } from './workers'

interface Options extends DataOptions, SolveOptions {
  output: string[]
  points?: number
  maxAlpha?: number
}

type Writer = (project: Project, points: SolveResult[]) => Promise<Uint8Array | string>

const MOST_POINTS = 100

function withFrontier(project: Project, points: SolveResult[]): Project {
  const { map } = currentPeriod(project)
  const shown = map ? project : withSolvedMap(project, project.current, points[0].map, points[0].run)
  return keepFrontier(shown, points)
}

const WRITERS: Record<string, Writer | undefined> = {
  async '.json'(project, points) {
    const { mapAsJson } = await import('../export/formats/json')
    const { labels } = currentPeriod(project).dataset
    return `${JSON.stringify({ points: points.map(({ map, metrics }) => mapAsJson(map, labels, metrics)) })}\n`
  },
  async '.boxmap'(project, points) {
    const { projectBytes } = await import('../storage/project-file')
    return projectBytes(withFrontier(project, points))
  },
}

function writerOf(path: string): Writer {
  const writer = WRITERS[extname(path).toLowerCase()]
  if (!writer) throw new InputError(`Cannot write ${path}: a trade-off curve goes in a .json or a .boxmap file.`)
  return writer
}

function trace(project: Project, { points, maxAlpha, ...options }: Options): Promise<FrontierResult> {
  const { dataset } = currentPeriod(project)
  const { outline, pins, settings } = project
  const map = mapToStartFrom(project, options)
  const start = map && { mode: 'improve' as const, map, area: null }
  const request = { dataset, outline, pins: pinsFor(pins, dataset.labels), settings, start, points, maxAlpha }
  const bar = new ProgressBar(options.quiet)
  return withWorkers(startWorkers(jobsOf(options)), (pool, signal) =>
    traceFrontier(request, pool, {
      signal,
      onProgress: (progress) => bar.show(progress, `α ${progress.point + 1} of ${progress.pointCount} `),
    }).finally(() => bar.clear()),
  )
}

const pointRow = ({ metrics }: SolveResult, at: number) => [
  `${at + 1}`,
  percent(metrics.areaError, 2),
  percent(metrics.distanceError, 2),
  metrics.meanShape.toFixed(3),
]

async function run(path: string | undefined, options: Options): Promise<void> {
  const outputs = options.output.map((path) => ({ path, write: writerOf(path) }))
  await checkOutputs(options)
  const { project, notices } = await loadProject(path, options)
  if (project.periods.length > 1) notices.push(`The curve is of one period, ${currentPeriod(project).name}.`)
  const { points, stopped, notices: fromRuns } = await trace(project, options)
  notices.push(...fromRuns)
  if (stopped) notices.push('The trace was stopped early. These are the best maps that it had.')
  await withRescue(withFrontier(project, points), async () =>
    safeWriteAll(
      await Promise.all(outputs.map(async ({ path, write }) => ({ path, bytes: await write(project, points) }))),
    ),
  )
  for (const notice of notices) console.error(`Notice: ${notice}`)
  if (!options.quiet)
    console.log(table([['Point', 'Area error', 'Distance error', 'Mean shape'], ...points.map(pointRow)]).join('\n'))
}

export function addFrontierCommand(program: Command): void {
  const command = program
    .command('frontier')
    .summary('trace area error against distance error')
    .description('Solves the α-model for a rising α, and writes the maps that no other beats in both errors.')
    .argument('[project]', 'a .boxmap project, whose data, pins and settings are used; or a table')
    .addHelpText('after', '\nExample:\n  boxmap frontier --example netherlands -o curve.json')
  const options = [
    new Option(
      '-o, --output <file...>',
      '.json for {points: [map, ...]}, or .boxmap to open the maps in the app',
    ).makeOptionMandatory(),
    new Option('--points <N>', `how many values of α to try; ${FRONTIER_POINTS} by default`).argParser(
      numberWhere(
        (value) => Number.isInteger(value) && value >= 2 && value <= MOST_POINTS,
        `a whole number from 2 to ${MOST_POINTS}`,
      ),
    ),
    new Option('--max-alpha <A>', `the largest α; the floor + ${FRONTIER_REACH} by default`).argParser(
      orPercent(notNegative),
    ),
  ]
  for (const option of options) command.addOption(option.helpGroup('Curve:'))
  addSolveOptions(addDataOptions(command), ['--alpha', '--beta', '--stay', '--trim-outline'])
  command.action(run)
}

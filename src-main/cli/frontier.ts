import type { Command } from 'commander'
import { DATA_OPTIONS } from '@core/options/data-options'
import type { Parsed } from '@core/options/option'
import { FRONTIER_OPTIONS } from '@core/options/solve-options'
import type { FrontierProgress } from '@core/protocol/frontier'
import type { SolveResult } from '@core/protocol/solve'
import { percent } from '@core/text/words'
import { loadProject } from '../library/flow/load-project'
import { traceProject } from '../library/flow/trace-project'
import { checkOutputs, frontierFormatOf, writeFrontier } from '../library/flow/write-outputs'
import { withThreads } from '../library/node/threads'
import { withRescue } from '../storage/rescue'
import { addOptions, outputFiles, QUIET } from './add-options'
import { interruptible } from './interruption'
import { printNotices, ProgressBar } from './progress'
import { table } from './summary'

const OPTIONS = {
  ...DATA_OPTIONS,
  ...FRONTIER_OPTIONS,
  ...QUIET,
  ...outputFiles('.json for {points: [map, ...]}, or .boxmap to open the maps in the app'),
}

const pointRow = ({ metrics }: SolveResult, at: number) => [
  `${at + 1}`,
  percent(metrics.areaError, 2),
  percent(metrics.distanceError, 2),
  metrics.meanShape.toFixed(3),
]

async function run(file: string | undefined, options: Parsed<typeof OPTIONS> & { output: string[] }): Promise<void> {
  const inputs = { ...options, file }
  options.output.forEach(frontierFormatOf)
  const bar = new ProgressBar(options.quiet)
  const onProgress = (progress: FrontierProgress) =>
    bar.show(progress, `α ${progress.point + 1} of ${progress.pointCount} `)
  const traced = await withThreads({ jobs: options.jobs, ownsProcess: true }, async (pool) => {
    await checkOutputs(options.output, inputs)
    const loaded = await loadProject(inputs)
    return interruptible((signal) =>
      traceProject(loaded, inputs, { pool, signal, onProgress }).finally(() => bar.clear()),
    )
  })
  await withRescue(traced.project, async () => void (await writeFrontier(traced, options.output)))
  printNotices(traced.notices)
  if (!options.quiet)
    console.log(
      table([['Point', 'Area error', 'Distance error', 'Mean shape'], ...traced.points.map(pointRow)]).join('\n'),
    )
}

export function addFrontierCommand(program: Command): void {
  const command = program
    .command('frontier')
    .summary('trace area error against distance error')
    .description('Solves the α-model for a rising α, and writes the maps that no other beats in both errors.')
    .argument('[project]', 'a .boxmap project, whose data, pins and settings are used; or a table')
    .addHelpText('after', '\nExample:\n  boxmap frontier --example netherlands -o curve.json')
  addOptions(command, OPTIONS).action(run)
}

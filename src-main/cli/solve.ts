import type { Command } from 'commander'
import { gridOfProject, withPeriod } from '@core/edit/periods'
import { regrid } from '@core/edit/regrid'
import { withResults } from '@core/edit/results'
import { InputError } from '@core/model/errors'
import { indexOf, insideCount } from '@core/model/grid'
import { outlineWithout, piecesOf } from '@core/model/pieces'
import { smallItemsNotice } from '@core/check/small-items'
import { count } from '@core/text/words'
import { currentPeriod, type Project } from '@core/project/project'
import type { SolveResult, Start } from '@core/protocol/solve'
import { solveSeries } from '../solver/series'
import { withRescue } from '../storage/rescue'
import { addDataOptions, hasData, type DataOptions } from './data-options'
import { dataSummary } from './data-summary'
import { loadProject, mapToStartFrom } from './load-project'
import { addOutputOptions, checkOutputs, withOutputOptions, writeOutputs, type OutputOptions } from './output-options'
import { ProgressBar } from './progress'
import { addSolveOptions, jobsOf, type SolveOptions } from './solve-options'
import { runSummary, seriesSummary } from './summary'
import { startWorkers, withWorkers } from './workers'

type Options = DataOptions & SolveOptions & OutputOptions
/** `refit` tells that the map of --start is to be fitted to new data. */
type RunOptions = Options & { refit: boolean }
type Workers = ReturnType<typeof startWorkers>
type Results = (SolveResult | null)[]

/** Each trim may uncover more that cannot be filled. */
const MOST_TRIMS = 8

function startOf(project: Project, options: RunOptions): Start | null {
  const map = mapToStartFrom(project, options)
  if (!map) return null
  return options.refit || options.gather !== undefined ? { mode: 'refit', map } : { mode: 'improve', map, area: null }
}

/** After a stop, the periods that were not reached have no map, and one that was is on show. */
function solvedProject(project: Project, results: Results): Project {
  const current = results[project.current] ? project.current : results.findIndex(Boolean)
  const reached = results.reduce(
    (sofar, result, period) => (result ? sofar : withPeriod(sofar, { map: null, run: null }, period)),
    { ...project, current },
  )
  return withResults(reached, results)
}

/** The project without the cells of its outline that `error` blames. Refuses, with that offer, unless the user asked. */
function trimmed(project: Project, error: InputError, options: Options): Project {
  const grid = gridOfProject(project)
  if (!options.trimOutline) {
    const offer =
      piecesOf(grid).length > 1 ? '--largest-piece to fill only the largest' : '--trim-outline to leave such cells out'
    throw new InputError(`${error.message} Add ${offer}.`)
  }
  const cells = error.fault.cells!.map((cell) => indexOf(grid, cell))
  return regrid(project, grid, outlineWithout(grid, cells)).project
}

function trimNotice(given: Project, solved: Project): string {
  const lost = insideCount(gridOfProject(given)) - insideCount(gridOfProject(solved))
  return `The outline is trimmed by ${count(lost, 'cell')} that could not be filled.`
}

/** Solves every period, again after each trim of an outline at fault. */
async function solveProject(
  given: Project,
  options: RunOptions,
  notices: string[],
  workers: Workers,
): Promise<{ project: Project; results: Results }> {
  const bar = new ProgressBar(options.quiet)
  return withWorkers(workers, async (pool, signal) => {
    for (let project = given, trims = 0; ; trims++) {
      const { periods, outline, pins, settings, current } = project
      const start = startOf(project, options)
      const request = { periods, outline, pins, settings, start, first: start ? current : undefined }
      try {
        const results = await solveSeries(request, pool, {
          signal,
          onProgress: (progress, period) => bar.show(progress, periods.length > 1 ? `${periods[period].name} ` : ''),
        })
        if (trims) notices.push(trimNotice(given, project))
        return { project: solvedProject(project, results), results }
      } catch (error) {
        if (!(error instanceof InputError && error.fault.outline) || trims === MOST_TRIMS) throw error
        project = trimmed(project, error, options)
      } finally {
        bar.clear()
      }
    }
  })
}

async function solveAndWrite(path: string | undefined, options: Options, workers: Workers): Promise<void> {
  await checkOutputs(options)
  const { project: given, notices } = await loadProject(path, options)
  await withOutputOptions(given, options)
  // Beside --start, a path can only be a table of new data.
  const refit = path !== undefined || hasData(options)
  const { project, results } = await solveProject(given, { ...options, refit }, notices, workers)
  const { dataset, gathered } = currentPeriod(project)
  const names = project.periods.map(({ name }) => name)
  const small = smallItemsNotice(dataset, gridOfProject(project))
  if (small) notices.push(gathered ? small : `${small} Or gather small items with --gather SHARE.`)
  results.forEach((result, period) =>
    notices.push(
      ...(result?.run.notices ?? []).map((notice) => (names[period] ? `In ${names[period]}: ${notice}` : notice)),
    ),
  )
  if (results.some((result) => !result || result.run.stopped))
    notices.push('The run was stopped early. This is the best map that it had.')
  await withRescue(project, () => writeOutputs(project, options))
  for (const notice of notices) console.error(`Notice: ${notice}`)
  if (options.quiet) return
  const summary = results.length > 1 ? seriesSummary(results, names) : runSummary(results[0]!, dataset.labels.length)
  console.log([...summary, ...dataSummary(dataset)].join('\n'))
}

async function run(path: string | undefined, options: Options): Promise<void> {
  const workers = startWorkers(jobsOf(options))
  await solveAndWrite(path, options, workers).finally(() => workers.close())
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('make a map')
    .description('Makes a map of a project, of data or of an example. Ctrl-C keeps the best map so far.')
    .argument('[project]', 'a .boxmap project, whose data, pins and settings are used; or a table')
    .addHelpText(
      'after',
      '\nExamples:\n' +
        '  boxmap solve --example netherlands -o map.png\n' +
        '  boxmap solve --weights w.csv --dissimilarity d.csv --grid 40x60 -o map.svg -o report.pdf\n' +
        '  boxmap solve --weights new.csv --dissimilarity d.csv --start old.boxmap -o new.boxmap',
    )
  for (const add of [addOutputOptions, addDataOptions, addSolveOptions]) add(command)
  command.action(run)
}

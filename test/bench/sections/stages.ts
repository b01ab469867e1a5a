// What the time of a stage buys.
import { join } from 'node:path'
import { mean } from 'd3-array'
import { assess } from '@main/solver/objective/assess'
import { readProject } from '@main/storage/project-file'
import { problemOf, requestOf } from '../../support/generate'
import { datasetOf, headingsOf, mediansOf, percentage } from '../figures'
import { printHeading, printRow, scratch, solveWith } from '../measure'

const project = join(scratch, 'run.boxmap')

/** The default LNS, beside the same time spent on one more annealing of the same map. */
export async function repairs({ examples, seeds }) {
  printHeading(
    'What HiGHS gains, in points of the whole cost: the mean of the seeds',
    'Data',
    'Seconds of LNS',
    'Repairs kept',
    'Gain of LNS',
    'Gain of annealing for as long',
  )
  for (const name of examples) {
    const dataset = await datasetOf(name)
    const problem = problemOf(requestOf(dataset))
    const costOf = ({ rows, cols, cells }) => assess(problem, { rows, cols, cells }).cost
    const runs = []
    for (const seed of seeds) {
      const args = ['--example', name, '--seed', seed]
      const after = solveWith(dataset, [...args, '-o', project])
      const { periods, gallery } = await readProject(project)
      const [layout, anneal, lns] = periods[0].run.stages
      if (!lns) continue
      const before = costOf(gallery.filter(({ kind }) => kind === 'stage')[1].map)
      const stage = ({ grid, kind }, iterations) => [
        '--stage',
        `${grid.rows}x${grid.cols},kind=${kind},iterations=${iterations}`,
      ]
      const more = Math.ceil((anneal.iterations * lns.seconds) / anneal.seconds)
      const stages = [...stage(layout, layout.iterations), ...stage(anneal, anneal.iterations), ...stage(anneal, more)]
      const annealed = solveWith(dataset, [...args, ...stages])
      runs.push([lns.seconds, lns.repairs.kept, before - costOf(after.map), before - costOf(annealed.map)])
    }
    if (!runs.length) continue
    const [seconds, kept, ofLns, ofAnnealing] = runs[0].map((_, at) => mean(runs, (run) => run[at]))
    printRow(name, seconds.toFixed(2), kept.toFixed(1), percentage(ofLns, 3), percentage(ofAnnealing, 3))
  }
}

export async function effort({ seeds }) {
  const keys = ['neighboursKept', 'borderError', 'weightedError', 'bearingError', 'seconds']
  printHeading('Effort and workers, on us-states', 'Effort', 'Workers', ...headingsOf(keys))
  const dataset = await datasetOf('us-states')
  const run = (amount, jobs, own) =>
    own.map((seed) =>
      solveWith(dataset, ['--example', 'us-states', '--effort', amount, '--jobs', jobs, '--seed', seed]),
    )
  for (const amount of [0.1, 1, 10]) printRow(amount, 2, ...mediansOf(run(amount, 2, seeds), keys))
  printRow(1, 1, ...mediansOf(run(1, 1, seeds), keys))
}

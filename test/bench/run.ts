// Usage: npm run bench -- [SECTION...] [--paper] [--seeds N] [--examples a,b]. Prints Markdown tables.
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { keptShare } from '@core/measure/metrics'
import { loadExample } from '@main/import/examples'
import { Random } from '@main/solver/problem/random'
import { randomDataset } from '../support/generate'
import { medianOf, peerWith, printHeading, printRow, scratch, solveWith, worstOf, writeDataset } from './measure'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { paper: { type: 'boolean' }, seeds: { type: 'string', default: '5' }, examples: { type: 'string' } },
})
const SMALL = ['netherlands', 'morse', 'markets', 'eurodist', 'us-states']
const LARGE = ['world', 'us-airports']
const seeds = Array.from({ length: Number(options.seeds) }, (_, at) => at + 1)
const chosen = (names) => names.filter((name) => options.examples?.split(',').includes(name) ?? true)

const datasetOf = async (name) => (await loadExample(name)).periods[0].dataset
const exampleArgs = (name) => ['--example', name, '--grid', LARGE.includes(name) ? '100x100' : '40x40']
const pct = (value, digits = 1) => (100 * value).toFixed(digits)
const FORMATS = {
  distanceError: pct,
  areaError: (value) => pct(value, 2),
  meanShape: (value) => value.toFixed(2),
  worstShape: (value) => value.toFixed(2),
  seconds: (value) => value.toFixed(value < 0.1 ? 3 : 1),
  megabytes: (value) => value.toFixed(0),
}
const COLUMNS = ['Distance error, %', 'Area error, %', 'Mean shape', 'Worst shape', 'Seconds', 'Peak MB']
const figures = (results) =>
  Object.entries(FORMATS).map(
    ([figure, format]) =>
      format(medianOf(results, figure)) + (results.length > 1 ? ` (${format(worstOf(results, figure))})` : ''),
  )

async function quality() {
  printHeading('Beside the peers: median (worst) of the seeds', 'Data', 'Method', ...COLUMNS)
  const [ratios, speeds] = [[], []]
  for (const name of chosen([...SMALL, ...LARGE])) {
    const dataset = await datasetOf(name)
    const preset = (which) => (seed) => solveWith(dataset, [...exampleArgs(name), '--preset', which, '--seed', seed])
    const methods = [
      ...['balanced', 'compact', 'fit'].map((which) => [`\`${which}\``, preset(which), seeds]),
      ...(options.paper && SMALL.slice(0, 3).includes(name) ? [['`paper`', preset('paper'), [1]]] : []),
      ['Voronoi map', (seed) => peerWith(dataset, 'voronoi', name, seed), seeds],
      ['treemap', (seed) => peerWith(dataset, 'treemap', name, seed), [1]],
    ]
    const medians = {}
    for (const [method, run, own] of methods)
      try {
        const results = own.map((seed) => run(seed))
        medians[method] = { error: medianOf(results, 'distanceError'), seconds: medianOf(results, 'seconds') }
        printRow(name, method, ...figures(results))
      } catch (error) {
        if (method !== 'Voronoi map') throw error
        printRow(name, method, error.message, ...COLUMNS.slice(1).map(() => ''))
      }
    if (SMALL.includes(name)) ratios.push(medians['`balanced`'].error / medians['Voronoi map'].error)
    if (medians['`paper`'])
      speeds.push(`${(medians['`paper`'].seconds / medians['`fit`'].seconds).toFixed(0)} times on ${name}`)
  }
  if (speeds.length) console.log(`\n\`fit\` is faster than \`paper\` ${speeds.join(', ')}.`)
  if (!ratios.length) return
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
  console.log(`\n\`balanced\` has ${mean.toFixed(3)} of the Voronoi map's distance error (geometric mean on 40×40).`)
}

function growth() {
  printHeading('Growth, on generated data', 'Items', 'Grid', ...COLUMNS, 'µs a pair')
  for (const [n, side] of [
    [100, 60],
    [300, 100],
    [1000, 200],
    [2000, 260],
  ]) {
    const dataset = randomDataset(new Random(n), n)
    const result = solveWith(dataset, [...writeDataset(dataset), '--grid', `${side}x${side}`])
    printRow(n, `${side}×${side}`, ...figures([result]), ((2e6 * result.seconds) / n / (n - 1)).toFixed(0))
  }
}

async function effort() {
  printHeading('Effort and workers, on us-states', 'Effort', 'Workers', ...COLUMNS)
  const dataset = await datasetOf('us-states')
  const run = (amount, jobs, own) =>
    own.map((seed) =>
      solveWith(dataset, [...exampleArgs('us-states'), '--effort', amount, '--jobs', jobs, '--seed', seed]),
    )
  let long
  for (const amount of [0.1, 1, 10]) printRow(amount, 2, ...figures((long = run(amount, 2, seeds))))
  const alone = run(10, 1, [1])
  printRow(10, 1, ...figures(alone))
  console.log(
    `\nTwo workers are ${(alone[0].seconds / long[0].seconds).toFixed(2)} times as fast as one, on the same seed.`,
  )
}

async function linkages() {
  printHeading('The other linkages', 'Data', 'Linkage', ...COLUMNS)
  for (const name of chosen(['netherlands', 'us-states']))
    for (const linkage of ['single', 'complete']) {
      const dataset = await datasetOf(name)
      printRow(
        name,
        linkage,
        ...figures(
          seeds.map((seed) =>
            solveWith(dataset, [...exampleArgs(name), '--linkage', linkage, '--seed', seed], linkage),
          ),
        ),
      )
    }
}

async function refit() {
  printHeading(
    'Refit after every weight changes by up to 10 %: median (worst)',
    'Data',
    'Cells kept, %',
    'Area error above the floor, %',
    'Distance error ÷ a fresh run’s',
    'Seconds',
  )
  const project = join(scratch, 'before.boxmap')
  for (const name of chosen(SMALL)) {
    const dataset = await datasetOf(name)
    const results = seeds.map((seed) => {
      const before = solveWith(dataset, [...writeDataset(dataset), '--seed', seed, '-o', project])
      const random = new Random(seed)
      const changed = { ...dataset, weights: dataset.weights.map((weight) => weight * (0.9 + 0.2 * random.next())) }
      const after = solveWith(changed, [...writeDataset(changed), '--start', project])
      const fresh = solveWith(changed, [...writeDataset(changed), '--seed', seed])
      return {
        moved: 1 - keptShare(before.map, after.map),
        above: after.areaError - after.areaFloor,
        ratio: after.distanceError / fresh.distanceError,
        seconds: after.seconds,
      }
    })
    const both = (figure, format) => `${format(medianOf(results, figure))} (${format(worstOf(results, figure))})`
    printRow(
      name,
      both('moved', (moved) => pct(1 - moved)),
      both('above', FORMATS.areaError),
      both('ratio', (ratio) => ratio.toFixed(2)),
      both('seconds', FORMATS.seconds),
    )
  }
}

async function main() {
  const sections = { quality, growth, effort, linkages, refit }
  const unknown = positionals.find((name) => !(name in sections))
  if (unknown) throw new Error(`There is no section ${unknown}. The sections are ${Object.keys(sections).join(', ')}.`)
  console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}, ${process.platform}`)
  for (const name of positionals.length ? positionals : Object.keys(sections)) await sections[name]()
}

main()

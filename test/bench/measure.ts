// Runs a whole process, and scores its map with the one scorer that every row of the benchmark shares.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { mean, median } from 'd3-array'
import { measureMap } from '@core/measure/metrics'

export const scratch = mkdtempSync(join(tmpdir(), 'boxmap-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

const output = join(scratch, 'map.json')
const peakFile = join(scratch, 'peak')
const probe = join(scratch, 'probe.cjs')
writeFileSync(
  probe,
  `if (require('worker_threads').isMainThread)
     process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)))`,
)

/** The measures in the command's JSON. Those of a series are the means of its periods. */
const ownMeasures = ({ metrics, periods }) =>
  periods
    ? Object.fromEntries(Object.keys(metrics).map((key) => [key, mean(periods, (period) => period.metrics[key])]))
    : metrics

/** `seconds` and `megabytes` are those of the whole process. With no dataset, the command's own measures stand. */
function timed(dataset, args, linkage = 'average') {
  const began = performance.now()
  const { status, stderr, stdout } = spawnSync(process.execPath, ['--require', probe, ...args], { encoding: 'utf8' })
  const seconds = (performance.now() - began) / 1000
  if (status !== 0) throw new Error(stderr.trim())
  const written = JSON.parse(readFileSync(output, 'utf8'))
  const map = {
    rows: written.rows,
    cols: written.cols,
    cells: Int16Array.from(written.cells.flat(), (owner) => owner ?? -1),
    labels: written.labels,
  }
  const megabytes = Number(readFileSync(peakFile, 'utf8')) / 1024
  // The summary has a row for each stage, with its time.
  const stageSeconds = [...stdout.matchAll(/ (\d+\.\d) s\b/g)].map((match) => Number(match[1]))
  const notices = stderr.split('\n').filter((line) => line.includes('no better map was found'))
  return {
    ...(dataset ? measureMap(dataset, map, linkage) : ownMeasures(written)),
    seconds,
    stageSeconds,
    megabytes,
    map,
    notices,
  }
}

export function solveWith(dataset, args, { linkage, command = join(__dirname, '../../dist/boxmap.js') } = {}) {
  const result = timed(dataset, [command, 'solve', '-o', output, ...args.map(String)], linkage)
  for (const notice of result.notices) console.error(`${args.join(' ')}: ${notice}`)
  return result
}

export function writeDataset({ labels, weights, dissimilarity }) {
  const n = labels.length
  const [weightsFile, matrixFile] = ['weights.csv', 'dissimilarity.csv'].map((name) => join(scratch, name))
  writeFileSync(weightsFile, ['label,weight', ...labels.map((label, item) => `"${label}",${weights[item]}`)].join('\n'))
  const row = (label, item) => [
    `"${label}"`,
    ...Array.from(dissimilarity.subarray(item * n, (item + 1) * n), (delta) => +delta.toPrecision(6)),
  ]
  writeFileSync(matrixFile, [['label', ...labels.map((label) => `"${label}"`)], ...labels.map(row)].join('\n'))
  return ['--weights', weightsFile, '--dissimilarity', matrixFile]
}

export const medianOf = (results, figure) => median(results, (result) => result[figure])

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHeading(title, ...columns) {
  console.log(`\n## ${title}\n`)
  printRow(...columns)
  printRow(...columns.map(() => '---'))
}

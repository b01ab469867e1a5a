// Reads the largest data that is allowed in several forms, and data past the limit, each in a new process.
// Usage: npm run bench:import [-- PART OF A NAME]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { InputError } from '@core/model/errors'
import { MAX_ITEMS } from '@core/model/limits'
import { loadData } from '@main/library/flow/load-data'
import { table } from '@main/cli/summary'
import { Random } from '@main/solver/problem/random'
import { workbook } from '../support/import'

const TOO_MANY = 6000
const random = new Random(1)
const points = Array.from({ length: TOO_MANY }, () => [random.next(), random.next()])
const between = (a, b) => 100 * Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1])
const each = (size, write, separator = '\n') => Array.from({ length: size }, (_, at) => write(at)).join(separator)
const name = (item) => `item_${item}`

const matrix = (size, delimiter, format, label = name) =>
  `${delimiter}${each(size, label, delimiter)}\n` +
  each(size, (a) => label(a) + delimiter + each(size, (b) => format(between(a, b)), delimiter))

async function sheet(size) {
  const letters = (column) =>
    (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  const cell = (row, column) =>
    `<c r="${letters(column)}${row + 1}"` +
    (row && column
      ? `><v>${between(row - 1, column - 1).toFixed(4)}</v></c>`
      : ` t="inlineStr"><is><t>${row + column ? name(row + column - 1) : ''}</t></is></c>`)
  const rows = each(
    size + 1,
    (row) => `<row r="${row + 1}">${each(size + 1, (column) => cell(row, column), '')}</row>`,
    '',
  )
  const xml = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>${rows}</sheetData></worksheet>`
  return zipSync({ ...unzipSync(await workbook({ a: [[1]] })), 'xl/worksheets/sheet1.xml': strToU8(xml) }, { level: 1 })
}

const fixed = (value) => value.toFixed(4)
const pairs = (size, othersOf) =>
  `from,to,distance${each(size, (a) => each(othersOf(a), (b) => `\n${name(a)},${name(b)},${fixed(between(a, b))}`, ''), '')}`
/** The side of a lattice of the most items, in which each has four neighbours. */
const SIDE = Math.ceil(Math.sqrt(MAX_ITEMS))
const linksOf = (item) => [item % SIDE ? item - 1 : -1, item - SIDE].filter((other) => other >= 0)

// With more digits, or as pairs, the most items would be past the limit of bytes.
const FILES = {
  '5,000 places': () =>
    `name,lat,lon\n${each(MAX_ITEMS, (a) => `${name(a)},${points[a].map((value) => fixed(40 * value))}`)}`,
  '5,000 items, as neighbours': () =>
    `source,target${each(
      MAX_ITEMS,
      (a) =>
        linksOf(a)
          .map((b) => `\n${name(a)},${name(b)}`)
          .join(''),
      '',
    )}`,
  '5,000 items with 50 features': () =>
    `name,${each(50, (at) => `f${at}`, ',')}\n${each(MAX_ITEMS, (a) => `${name(a)},${each(50, () => fixed(random.next()), ',')}`)}`,
  '5,000 items, CSV matrix, 4 decimals': () => matrix(MAX_ITEMS, ',', fixed),
  '6,000 items, CSV matrix': () => matrix(TOO_MANY, ',', (value) => value.toFixed(1)),
  '2,000 items, CSV matrix, 4 decimals': () => matrix(2000, ',', fixed),
  '2,000 items, CSV matrix, 17 digits': () => matrix(2000, ',', String),
  "2,000 items, NumPy's text": () => each(2000, (a) => each(2000, (b) => between(a, b).toExponential(18), ' ')),
  '2,000 items, xlsx matrix': () => sheet(2000),
  '2,000 items, list of pairs': () => pairs(2000, (a) => a),
}

async function readOne(path) {
  const [start, before] = [performance.now(), process.cpuUsage()]
  const outcome = await loadData({ dissimilarity: path }).then(
    ({ project: { periods } }) => `${periods[0].dataset.labels.length} items`,
    (error) => (error instanceof InputError && /limit/.test(error.message) ? 'refused' : Promise.reject(error)),
  )
  const { user, system } = process.cpuUsage(before)
  const seconds = [(performance.now() - start) / 1e3, (user + system) / 1e6].map((time) => `${time.toFixed(2)} s`)
  console.log(JSON.stringify([outcome, ...seconds, `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`]))
}

async function readAll(part = '') {
  const folder = mkdtempSync(join(tmpdir(), 'boxmap-'))
  const path = join(folder, 'data')
  const rows = [['Form', 'File', 'Outcome', 'Time', 'CPU', 'Peak memory']]
  try {
    for (const [form, write] of Object.entries(FILES).filter(([form]) => form.includes(part))) {
      writeFileSync(path, await write())
      // Through a shell that forks, or Linux would count this process's memory towards the child's peak.
      const command = [process.execPath, ...process.execArgv, __filename, '--read', path]
      const [program, ...rest] = process.platform === 'linux' ? ['sh', '-c', '"$@"; exit', 'sh', ...command] : command
      rows.push([
        form,
        `${Math.round(statSync(path).size / 2 ** 20)} MB`,
        ...JSON.parse(execFileSync(program, rest).toString()),
      ])
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  console.log(table(rows).join('\n'))
}

void (process.argv[2] === '--read' ? readOne(process.argv[3]) : readAll(process.argv[2]))

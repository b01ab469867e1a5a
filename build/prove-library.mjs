// The library's part of the install check.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, SetupError, toolPath } from './shared.mjs'

/** A script that keeps the process alive is ended after this long, and fails. */
const MOST_MILLISECONDS = 300_000

/** It writes the map that the command wrote as map.json, and needs the same parts of the package. */
const WORK = `
solve({ example: 'markets' }, { grid: '20x20', effort: 0.2 }).then(async (map) => {
  for (const format of ['png', 'svg', 'pdf']) await render(map, format)
  console.log(JSON.stringify(map))
})`

const IMPORTING = `import { render, solve } from 'boxmap'${WORK}`
const REQUIRING = `const { render, solve } = require('boxmap')${WORK}`

const TYPED = `
import { AbortError, InputError, openProject, readData, render, save, solve, type BoxMap, type SolveOptions } from 'boxmap'

export async function use(signal: AbortSignal): Promise<[string, Uint8Array, number | null, string[]]> {
  const options: SolveOptions = { grid: '30x40', seed: 3, preset: 'compact', alpha: '2%', keepGroups: true, signal }
  const data = { labels: ['A', 'B'], weights: new Float64Array([1, 2]), dissimilarity: [[0, null], [1, 0]] }
  const map: BoxMap = await solve(data, { ...options, pins: [{ label: 'A', row: 1, col: 1 }] })
  await solve(await readData({ weights: 'w.csv', dissimilarity: [{ from: 'A', to: 'B', km: 1 }] }), { start: map })
  await solve([{ name: 'A', size: 1 }], { outline: { type: 'Polygon', coordinates: [] } })
  // @ts-expect-error There is no such option.
  await solve(data, { gird: '30x40' })
  // @ts-expect-error There is no such preset.
  await solve(data, { preset: 'tidy' })
  // @ts-expect-error There is no such format.
  await render(map, 'gif')
  const { files } = await save(await openProject('map.boxmap'), 'map.svg', { eachStage: true })
  return [await render(map, 'svg', { title: false }), await render(map, 'png', { width: 800 }), map.metrics.kappa, files]
}

export const isKnown = (error: unknown) => (error instanceof AbortError ? error.best : error instanceof InputError)
`

export function checkPackage(tarball) {
  run(process.execPath, [toolPath('publint'), 'run', tarball, '--strict'], { stdio: 'pipe' })
  run(process.execPath, [toolPath('@arethetypeswrong/cli', 'attw'), tarball], { stdio: 'pipe' })
}

/** `folder` has the package installed, and the command's map.json. */
export function proveLibrary(folder) {
  const files = {
    'use.mjs': IMPORTING,
    'use.cjs': REQUIRING,
    'use.ts': IMPORTING,
    'typed.mts': TYPED,
    'typed.cts': TYPED,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  const node = (...args) => run(process.execPath, args, { cwd: folder, stdio: 'pipe', timeout: MOST_MILLISECONDS })

  const ways = {
    import: ['use.mjs'],
    require: ['use.cjs'],
    'node -e': ['--input-type=module', '-e', IMPORTING],
    tsx: [toolPath('tsx'), 'use.ts'],
  }
  for (const [name, args] of Object.entries(ways))
    if (node(...args) !== readFileSync(join(folder, 'map.json'), 'utf8'))
      throw new SetupError(`Through ${name}, the library does not give the command's map.`)

  const tsc = [toolPath('typescript', 'tsc'), '--noEmit', '--strict', '--target', 'es2022']
  node(...tsc, '--module', 'node16', '--moduleResolution', 'node16', 'typed.mts', 'typed.cts')
  node(...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--lib', 'es2022', 'typed.mts')
}

// Proves that `boxmap` works outside the checkout, installed from npm pack's tarball and from a git URL.
// The git URL gives the last commit, so changes that are not committed reach only the tarball.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { MANIFEST, readJson, ROOT, run, script, SetupError } from './shared.mjs'

const WINDOWS = process.platform === 'win32'

/** Between them these need the solver's workers, both WebAssembly modules, the fonts and an example. */
const SIGNATURES = { 'map.json': '"cells"', 'map.png': 'PNG', 'map.svg': '<svg', 'map.pdf': '%PDF-' }

function packTarball(folder) {
  run('npm', ['pack', '--silent', '--pack-destination', folder], { stdio: 'pipe' })
  return join(folder, readdirSync(folder)[0])
}

function proveInstall(source, folder) {
  const prefix = join(folder, 'global')
  const options = { cwd: folder, stdio: 'pipe' }
  // From version 12, npm fetches from git only when allowed.
  const settings = ['--global', '--prefix', prefix, '--allow-git=all', '--no-audit', '--no-fund']
  run('npm', ['install', ...settings, source], options)
  const program = WINDOWS ? join(prefix, 'boxmap.cmd') : join(prefix, 'bin/boxmap')
  const boxmap = (...args) => run(program, args, { ...options, shell: WINDOWS })

  const version = boxmap('--version').trim()
  if (version !== MANIFEST.version) throw new SetupError(`boxmap --version gave "${version}".`)
  const outputs = [...Object.keys(SIGNATURES), 'map.boxmap'].flatMap((name) => ['-o', name])
  boxmap('solve', '--example', 'markets', '--grid', '20x20', '--effort', '0.2', ...outputs)
  for (const [name, signature] of Object.entries(SIGNATURES))
    if (!readFileSync(join(folder, name), 'latin1').includes(signature))
      throw new SetupError(`${name} is not what its name says.`)

  const { stages } = JSON.parse(readFileSync(join(folder, 'map.boxmap'), 'utf8')).periods[0].run
  if (!stages.some(({ repairs }) => repairs && repairs.solved > repairs.failed))
    throw new SetupError('HiGHS solved nothing.')
  const installed = join(prefix, WINDOWS ? '' : 'lib', 'node_modules', MANIFEST.name)
  const { main = [], bin } = readJson(join(installed, 'package.json'))
  for (const name of ['LICENSE', 'THIRD-PARTY-NOTICES.txt', main, Object.values(bin)].flat())
    if (!existsSync(join(installed, name))) throw new SetupError(`The package lacks ${name}.`)
}

await script(() => {
  const work = mkdtempSync(join(tmpdir(), 'boxmap-install-'))
  const sources = { tarball: packTarball, git: () => `git+${pathToFileURL(ROOT)}` }
  try {
    for (const [name, sourceIn] of Object.entries(sources)) {
      const folder = join(work, name)
      mkdirSync(folder)
      proveInstall(sourceIn(folder), folder)
      console.log(`boxmap works when installed from the ${name} source.`)
    }
  } finally {
    rmSync(work, { recursive: true, force: true })
  }
})

// Proves that the command and the library work when installed from npm pack's tarball and from a git URL.
// The git URL gives the last commit, so changes that are not committed reach only the tarball.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkPackage, proveLibrary } from './prove-library.mjs'
import { MANIFEST, readJson, ROOT, run, script, SetupError } from './shared.mjs'

const WINDOWS = process.platform === 'win32'

/** Between them these need the solver's workers, both WebAssembly modules, the fonts and an example. */
const SIGNATURES = { 'map.json': '"cells"', 'map.png': 'PNG', 'map.svg': '<svg', 'map.pdf': '%PDF-' }

/** From version 12, npm fetches from git only when allowed. */
const INSTALL = ['install', '--allow-git=all', '--no-audit', '--no-fund']

function packTarball(folder) {
  run('npm', ['pack', '--silent', '--pack-destination', folder], { stdio: 'pipe' })
  const tarball = join(folder, readdirSync(folder)[0])
  checkPackage(tarball)
  return tarball
}

function proveCommand(source, folder) {
  const prefix = join(folder, 'global')
  const options = { cwd: folder, stdio: 'pipe' }
  run('npm', [...INSTALL, '--global', '--prefix', prefix, source], options)
  const program = WINDOWS ? join(prefix, 'boxmap.cmd') : join(prefix, 'bin/boxmap')
  const boxmap = (...args) => run(program, args, { ...options, shell: WINDOWS })

  const version = boxmap('--version').trim()
  if (version !== MANIFEST.version) throw new SetupError(`boxmap --version gave "${version}".`)
  const outputs = [...Object.keys(SIGNATURES), 'map.boxmap'].flatMap((name) => ['-o', name])
  boxmap('solve', '--example', 'markets', '--grid', '20x20', '--effort', '0.2', ...outputs)
  for (const [name, signature] of Object.entries(SIGNATURES))
    if (!readFileSync(join(folder, name), 'latin1').includes(signature))
      throw new SetupError(`${name} is not what its name says.`)

  writeFileSync(join(folder, 'countries.csv'), 'country,population\nFrance,68\nSpain,48\nPortugal,11\n')
  if (!JSON.parse(boxmap('inspect', 'countries.csv')).places) throw new SetupError('The atlas gave no places.')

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
      const source = sourceIn(folder)
      proveCommand(source, folder)
      writeFileSync(join(folder, 'package.json'), '{ "private": true }')
      run('npm', [...INSTALL, '--prefix', folder, source], { cwd: folder, stdio: 'pipe' })
      proveLibrary(folder)
      console.log(`The command and the library work when installed from the ${name} source.`)
    }
  } finally {
    rmSync(work, { recursive: true, force: true })
  }
})

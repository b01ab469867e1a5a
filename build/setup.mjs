// Installs the locked packages and compiles the kernels, unless they are in place.
// This lets each command work in a fresh clone.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { buildKernels } from './kernels.mjs'
import { MANIFEST, readJson, ROOT, run, script } from './shared.mjs'

const { packages } = readJson(join(ROOT, 'package-lock.json'))

function isInstalled(name) {
  const manifest = join(ROOT, 'node_modules', name, 'package.json')
  return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`]?.version
}

function installPackages() {
  // npm writes this record last, so an install that was cut short has none.
  const finished = existsSync(join(ROOT, 'node_modules/.package-lock.json'))
  if (finished && Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.devDependencies }).every(isInstalled)) return
  console.error('Installing packages…')
  // An npm that prepares a git dependency for a global install passes its own settings down.
  const here = ['--global=false', '--location=project', `--prefix=${ROOT}`, '--dry-run=false']
  run('npm', ['ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    stdio: ['ignore', 2, 2],
  })
}

await script(() => {
  installPackages()
  buildKernels()
})

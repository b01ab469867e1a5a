// Compiles the solver's kernels from AssemblyScript to WebAssembly, unless that is up to date.
// The result is a TypeScript module, so that every bundle holds it and nothing has to find a file at run time.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson, ROOT, run, toolPath } from './shared.mjs'

const SOLVER = join('src-main', 'solver')
const OUTPUT = join(ROOT, SOLVER, 'kernel', 'compiled.ts')

const OPTIONS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--enable', 'simd'],
  // This warns of vectors as arguments, which never leave the module.
  ['--disableWarning', '112'],
  // A search allocates its tables once, and the next frees them all, so no garbage collector is needed.
  ['--runtime', 'stub', '--initialMemory', '128'],
  // BOXMAP_CHECKED_KERNELS=1 checks every index, and names the functions for a profiler.
  process.env.BOXMAP_CHECKED_KERNELS ? ['--debug'] : ['--uncheckedBehavior', 'always'],
].flat()

function fingerprint() {
  const hash = createHash('sha256').update(OPTIONS.join())
  hash.update(readJson(join(ROOT, 'node_modules/assemblyscript/package.json')).version)
  const sources = readdirSync(join(ROOT, SOLVER), { recursive: true }).filter((name) => name.endsWith('.kernel.ts'))
  for (const name of sources.sort()) hash.update(readFileSync(join(ROOT, SOLVER, name)))
  return hash.digest('hex')
}

export function buildKernels() {
  const heading = `// Written by build/kernels.mjs from sources with the fingerprint ${fingerprint()}.\n`
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return
  console.error('Compiling the kernels…')
  mkdirSync(join(ROOT, '.cache'), { recursive: true })
  const scratch = join(ROOT, '.cache', `kernels-${process.pid}.wasm`)
  const compiler = toolPath('assemblyscript', 'asc')
  run(process.execPath, [compiler, join(SOLVER, 'entry.kernel.ts'), '--outFile', scratch, ...OPTIONS], {
    stdio: 'pipe',
  })
  writeFileSync(scratch, `${heading}export const KERNELS: string = '${readFileSync(scratch, 'base64')}'\n`)
  renameSync(scratch, OUTPUT)
}

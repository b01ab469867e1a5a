import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
export const MANIFEST = readJson(join(ROOT, 'package.json'))

/** These find their WebAssembly in node_modules. Everything else is bundled. */
export const EXTERNAL = Object.keys(MANIFEST.dependencies)

/** Under Node, fontkit's Unicode table is read from a file that a bundle would lack. Its other form is in the code. */
export const INLINED_DATA = { '#binary-trie': join(ROOT, 'node_modules/unicode-properties/binaryTrie.browser.js') }

/** What the oldest Electron that we test on can run. */
export const NODE_TARGET = 'node18.15'
export const BROWSER_TARGET = 'chrome114'

/** Each build lists the packages that it bundled, for the third-party notices. */
export const LICENCE_LIST = { fileName: 'bundled.json' }

/** A failure that the user can mend, and that needs no stack trace. */
export class SetupError extends Error {}

/** Runs a program in the checkout, and gives its result. `npm` is the one that started this script. */
export function attempt(program, args, options = {}) {
  const npm = process.env.npm_execpath
  const [command, ...first] = program === 'npm' && npm?.endsWith('npm-cli.js') ? [process.execPath, npm] : [program]
  const shell = command === 'npm' && process.platform === 'win32'
  return spawnSync(command, [...first, ...args], { cwd: ROOT, stdio: 'inherit', encoding: 'utf8', shell, ...options })
}

/** The same, for a program that must succeed. Gives its output, if that was piped. */
export function run(program, args, options) {
  const { status, error, stdout, stderr } = attempt(program, args, options)
  if (status !== 0)
    throw new SetupError(`${[program, ...args].join(' ')} failed. ${error?.message ?? [stdout, stderr].join('\n')}`)
  return stdout
}

/** The script behind a command of an installed package. */
export function toolPath(name, command = name) {
  const folder = join(ROOT, 'node_modules', name)
  const { bin } = readJson(join(folder, 'package.json'))
  return join(folder, typeof bin === 'string' ? bin : bin[command])
}

/** Runs a script's work, and exits with the status that it gives. */
export async function script(work) {
  try {
    process.exitCode = (await work()) ?? 0
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    console.error(`\n${error.message.trim()}\n`)
    process.exitCode = 1
  }
}

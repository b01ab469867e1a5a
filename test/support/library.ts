import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { scratchFolder } from './scratch'

/** The built library, whose threads need the built script beside it. */
export const library: typeof import('@main/library') = createRequire(resolve('package.json'))('boxmap')

/** Options for a run of a moment. */
export const QUICK = { grid: '12x16', effort: 0.02, jobs: 1 }

/** A dataset as a program would hold it. */
export const arraysOf = ({ labels, weights, dissimilarity }) => ({
  labels,
  weights,
  dissimilarity: labels.map((_, item) => [...dissimilarity.subarray(item * labels.length, (item + 1) * labels.length)]),
})

/** The message of the InputError with which a call fails. */
export async function refusalOf(call: Promise<unknown>): Promise<string> {
  const outcome = await call.catch((error) => error)
  if (outcome instanceof library.InputError) return outcome.message
  throw new Error('The call did not fail with an InputError.', { cause: outcome })
}

/** Runs Node to its end in a folder that has these files, and the checkout as the package `boxmap`. */
export function runNode(args: string[], files: Record<string, string> = {}) {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(resolve('.'), join(folder, 'node_modules/boxmap'), 'junction')
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  // The limit only ends a script that would never exit.
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 100_000,
  })
  return { status, stdout, stderr }
}

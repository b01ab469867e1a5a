// Builds the command line as it was at another commit, so that both can be timed in turn on one machine.
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const ROOT = join(__dirname, '../..')

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim()

/**
 * The path of that commit's `dist/boxmap.js`. The first call installs the commit's own packages and builds it, in
 * `.cache/` or the folder that BOXMAP_CACHE names.
 */
export function pastCommand(revision) {
  const commit = git(ROOT, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`)
  const folder = resolve(process.env.BOXMAP_CACHE || join(ROOT, '.cache'), `commit-${commit.slice(0, 12)}`)
  // Written last, so that a build that was cut short starts again.
  const finished = join(folder, 'built')
  if (!existsSync(finished)) {
    console.error(`Building ${revision} in ${folder}…`)
    rmSync(folder, { recursive: true, force: true })
    git(ROOT, 'clone', '--quiet', '--shared', '--no-checkout', '.', folder)
    git(folder, 'checkout', '--quiet', '--detach', commit)
    execFileSync('npm', ['run', '-s', 'build:cli'], {
      cwd: folder,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
    })
    writeFileSync(finished, '')
  }
  return join(folder, 'dist/boxmap.js')
}

// npm's `prepare` script: builds the command line and the library, for a tarball or for an install from git.
//
// To prepare a git dependency, npm runs a second `npm install` in a temporary clone, and then this script once more.
// The second install inherits `--global`, so it empties the package's place and links the clone there. npm would
// unpack the package through that link, and delete it with the clone. So the link is undone here, and package.json
// bundles the dependencies, which would otherwise be lost with the place's contents.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { MANIFEST, ROOT, run, script } from './shared.mjs'

function linkToTemporaryClone() {
  if (!basename(ROOT).startsWith('git-clone')) return null
  const place = join(run('npm', ['root'], { stdio: 'pipe' }).trim(), MANIFEST.name)
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink && realpathSync(place) === realpathSync(ROOT) ? place : null
}

await script(() => {
  const link = linkToTemporaryClone()
  if (link) {
    const inSecondInstall = process.env._PACOTE_NO_PREPARE_
    if (inSecondInstall) return
    unlinkSync(link)
    mkdirSync(link)
  }
  run('npm', ['run', '-s', 'build'])
})

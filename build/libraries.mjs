// Holds the libraries that the packaged app loads against the packages that its deb asks for. Needs Debian or its kin.
import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { attempt, run } from './shared.mjs'

/** "a (>= 1) | b:any, c" names a, b and c. */
const namesIn = (relations) => relations.split(/[,|]/).flatMap((relation) => /[\w+.-]+/.exec(relation) ?? [])

/** The installed packages that these dependencies bring, directly or not. */
function packagesBroughtBy(dependencies) {
  const format = '${db:Status-Status}\t${Package}\t${Provides}\t${Depends},${Pre-Depends}\n'
  const installed = run('dpkg-query', ['--show', '--showformat', format], { stdio: 'pipe', maxBuffer: 2 ** 26 })
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([status]) => status === 'installed')
    .map(([, name, provides, needs]) => ({ name, names: [name, ...namesIn(provides)], needs: namesIn(needs) }))
  const wanted = new Set(dependencies.flatMap(namesIn))
  const brought = new Set()
  for (const wish of wanted)
    for (const { name, needs } of installed.filter(({ names }) => names.includes(wish))) {
      brought.add(name)
      for (const need of needs) wanted.add(need)
    }
  return brought
}

/** The package of each library, by its file's name: dpkg may know its folder as under /lib or as under /usr/lib. */
function packagesOf(paths) {
  const spellings = paths.flatMap((path) => [path, path.replace(/^\/usr/, '')])
  const { stdout } = attempt('dpkg-query', ['--search', ...spellings], { stdio: 'pipe' })
  return new Map([...stdout.matchAll(/^([\w+.-]+):.* (\/.*)$/gm)].map(([, name, path]) => [basename(path), name]))
}

/** The names of the libraries that `program` and those beside it load, and that the dependencies do not bring. */
export function librariesBeyond(program, dependencies) {
  const folder = dirname(program)
  const binaries = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(folder, name))
    .filter((path) => readFileSync(path).toString('latin1', 0, 4) === '\x7fELF')
  const listing = run('ldd', binaries, { stdio: 'pipe' })
  const absent = listing.match(/\S+(?= => not found)/g) ?? []
  const loaded = new Set(listing.match(/(?<==> )\/.*(?= \(0x)/g).filter((path) => !path.startsWith(folder)))
  const brought = packagesBroughtBy(dependencies)
  const owners = packagesOf([...loaded].map((path) => realpathSync(path)))
  const beyond = [...loaded].filter((path) => !brought.has(owners.get(basename(realpathSync(path)))))
  return [...absent, ...beyond.map((path) => basename(path))]
}

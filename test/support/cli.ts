import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { scratchFolder } from './scratch'

const BOXMAP = resolve('dist/boxmap.js')

/** A folder with these files, in which the built command line runs. */
export function workspace(files = {}) {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  // A result that cannot be written is rescued to the user's own folders.
  const home = scratchFolder()
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, APPDATA: home }
  const text = (name) => readFileSync(join(folder, name), 'utf8')
  return {
    folder,
    text,
    /** The files that were not there at first. */
    written: () => readdirSync(folder).filter((name) => !(name in files)),
    /** A map as JSON, with its cells in one array as the reference checker takes them. */
    map(name) {
      const json = JSON.parse(text(name))
      return { ...json, cells: json.cells.flat().map((owner) => owner ?? -1) }
    },
    /** `line` is split at spaces. `watch` sees stderr so far, and the process. */
    run: (line, watch = () => {}) =>
      new Promise((done) => {
        const child = spawn(process.execPath, [BOXMAP, ...line.split(' ')], { cwd: folder, env })
        const seen = { stdout: '', stderr: '' }
        child.stdout.on('data', (chunk) => (seen.stdout += chunk))
        child.stderr.on('data', (chunk) => watch((seen.stderr += chunk), child))
        child.on('close', (status) => done({ status, ...seen }))
      }),
  }
}

export function csvFilesOf({ labels, weights, dissimilarity }) {
  const n = labels.length
  const row = (label, item) => [label, ...dissimilarity.subarray(item * n, (item + 1) * n)]
  return {
    'w.csv': ['label,weight', ...labels.map((label, item) => `${label},${weights[item]}`)].join('\n'),
    'd.csv': [['label', ...labels], ...labels.map(row)].join('\n'),
  }
}

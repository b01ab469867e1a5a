// Solves each example on the grid that suits it, and stores the maps that the app opens it with.
// Usage: npm run example-maps [-- NAME...]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { frameFor } from '../src-core/edit/frame'
import { parseProject } from '../src-core/project/format'
import { MAPS_FILE, toStoredMaps } from '../src-main/import/example-maps'
import { listExamples, loadExample } from '../src-main/import/examples'
import { ROOT, run, script } from './shared.mjs'

await script(async () => {
  const wanted = process.argv.slice(2)
  const folder = mkdtempSync(join(tmpdir(), 'boxmap-'))
  try {
    for (const name of wanted.length ? wanted : listExamples().map((example) => example.name)) {
      const path = join(folder, `${name}.boxmap`)
      const { rows, cols } = frameFor(await loadExample(name), { grid: 'auto' }).grid
      console.error(`${name} on ${rows}×${cols}`)
      run(process.execPath, [
        'dist/boxmap.js',
        'solve',
        '--example',
        name,
        '--grid',
        `${rows}x${cols}`,
        '-q',
        '-o',
        path,
      ])
      const stored = toStoredMaps(parseProject(readFileSync(path, 'utf8')))
      writeFileSync(join(ROOT, 'resources/examples', name, MAPS_FILE), `${JSON.stringify(stored)}\n`)
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
})

// The CPU time and the size of each format, up to the limits of items and grid.
// Usage: npm run bench:export
import { newProject, type Project } from '@core/project/project'
import { renderExport } from '@main/export/export'
import { Random } from '@main/solver/problem/random'
import { randomDataset } from '../support/generate'

/** Equal blocks, `across` by `down`. */
function projectOf(across: number, down: number, side: number): Project {
  const project = newProject([{ name: '', dataset: randomDataset(new Random(1), across * down) }], 'Benchmark')
  const cells = Int16Array.from(
    { length: side * side },
    (_, cell) =>
      across * Math.floor((Math.floor(cell / side) * down) / side) + Math.floor(((cell % side) * across) / side),
  )
  const grid = { rows: side, cols: side }
  return {
    ...project,
    settings: { ...project.settings, grid },
    periods: [{ ...project.periods[0], map: { ...grid, cells } }],
  }
}

async function measure(project: Project): Promise<Record<string, string>> {
  const row: Record<string, string> = {}
  for (const format of ['png', 'svg', 'pdf', 'csv', 'geojson'] as const) {
    const before = process.cpuUsage()
    const { files } = await renderExport({ project, format, onePeriod: false })
    const { user, system } = process.cpuUsage(before)
    row[format] = `${((user + system) / 1e6).toFixed(2)} s, ${Math.round(files[0].bytes.length / 1000)} kB`
  }
  return { ...row, 'peak memory': `${Math.round(process.resourceUsage().maxRSS / 1024)} MB` }
}

async function main(): Promise<void> {
  // The first export of each format loads its libraries.
  await measure(projectOf(2, 2, 4))
  console.table({
    '12 items, 40×40': await measure(projectOf(4, 3, 40)),
    '300 items, 100×100': await measure(projectOf(20, 15, 100)),
    '2,000 items, 400×400': await measure(projectOf(50, 40, 400)),
    '5,000 items, 500×500': await measure(projectOf(100, 50, 500)),
  })
}

void main()

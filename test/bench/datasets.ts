// The datasets that the benchmark's means are taken over.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { listExamples } from '@main/import/examples'

/** How the command is given the data of one folder. A folder of plain tables that is named as an example holds its data. */
function argumentsFor(folder, name) {
  const path = (file) => join(folder, name, file)
  const isExample = listExamples().some((example) => example.name === name)
  if (isExample && !existsSync(path('shapes.geojson'))) return ['--example', name]
  const relation = ['shapes.geojson', 'dissimilarity.csv', 'features.csv'].map(path).find(existsSync)
  if (relation) return ['--weights', path('weights.csv'), '--dissimilarity', relation]
  // One table alone holds points of equal weight.
  const [table] = readdirSync(join(folder, name))
  return ['--dissimilarity', path(table), '--kind', 'features', '--metric', 'plain-euclidean']
}

/** One dataset for each folder within `folders`; with none, the examples. */
export function datasetsIn(folders) {
  if (!folders.length) return listExamples().map(({ name }) => ({ name, args: ['--example', name] }))
  return folders.flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => {
        const args = argumentsFor(folder, name)
        const hasShapes = args.some((arg) => arg.endsWith('.geojson'))
        return { name: hasShapes ? `${name} (shapes)` : name, args, folder: name, hasShapes }
      }),
  )
}

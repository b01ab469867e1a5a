// The maps themselves, under each objective and beside the peers.
import { defaultGridSize, describeGrid } from '@core/model/grid'
import { datasetOf, headingsOf, mediansOf, OF_READING } from '../figures'
import { printHeading, printRow, solveWith } from '../measure'
import { fineGrid, runPeer } from '../peers/peers'

const PEER_NAMES = { power: 'power diagram', bisection: 'bisection', voronoi: 'Voronoi map', treemap: 'treemap' }

const solved = (dataset, name, seeds, args, options) =>
  seeds.map((seed) => solveWith(dataset, ['--example', name, '--seed', seed, ...args], options))

function printPeer(name, dataset, peer, label, keys) {
  try {
    printRow(
      name,
      label,
      ...mediansOf([runPeer(peer, dataset, fineGrid(defaultGridSize(dataset.labels.length)))], keys),
    )
  } catch (error) {
    if (peer !== 'voronoi') throw error
    printRow(name, `${label}: ${error.message}`, ...keys.map(() => ''))
  }
}

export async function reading({ examples, seeds }) {
  const keys = [...OF_READING, 'seconds']
  printHeading('What a reader sees, beside the peers', 'Data', 'Method', ...headingsOf(keys))
  for (const name of examples) {
    const dataset = await datasetOf(name)
    printRow(name, '**Boxmap**', ...mediansOf(solved(dataset, name, seeds, []), keys))
    for (const [peer, label] of Object.entries(PEER_NAMES)) printPeer(name, dataset, peer, label, keys)
  }
}

export async function frames({ examples, seeds }) {
  printHeading('On the automatic grid', 'Data', 'Grid', ...headingsOf([...OF_READING, 'seconds']))
  for (const name of examples) {
    const results = solved(await datasetOf(name), name, seeds, ['--grid', 'auto'])
    printRow(name, describeGrid(results[0].map), ...mediansOf(results, [...OF_READING, 'seconds']))
  }
}

export async function groups({ examples, seeds }) {
  const keys = ['groupsInPieces', 'neighboursKept', 'borderError', 'weightedError', 'areaError', 'weightedShape']
  printHeading('Whole groups', 'Data', 'Method', ...headingsOf(keys))
  for (const name of examples) {
    const dataset = await datasetOf(name)
    if (!dataset.groups) continue
    for (const flag of ['--no-keep-groups', '--keep-groups'])
      printRow(name, `\`${flag}\``, ...mediansOf(solved(dataset, name, seeds, [flag]), keys))
    printPeer(name, dataset, 'nestedTreemap', 'nested treemap', keys)
  }
}

export async function distance({ examples, seeds, paper }) {
  const keys = ['distanceError', 'areaError', 'meanShape', 'worstShape', 'neighboursKept', 'seconds']
  printHeading('The distance objective', 'Data', 'Preset', ...headingsOf(keys))
  for (const name of examples) {
    const dataset = await datasetOf(name)
    const grid = dataset.labels.length > 100 ? ['--grid', '100x100'] : []
    const presets = ['balanced', 'compact', 'fit', ...(paper && dataset.labels.length < 15 ? ['paper'] : [])]
    for (const preset of presets) {
      const own = preset === 'balanced' ? seeds : seeds.slice(0, 1)
      printRow(
        name,
        `\`${preset}\``,
        ...mediansOf(solved(dataset, name, own, [...grid, '--objective', 'distance', '--preset', preset]), keys),
      )
    }
  }
}

export async function linkages({ examples, seeds }) {
  const keys = ['distanceError', 'meanShape', 'seconds']
  printHeading('The other linkages, for the distance objective', 'Data', 'Linkage', ...headingsOf(keys))
  for (const name of examples.filter((each) => ['netherlands', 'us-states'].includes(each)))
    for (const linkage of ['single', 'complete']) {
      const args = ['--objective', 'distance', '--linkage', linkage]
      printRow(name, linkage, ...mediansOf(solved(await datasetOf(name), name, seeds, args, { linkage }), keys))
    }
}

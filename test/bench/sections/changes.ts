// How much of a map stays where it was.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median, min } from 'd3-array'
import { centreOf, meetsPlace } from '@core/check/places'
import { keptShare } from '@core/measure/metrics'
import { onGrid } from '@core/model/grid'
import { regionsOf } from '@core/model/map'
import { Random } from '@main/solver/problem/random'
import { datasetOf, percentage } from '../figures'
import { printHeading, printRow, scratch, solveWith, writeDataset } from '../measure'

const [project, pins] = ['before.boxmap', 'pins.csv'].map((name) => join(scratch, name))
const DRAG = 6

/** A drag, in a random direction, of a random region of between half and twice the mean size. */
function dragOn(map, random) {
  const regions = regionsOf(map, map.labels.length)
  const isOrdinary = (item) => Math.abs(Math.log2((regions[item].length * regions.length) / map.cells.length)) <= 1
  for (const ordinary = [...regions.keys()].filter(isOrdinary); ;) {
    const item = ordinary[random.below(ordinary.length)]
    const [{ row, col }, angle] = [centreOf(regions[item], map), 2 * Math.PI * random.next()]
    const place = { row: Math.round(row + DRAG * Math.sin(angle)), col: Math.round(col + DRAG * Math.cos(angle)) }
    if (onGrid(map, place)) return { item, place }
  }
}

export async function changes({ examples, seeds }) {
  printHeading(
    'Refits and drags: median (worst)',
    'Data',
    'Cells kept by a refit, %',
    'Weighted error ÷ a fresh run’s',
    'Cells kept by a drag, %',
    'Places met',
  )
  for (const name of examples) {
    const dataset = await datasetOf(name)
    if (dataset.labels.length > 50) continue
    const runs = seeds.map((seed) => {
      const random = new Random(seed)
      const before = solveWith(dataset, [...writeDataset(dataset), '--seed', seed, '-o', project])
      const changed = { ...dataset, weights: dataset.weights.map((weight) => weight * (0.9 + 0.2 * random.next())) }
      const refit = solveWith(changed, [...writeDataset(changed), '--start', project])
      const { item, place } = dragOn(before.map, random)
      writeFileSync(pins, `label,row,col,kind\n"${dataset.labels[item]}",${place.row + 1},${place.col + 1},place\n`)
      const dragged = solveWith(dataset, ['--start', project, '--pins', pins])
      const isMet = meetsPlace(regionsOf(dragged.map, dataset.labels.length)[item], place, dragged.map)
      const ratio = refit.weightedError / solveWith(changed, [...writeDataset(changed), '--seed', seed]).weightedError
      return { refit: keptShare(before.map, refit.map), ratio, drag: keptShare(before.map, dragged.map), isMet }
    })
    const kept = (key) => `${percentage(median(runs, (run) => run[key]))} (${percentage(min(runs, (run) => run[key]))})`
    const met = `${runs.filter(({ isMet }) => isMet).length} of ${runs.length}`
    printRow(name, kept('refit'), median(runs, ({ ratio }) => ratio).toFixed(2), kept('drag'), met)
  }
}

import { areaFloor, areaTolerance } from '@core/measure/area'
import { regionShapes } from '@core/measure/shape'
import { sharesOf } from '@core/model/dataset'
import { describeGrid, indexOf } from '@core/model/grid'
import { cellCounts, type CellMap } from '@core/model/map'
import type { Pin } from '@core/model/pins'
import { defaultAlpha, shapeLimitsOf } from '@core/schedule/presets'
import type { Settings } from '@core/model/settings'
import { list, percent, quote } from '@core/text/words'
import type { ScoredMap } from '@core/protocol/solve'
import { NONE, type Problem } from '../problem'
import { isPublishedModel } from './goal'

const SLACK = 1e-9

/** Seeds that the first map, on the final grid, does not hold. */
export function seedNotices(pins: Pin[], labels: string[], first: CellMap): string[] {
  const missed = pins.filter((pin) => pin.kind === 'seed' && labels[first.cells[indexOf(first, pin)]] !== pin.label)
  const names = [...new Set(missed.map(({ label }) => quote(label)))]
  return names.length
    ? [`Other pins are in the way of the seeds of ${list(names)}, so the first layout does not hold them all.`]
    : []
}

/** One notice for each limit that the finished map is past. `asked` is the last stage's α or β. */
export function limitNotices(
  problem: Problem,
  settings: Settings,
  asked: number | null,
  { map, metrics }: ScoredMap,
  stopped: boolean,
): string[] {
  const { n, dataset, targets, cellCount, grid, locked, goal } = problem
  const published = isPublishedModel(settings)
  const named = (isAtFault: (item: number) => boolean) =>
    list(dataset.labels.filter((_, item) => isAtFault(item)).map(quote))
  const missed: string[] = []

  const usual = defaultAlpha(areaFloor(sharesOf(dataset), cellCount))
  const alpha = Math.max(asked ?? usual, metrics.areaFloor)
  if (goal.model === 'beta' && metrics.objective > (asked ?? Infinity) + SLACK)
    missed.push(`The objective is ${metrics.objective.toFixed(2)}, above β = ${Number(asked!.toFixed(2))}`)
  if (goal.model === 'alpha' && metrics.areaError > alpha + SLACK)
    missed.push(`The area error is ${percent(metrics.areaError, 2)}, above α = ${percent(alpha, 2)}`)
  const counts = cellCounts(map, n)
  const offShare = named((item) => Math.abs(counts[item] - targets[item]) > areaTolerance(targets[item]) + SLACK)
  if (offShare && !published && goal.model === 'alpha' && alpha <= usual)
    missed.push(`The area of ${offShare} is more than 1.5 cells and 3 % from its share`)

  const limits = shapeLimitsOf(settings)
  if (!published && metrics.meanShape > limits.mean + SLACK)
    missed.push(`The mean shape is ${metrics.meanShape.toFixed(3)}, above the limit of ${limits.mean.toFixed(2)}`)
  const shapes = regionShapes(map, n)
  const stretched = named((item) => shapes[item] > goal.worstShape + SLACK)
  if (stretched) missed.push(`The shape of ${stretched} is above the limit of ${goal.worstShape.toFixed(2)}`)

  const cause = stopped
    ? 'the run was cut short'
    : locked.some((item) => item !== NONE)
      ? 'the locks come first, and no better map was found that holds them'
      : `no better map was found ${grid.inside.includes(0) ? 'in this outline ' : ''}on a ${describeGrid(grid)} grid`
  return missed.map((what) => `${what}: ${cause}.`)
}

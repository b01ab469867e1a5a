import { looseAlphaWarning } from '@core/check/loose-alpha'
import { unmetPlaces } from '@core/check/places'
import { areaFloor, areaTolerance } from '@core/measure/area'
import { regionShapes } from '@core/measure/shape'
import { sharesOf } from '@core/model/dataset'
import { describeGrid, indexOf } from '@core/model/grid'
import { cellCounts, type CellMap } from '@core/model/map'
import type { Pin } from '@core/model/pins'
import { defaultAlpha, shapeLimitsOf } from '@core/schedule/presets'
import type { Settings } from '@core/model/settings'
import { list, percent, quote } from '@core/text/words'
import type { ScoredMap, SolveRequest } from '@core/protocol/solve'
import { NONE, type Problem } from '../problem/problem'

const SLACK = 1e-9
const MOST_NAMED = 20

/** The seeds that the finished map has left behind, and the places that it does not meet. */
export function pinNotices({ pins, dataset: { labels } }: SolveRequest, map: CellMap): string[] {
  const named = (missed: Pin[]) => list([...new Set(missed.map(({ label }) => quote(label)))], MOST_NAMED)
  const seeds = pins.filter((pin) => pin.kind === 'seed' && labels[map.cells[indexOf(map, pin)]] !== pin.label)
  const places = unmetPlaces(map, labels, pins)
  const notices = []
  if (places.length)
    notices.push(
      `The ${places.length > 1 ? 'places' : 'place'} of ${named(places)} could not be met, beside the other pins and the limits of area and shape.`,
    )
  if (seeds.length)
    notices.push(
      `The map has left the ${seeds.length > 1 ? 'seeds' : 'seed'} of ${named(seeds)} behind. A seed only says where a region starts; a place keeps it there.`,
    )
  return notices
}

const namedWhere = ({ dataset }: Problem, isAtFault: (item: number) => boolean) =>
  list(dataset.labels.filter((_, item) => isAtFault(item)).map(quote))

function missedCounts(problem: Problem, { map }: ScoredMap): string[] {
  const counts = cellCounts(map, problem.n)
  const off = problem.dataset.labels.flatMap((label, item) =>
    counts[item] === problem.targets[item] ? [] : `${quote(label)} has ${counts[item]} for ${problem.targets[item]}`,
  )
  return off.length ? [`Not every region has its number of cells (${list(off)})`] : []
}

function missedBounds(problem: Problem, asked: number | null, { map, metrics }: ScoredMap): string[] {
  const { n, dataset, targets, cellCount, goal, objective } = problem
  const missed: string[] = []
  const usual = defaultAlpha(areaFloor(sharesOf(dataset), cellCount))
  const alpha = Math.max(asked ?? usual, metrics.areaFloor)
  if (goal.model === 'beta' && metrics.objective > (asked ?? Infinity) + SLACK)
    missed.push(`The objective is ${metrics.objective.toFixed(2)}, above β = ${Number(asked!.toFixed(2))}`)
  if (goal.model === 'alpha' && metrics.areaError > alpha + SLACK)
    missed.push(`The area error is ${percent(metrics.areaError, 2)}, above α = ${percent(alpha, 2)}`)
  const counts = cellCounts(map, n)
  const offShare = namedWhere(
    problem,
    (item) => Math.abs(counts[item] - targets[item]) > areaTolerance(targets[item]) + SLACK,
  )
  if (offShare && objective.limitsEachArea && goal.model === 'alpha' && alpha <= usual)
    missed.push(`The area of ${offShare} is more than 1.5 cells and 3 % from its share`)
  return missed
}

/** One notice for each limit that the finished map is past. `asked` is the last stage's α or β. */
export function limitNotices(
  problem: Problem,
  settings: Settings,
  asked: number | null,
  found: ScoredMap,
  stopped: boolean,
): string[] {
  const { n, grid, locked, goal, objective, isCounted } = problem
  const { map, metrics } = found
  const missed = isCounted ? missedCounts(problem, found) : missedBounds(problem, asked, found)

  const limits = shapeLimitsOf(settings, objective)
  if (metrics.meanShape > limits.mean + SLACK)
    missed.push(`The mean shape is ${metrics.meanShape.toFixed(3)}, above the limit of ${limits.mean.toFixed(2)}`)
  const shapes = regionShapes(map, n)
  const stretched = namedWhere(problem, (item) => shapes[item] > goal.worstShape + SLACK)
  if (stretched) missed.push(`The shape of ${stretched} is above the limit of ${goal.worstShape.toFixed(2)}`)

  const cause = stopped
    ? 'the run was cut short'
    : locked.some((item) => item !== NONE)
      ? 'the pins come first, and no better map was found that holds them'
      : `no better map was found ${grid.inside.includes(0) ? 'in this outline ' : ''}on a ${describeGrid(grid)} grid`
  const loose = settings.alpha === null ? null : looseAlphaWarning(settings.alpha, metrics.areaFloor)
  return [...missed.map((what) => `${what}: ${cause}.`), ...(loose ? [loose] : [])]
}

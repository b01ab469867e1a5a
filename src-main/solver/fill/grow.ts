import { isBoxConnected } from '@core/measure/connectivity'
import { regionsOf, VACANT, type CellMap } from '@core/model/map'
import { NONE, type Problem } from '../problem/problem'
import { Regions } from './regions'

/** Hands vacant cells, from `queue` outwards, to the neighbour that `choose` picks of those that can take them. */
function spread(
  regions: Regions,
  queue: number[],
  choose: (padded: number, item: number, rival: number) => boolean,
): void {
  const { owner, sides } = regions
  for (const padded of queue) {
    if (owner[padded] !== VACANT) continue
    let taker = NONE
    for (const side of sides) {
      const item = owner[padded + side]
      if (item >= 0 && regions.canGain(padded, item) && choose(padded, item, taker)) taker = item
    }
    if (taker === NONE) continue
    regions.give(padded, taker)
    for (const side of sides) if (owner[padded + side] === VACANT) queue.push(padded + side)
  }
}

/** The cell of a broken region from which most of it is in sight: the one whose row and column runs are longest. */
function heartOf(cells: number[], { cells: owners, cols }: CellMap): number {
  const reach = new Map<number, number>()
  for (const step of [1, cols])
    for (const first of cells) {
      const follows = (cell: number) => owners[cell] === owners[cell - step] && (step === cols || cell % cols > 0)
      if (follows(first)) continue
      let length = 1
      while (follows(first + length * step)) length++
      for (let along = 0; along < length; along++) {
        const cell = first + along * step
        reach.set(cell, (reach.get(cell) ?? 1) * Math.min(along + 1, length - along))
      }
    }
  return cells.reduce((best, cell) => (reach.get(cell)! > reach.get(best)! ? cell : best))
}

/** Cuts each region of a draft down to a large box-connected part of it. */
export function trimDraft({ grid, n }: Problem, draft: CellMap): Regions {
  const regions = new Regions(grid, n)
  const wanted = regions.withPadding(draft.cells, NONE)
  regionsOf(draft, n).forEach((cells, item) => {
    if (!cells.length) return
    if (isBoxConnected(cells, grid.cols))
      return cells.forEach((cell) => regions.give(regions.paddedIndexOf(cell), item))
    const heart = regions.paddedIndexOf(heartOf(cells, draft))
    regions.give(heart, item)
    spread(
      regions,
      [...regions.sides].map((side) => heart + side),
      (padded, taker) => taker === item && wanted[padded] === item,
    )
  })
  return regions
}

/** Grows regions into the vacant cells that they can take as they are, the hungriest first. */
export function growIntoVacancies(
  { locked, frozen, targets }: Problem,
  regions: Regions,
  isLand: (cell: number) => boolean,
): void {
  const { owner, sides, size } = regions
  const frontier: number[] = []
  owner.forEach(
    (item, padded) => item === VACANT && sides.some((side) => owner[padded + side] >= 0) && frontier.push(padded),
  )
  spread(regions, frontier, (padded, item, rival) => {
    const lock = locked[regions.cellOf(padded)]
    if (lock !== NONE || frozen[item]) return lock === item
    if (!isLand(regions.cellOf(padded))) return false
    return rival === NONE || size[item] / targets[item] < size[rival] / targets[rival]
  })
}

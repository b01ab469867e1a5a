import { InputError } from '@core/model/errors'
import { cellAt, describeCell, describeGrid, stepsBetween } from '@core/model/grid'
import { fillBetween } from '@core/model/hull'
import { OUTSIDE, regionsOf, VACANT, type CellMap } from '@core/model/map'
import { count, list, quote } from '@core/text/words'
import { isValid } from '../objective/assess'
import { seenCell, seenGrid } from '../problem/as-seen'
import { NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import type { Regions } from './regions'
import { growIntoVacancies, trimDraft } from './grow'
import { Negotiation } from './negotiate'

/** A negotiation ends when it has had both its rounds and its work, in states of the region search. */
const roundsFor = ({ n }: Problem) => 150 + 20 * n
const workFor = ({ cellCount }: Problem) => Math.min(4e7, 2e4 * cellCount)

/** The draft with the outline, the locks and the frozen regions put right. */
function impose({ grid, n, locked, frozen }: Problem, draft: CellMap): CellMap {
  const cells = draft.cells.map((owner, cell) => {
    if (!grid.inside[cell]) return OUTSIDE
    return owner < 0 || frozen[owner] ? VACANT : owner
  })
  regionsOf({ ...grid, cells: locked }, n).forEach((locks, item) => {
    for (const cell of fillBetween(locks, grid.cols))
      if (grid.inside[cell] && (locked[cell] === NONE || locked[cell] === item)) cells[cell] = item
  })
  return { rows: grid.rows, cols: grid.cols, cells }
}

/** With coasts, what no item holds is sea. */
const flooded = ({ coast }: Problem, map: CellMap): CellMap =>
  coast ? { ...map, cells: map.cells.map((owner) => Math.max(OUTSIDE, owner)) } : map

/** Gives each item that has no cell, and no lock to go to, the nearest one that is vacant or can be spared. */
function houseEmptyItems({ grid, n, locked, coast }: Problem, regions: Regions, draft: CellMap, random: Random): void {
  const pinned = new Set(locked)
  const homes = regionsOf(draft, n)
  for (let item = 0; item < n; item++) {
    if (regions.size[item] || pinned.has(item)) continue
    const home = cellAt(grid, homes[item][0] ?? coast?.homes[item][0] ?? random.below(locked.length))
    let [best, least] = [NONE, Infinity]
    regions.owner.forEach((owner, padded) => {
      const away = Math.abs(regions.rowOf[padded] - home.row) + Math.abs(regions.colOf[padded] - home.col)
      if (owner === OUTSIDE || away >= least || locked[regions.cellOf(padded)] !== NONE) return
      if (owner === VACANT || regions.canLose(padded)) [best, least] = [padded, away]
    })
    if (best !== NONE) regions.give(best, item)
  }
}

function unplaceable(problem: Problem, item: number): InputError {
  const { locked, dataset } = problem
  const label = dataset.labels[item]
  const cells = [...locked.keys()].filter((cell) => locked[cell] === item).map((cell) => seenCell(problem, cell))
  return new InputError(
    `No box-connected region can hold the locks of ${quote(label)} at ` +
      `${list(cells.map((cell) => `(${describeCell(cell)})`))} and keep clear of the other locks and the outline.`,
    { labels: [label], cells },
  )
}

function unfillable(problem: Problem, disputed: number[]): InputError {
  const { n, locked, dataset } = problem
  const cells = disputed.map((cell) => seenCell(problem, cell))
  const places = list(cells.map((cell) => `(${describeCell(cell)})`))
  const away = (cell: number) => {
    const here = seenCell(problem, cell)
    return cells.reduce((least, other) => Math.min(least, stepsBetween(other, here)), Infinity)
  }
  const locks = [...locked.keys()].filter((cell) => locked[cell] !== NONE)
  if (!locks.length)
    return new InputError(
      `No way was found to fill the outline on a ${describeGrid(seenGrid(problem))} grid with ${count(n, 'box-connected region')}: ` +
        `it has too many bays or holes for so few. ${count(cells.length, 'cell')} could not be filled, at ${places}.`,
      { cells, outline: true },
    )
  const nearest = locks.map((cell) => ({ cell, away: away(cell) })).sort((a, b) => a.away - b.away)
  const labels = [...new Set(nearest.map(({ cell }) => dataset.labels[locked[cell]]))].slice(0, 4)
  return new InputError(
    `No map was found in which all the locks hold. The trouble is at ${places}, by the locks of ` +
      `${list(labels.map(quote))}: the regions cannot pass each other or fill what is left there.`,
    { labels, cells },
  )
}

/**
 * A valid map that differs little from the draft, which may have broken regions and vacant cells; a valid draft is
 * its own answer. Areas are not looked after. Throws an InputError if none is found in `attempts`.
 */
export function nearestValidMap(problem: Problem, draft: CellMap, random: Random, attempts = 4): CellMap {
  if (isValid(problem, draft)) return draft
  const wanted = impose(problem, draft)
  const regions = trimDraft(problem, wanted)
  houseEmptyItems(problem, regions, draft, random)
  growIntoVacancies(problem, regions, (cell) => !problem.coast || wanted.cells[cell] >= 0)
  const grown = flooded(problem, regions.toMap())
  if (isValid(problem, grown)) return grown

  let fewest: number[] | null = null
  for (let attempt = 0; attempt < attempts; attempt++) {
    const talks = new Negotiation(problem, wanted, grown, random)
    const stranded = talks.placeAll()
    if (stranded !== NONE) throw unplaceable(problem, stranded)
    for (let round = 0; talks.disputed.size; round++) {
      if (!fewest || talks.disputed.size < fewest.length) fewest = [...talks.disputed]
      if (round > roundsFor(problem) && talks.work > workFor(problem)) break
      talks.step()
    }
    if (!talks.disputed.size) return flooded(problem, talks.toMap())
  }
  throw unfillable(
    problem,
    fewest!.sort((a, b) => a - b),
  )
}

import { indexByLabel, sharesOf } from '@core/model/dataset'
import { cellAt, indexOf, insideCount, sameSize, type Grid, type GridSize } from '@core/model/grid'
import { cellsUnder, relabelMap, resampleMap, type CellMap } from '@core/model/map'
import { pinConflicts } from '@core/check/pin-conflicts'
import type { Pin } from '@core/model/pins'
import { coarsenGrid } from '@core/model/rasterise'
import type { SolveRequest } from '@core/protocol/solve'
import { NONE, type Anchor } from '../problem'
import type { Terms } from './goal'

/** At the middle of the range of `stay`, moving all cells costs as much as this much distance error. */
const STAY_COST = 0.25

/** The map to go on from, for the request's items and on its grid. */
export function startMap({ start, dataset, settings }: SolveRequest): CellMap | null {
  return start && resampleMap(relabelMap(start.map, dataset.labels), settings.grid)
}

/** The user's pins, and locks on all that lies outside a selected area. */
export function pinsOf(request: SolveRequest, grid: Grid): Pin[] {
  const { start, pins, dataset } = request
  if (start?.mode !== 'improve' || !start.area) return pins
  const free = new Set([...start.area, ...pins.filter(({ kind }) => kind !== 'seed').map((pin) => indexOf(grid, pin))])
  const frozen = new Set(pins.filter(({ kind }) => kind === 'frozen').map(({ label }) => label))
  const fixed = [...startMap(request)!.cells].flatMap((item, cell): Pin[] => {
    const label = dataset.labels[item]
    const stays = item >= 0 && grid.inside[cell] && !free.has(cell) && !frozen.has(label)
    return stays ? [{ label, ...cellAt(grid, cell), kind: 'lock' }] : []
  })
  return [...pins.filter((pin) => free.has(indexOf(grid, pin))), ...fixed]
}

/**
 * Pins for an earlier stage's grid. Those that clash there are left out, and a frozen region is only locked: the map
 * is made to hold them all when it reaches the final grid.
 */
function coarsenPins(pins: Pin[], labels: string[], fine: Grid, grid: Grid): Pin[] {
  const under = cellsUnder(grid, fine)
  const votes = new Map<number, Map<string, number>>()
  const seeds: Pin[] = []
  for (const pin of pins) {
    const cell = under[indexOf(fine, pin)]
    const tally = votes.get(cell) ?? new Map<string, number>()
    if (pin.kind === 'seed') seeds.push({ ...pin, ...cellAt(grid, cell) })
    else votes.set(cell, tally.set(pin.label, (tally.get(pin.label) ?? 0) + 1))
  }
  let locks = [...votes].map(([cell, tally]): Pin => {
    const [label] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))
    return { label, ...cellAt(grid, cell), kind: 'lock' }
  })
  for (let conflicts; (conflicts = pinConflicts(locks, labels, grid)).length;) {
    const kept = locks.filter(({ label }) => !conflicts.some((conflict) => conflict.labels[0] === label))
    locks = kept.length < locks.length ? kept : []
  }
  return [...locks, ...seeds]
}

function anchorOf(request: SolveRequest, cellCount: number): Anchor | null {
  if (request.start?.mode !== 'refit') return null
  const { stay } = request.settings
  return {
    cells: startMap(request)!.cells.map((item) => Math.max(NONE, item)),
    weight: (STAY_COST * stay) / (1.02 - stay) / cellCount,
  }
}

/** `pins` are on the final grid, and have passed `checkPins`. */
export function termsOf(request: SolveRequest, pins: Pin[], final: Grid, size: GridSize): Terms {
  const { dataset, settings } = request
  const grid = coarsenGrid(final, size)
  const cellCount = insideCount(grid)
  const itemOf = indexByLabel(dataset.labels)
  const locked = new Int16Array(grid.inside.length).fill(NONE)
  const seeds = locked.slice()
  const frozen = new Uint8Array(itemOf.size)
  for (const pin of sameSize(final, size) ? pins : coarsenPins(pins, dataset.labels, final, grid)) {
    const item = itemOf.get(pin.label)!
    ;(pin.kind === 'seed' ? seeds : locked)[indexOf(grid, pin)] = item
    if (pin.kind === 'frozen') frozen[item] = 1
  }
  return {
    dataset,
    n: itemOf.size,
    grid,
    cellCount,
    targets: Float64Array.from(sharesOf(dataset), (share) => share * cellCount),
    linkage: settings.linkage,
    connectivity: settings.connectivity,
    locked,
    frozen,
    seeds: seeds.map((item, cell) => (locked[cell] === NONE && !frozen[item] ? item : NONE)),
    anchor: anchorOf(request, cellCount),
  }
}

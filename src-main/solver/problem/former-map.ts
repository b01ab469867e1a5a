import { bodyOfPlace, centreOf, meetsPlace } from '@core/check/places'
import { indexByLabel } from '@core/model/dataset'
import { cellAt, indexOf, onGrid, stepsBetween, type Cell } from '@core/model/grid'
import type { Group } from '@core/model/groups'
import { boundsOf } from '@core/model/hull'
import { regionsOf, type CellMap } from '@core/model/map'
import type { SolveRequest } from '@core/protocol/solve'
import { NONE, type FormerMap } from './problem'

/** A place asks for a move if the region's centre is further from it than this share of the leeway, and a cell. */
const AT_REST = 0.3

/** So many members are pulled along with a group, and the others follow because it stays whole. */
const MOST_CARRIED = 5
/** So many places move a group by themselves, and further pulls would only compete with them. */
const ENOUGH_PLACES = 3

interface Drag {
  item: number
  place: Cell
  shift: Cell
}

function dragsOf({ pins, dataset }: SolveRequest, map: CellMap, regions: number[][]): Drag[] {
  const itemOf = indexByLabel(dataset.labels)
  return pins.flatMap((place) => {
    const item = itemOf.get(place.label)!
    if (place.kind !== 'place' || !regions[item]?.length) return []
    const { centre, leeway } = bodyOfPlace(place, regions[item].length, map)
    const now = centreOf(regions[item], map)
    const shift = { row: Math.round(centre.row - now.row), col: Math.round(centre.col - now.col) }
    const isFar = Math.max(Math.abs(shift.row), Math.abs(shift.col)) > 1 + AT_REST * leeway
    return isFar || !meetsPlace(regions[item], place, map) ? [{ item, place, shift }] : []
  })
}

/** The items that a drag takes along: the outermost whole group that it leaves behind, or that has another drag too. */
function carriedBy({ item, place }: Drag, drags: Drag[], groups: Group[], map: CellMap, regions: number[][]): number[] {
  const own = groups.filter(({ items }) => items.includes(item))
  const dragCount = ({ items }: Group) => drags.filter((drag) => items.includes(drag.item)).length
  const isLeftBehind = ({ items }: Group) =>
    items.every((member) =>
      regions[member].every((cell) => stepsBetween(cellAt(map, cell), place) > 2 + Math.sqrt(regions[item].length)),
    )
  return (own.find(isLeftBehind) ?? own.filter((group) => dragCount(group) > 1).at(-1))?.items ?? [item]
}

/**
 * The picture to keep. A refit has one, and so does a run that follows new pins; otherwise improving may move anything.
 * Each dragged region is lifted from it and put down at its place, as far as the edge of the grid allows.
 */
export function formerMapOf(request: SolveRequest, map: CellMap | null, groups: Group[]): FormerMap | null {
  const { start, pins, dataset, settings, quick } = request
  if (!start || !map) return null
  const regions = regionsOf(map, dataset.labels.length)
  const drags = dragsOf(request, map, regions)
  const hasNewLock = pins.some(
    (pin) => pin.kind !== 'seed' && dataset.labels[map.cells[indexOf(map, pin)]] !== pin.label,
  )
  if (start.mode !== 'refit' && !quick && !drags.length && !hasNewLock) return null

  const shifts = new Map<number, Cell>()
  for (const drag of drags) {
    const items = carriedBy(drag, drags, groups, map, regions)
    const { top, bottom, left, right } = boundsOf(
      items.flatMap((item) => regions[item]),
      map.cols,
    )
    const row = Math.max(-top, Math.min(map.rows - 1 - bottom, drag.shift.row))
    const col = Math.max(-left, Math.min(map.cols - 1 - right, drag.shift.col))
    for (const item of items) if (!shifts.has(item)) shifts.set(item, { row, col })
  }
  for (const { item, shift } of drags) shifts.set(item, shift)
  const cells = map.cells.map((item) => (item < 0 || shifts.has(item) ? NONE : item))
  for (const [item, shift] of shifts)
    for (const cell of regions[item]) {
      const { row, col } = cellAt(map, cell)
      const moved = { row: row + shift.row, col: col + shift.col }
      if (onGrid(map, moved)) cells[indexOf(map, moved)] = item
    }
  const carried = [...shifts]
    .filter(([item]) => regions[item].length && !drags.some((drag) => drag.item === item))
    .sort(([a], [b]) => regions[b].length - regions[a].length)
    .slice(0, drags.length < ENOUGH_PLACES ? MOST_CARRIED : 0)
    .map(([item, shift]) => {
      const { row, col } = centreOf(regions[item], map)
      return { item, place: { row: Math.round(row + shift.row), col: Math.round(col + shift.col) } }
    })
  return { cells, carried, hasMoved: drags.length > 0, stay: settings.stay }
}

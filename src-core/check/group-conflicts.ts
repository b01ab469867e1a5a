import { indexByLabel, type Dataset } from '../model/dataset'
import { cellAt, describeCell, indexOf, type Grid } from '../model/grid'
import { groupsOf } from '../model/groups'
import { fillBetween } from '../model/hull'
import { piecesOf } from '../model/pieces'
import type { Pin } from '../model/pins'
import { list, quote } from '../text/words'
import type { PinConflict } from './pin-conflicts'

/**
 * Locks that provably part a group: those of other items wall some of its own off from the rest. The pins have no other
 * conflict. Places give way where they must, so they are left out; the solver finds the subtler cases.
 */
export function groupConflicts(pins: Pin[], dataset: Dataset, grid: Grid): PinConflict[] {
  // The sea may part a group anyway.
  if (grid.hasSea) return []
  const itemOf = indexByLabel(dataset.labels)
  const locks = dataset.labels.map((): number[] => [])
  for (const pin of pins)
    if (pin.kind === 'lock' || pin.kind === 'frozen') locks[itemOf.get(pin.label)!].push(indexOf(grid, pin))
  const hulls = locks.map((cells) => fillBetween(cells, grid.cols))
  return groupsOf(dataset).flatMap(({ name, items }) => {
    const pinned = items.filter((item) => locks[item].length)
    if (pinned.length < 2) return []
    const members = new Set(items)
    const inside = grid.inside.slice()
    hulls.forEach((hull, item) => members.has(item) || hull.forEach((cell) => (inside[cell] = 0)))
    const home = new Set(piecesOf({ ...grid, inside }).find((piece) => piece.includes(locks[pinned[0]][0])))
    const parted = pinned.filter((item) => !home.has(locks[item][0]))
    if (!parted.length) return []
    const walls = [...hulls.keys()].filter((item) => !members.has(item) && hulls[item].length)
    const placeOf = (item: number) =>
      `${quote(dataset.labels[item])} at (${describeCell(cellAt(grid, locks[item][0]))})`
    const message =
      `The group ${quote(name)} cannot be one piece: the locks of ${list(walls.map((item) => quote(dataset.labels[item])))} ` +
      `part ${placeOf(pinned[0])} from ${list(parted.map(placeOf))}.`
    const atFault = [pinned[0], ...parted]
    const cells = atFault.flatMap((item) => locks[item]).map((cell) => cellAt(grid, cell))
    return [{ message, labels: [...atFault, ...walls].map((item) => dataset.labels[item]), cells }]
  })
}

import { indexOf } from '../model/grid'
import { OUTSIDE, vacantMap } from '../model/map'
import { isCoast } from '../model/outline'
import { currentPeriod, type Project } from '../project/project'
import { gridOfProject, itemOf, pinsFor, withHandMadeMap, withPeriod } from './periods'
import { erasePins } from './pins'

/**
 * Gives cells to an item, also those of the sea, but for those that are locked, frozen or the place of another. The map
 * may be left invalid.
 */
export function paintCells(project: Project, label: string, painted: number[]): Project {
  const period = currentPeriod(project)
  const item = itemOf(project, label)
  const map = period.map ?? vacantMap(gridOfProject(project))
  const isOpen = (cell: number) => map.cells[cell] !== OUTSIDE || isCoast(project.outline)
  const taken = new Set(painted.filter((cell) => isOpen(cell) && map.cells[cell] !== item))
  for (const pin of pinsFor(project.pins, period.dataset.labels))
    if (pin.kind !== 'seed' && pin.label !== label) taken.delete(indexOf(map, pin))
  if (item < 0 || !taken.size) return project
  const cells = map.cells.slice()
  for (const cell of taken) cells[cell] = item
  return withHandMadeMap(project, { ...map, cells })
}

/** Removes the pins on these cells. If there is none and the map has coasts, the cells become sea. */
export function eraseCells(project: Project, erased: number[]): Project {
  const unpinned = erasePins(project, erased)
  const { map } = currentPeriod(project)
  if (unpinned !== project || !isCoast(project.outline) || !map || erased.every((cell) => map.cells[cell] === OUTSIDE))
    return unpinned
  const cells = map.cells.slice()
  for (const cell of erased) cells[cell] = OUTSIDE
  return withHandMadeMap(project, { ...map, cells })
}

/** Two items trade their regions and their pins. */
export function swapItems(project: Project, first: string, second: string): Project {
  const { map } = currentPeriod(project)
  const [a, b] = [itemOf(project, first), itemOf(project, second)]
  if (a < 0 || b < 0 || a === b) return project
  const traded = (label: string) => (label === first ? second : label === second ? first : label)
  const swapped = { ...project, pins: project.pins.map((pin) => ({ ...pin, label: traded(pin.label) })) }
  if (!map) return swapped
  const cells = map.cells.map((owner) => (owner === a ? b : owner === b ? a : owner))
  return withPeriod(swapped, { map: { ...map, cells }, run: null })
}

// Cells are indices on the project's grid.
import { cellAt, indexOf, type Cell } from '../model/grid'
import { boundsOf } from '../model/hull'
import type { Pin, PinKind } from '../model/pins'
import { currentPeriod, type Project } from '../project/project'
import { gridOfProject, itemOf } from './periods'

const pinsAt = (project: Project, label: string, kind: PinKind, cells: Iterable<number>): Pin[] =>
  Array.from(cells, (cell) => ({ label, kind, ...cellAt(project.settings.grid, cell) }))

function withoutPins(project: Project, goes: (pin: Pin, cell: number) => boolean): Project {
  const pins = project.pins.filter((pin) => !goes(pin, indexOf(project.settings.grid, pin)))
  return pins.length === project.pins.length ? project : { ...project, pins }
}

export const isFrozen = (pins: Pin[], label: string): boolean =>
  pins.some((pin) => pin.label === label && pin.kind === 'frozen')

/** An item has one seed or place, and a cell has one seed. The new seed replaces them. */
export function placeSeed(project: Project, label: string, cell: number): Project {
  const [seed] = pinsAt(project, label, 'seed', [cell])
  const isThere = (pin: Pin) => pin.kind === 'seed' && pin.row === seed.row && pin.col === seed.col
  if (!gridOfProject(project).inside[cell] || project.pins.some((pin) => isThere(pin) && pin.label === label))
    return project
  const isOwn = (pin: Pin) => (pin.kind === 'seed' || pin.kind === 'place') && pin.label === label
  const others = project.pins.filter((pin) => !isThere(pin) && !isOwn(pin))
  return { ...project, pins: [...others, seed] }
}

/** Takes over other items' locks and places, but leaves frozen regions and cells outside the outline alone. */
export function lockCells(project: Project, label: string, cells: number[]): Project {
  const grid = gridOfProject(project)
  const fresh = new Set(cells.filter((cell) => grid.inside[cell]))
  for (const pin of project.pins)
    if (pin.kind === 'frozen' || (pin.kind === 'lock' && pin.label === label)) fresh.delete(indexOf(grid, pin))
  if (!fresh.size) return project
  const { pins } = withoutPins(project, (pin, cell) => pin.kind !== 'seed' && pin.label !== label && fresh.has(cell))
  return { ...project, pins: [...pins, ...pinsAt(project, label, 'lock', fresh)] }
}

/** Shifts all of an item's locks together, as far as the grid allows. If some could not hold there, none moves. */
export function moveLocks(project: Project, label: string, by: Cell): Project {
  const { grid } = project.settings
  const isOwn = (pin: Pin) => pin.kind === 'lock' && pin.label === label
  const cells = project.pins.filter(isOwn).map((pin) => indexOf(grid, pin))
  const { top, bottom, left, right } = boundsOf(cells, grid.cols)
  const down = Math.min(Math.max(by.row, -top), grid.rows - 1 - bottom)
  const across = Math.min(Math.max(by.col, -left), grid.cols - 1 - right)
  if (!cells.length || (!down && !across)) return project
  const shifted = cells.map((cell) => cell + down * grid.cols + across)
  const moved = lockCells(withoutPins(project, isOwn), label, shifted)
  return moved.pins.length === project.pins.length ? moved : project
}

/** A frozen region is one pin to the user, so touching it releases all of it. */
export function erasePins(project: Project, cells: number[]): Project {
  const touched = new Set(cells)
  const released = new Set<string>()
  for (const pin of project.pins)
    if (pin.kind === 'frozen' && touched.has(indexOf(project.settings.grid, pin))) released.add(pin.label)
  return withoutPins(
    project,
    ({ kind, label }, cell) => touched.has(cell) || (kind === 'frozen' && released.has(label)),
  )
}

/** The region's present cells take the place of the item's other pins. */
export function freezeRegion(project: Project, label: string): Project {
  const { map } = currentPeriod(project)
  const item = itemOf(project, label)
  const region: number[] = []
  if (item >= 0) map?.cells.forEach((owner, cell) => owner === item && region.push(cell))
  if (!region.length) return project
  return { ...project, pins: [...unpinItems(project, [label]).pins, ...pinsAt(project, label, 'frozen', region)] }
}

export const releaseRegion = (project: Project, label: string): Project =>
  withoutPins(project, (pin) => pin.label === label && pin.kind === 'frozen')

export function unpinItems(project: Project, labels: string[]): Project {
  const chosen = new Set(labels)
  return withoutPins(project, ({ label }) => chosen.has(label))
}

export function removePins(project: Project, pins: Pin[]): Project {
  const chosen = new Set(pins)
  return withoutPins(project, (pin) => chosen.has(pin))
}

/** Of each item, removes the kind of pin that was set last: its place, its seed, its locks or its frozen region. */
export function removeLatestPins(project: Project, labels: string[]): Project {
  const chosen = new Set(labels)
  const latest = new Map(project.pins.map(({ label, kind }) => [label, kind]))
  return withoutPins(project, ({ label, kind }) => chosen.has(label) && latest.get(label) === kind)
}

export const clearPins = (project: Project): Project => withoutPins(project, () => true)

export type PinCounts = Record<PinKind, number>

export function pinCountsOf(pins: Pin[]): Map<string, PinCounts> {
  const counts = new Map<string, PinCounts>()
  for (const { label, kind } of pins) {
    if (!counts.has(label)) counts.set(label, { seed: 0, lock: 0, frozen: 0, place: 0 })
    counts.get(label)![kind]++
  }
  return counts
}

/** Whether a pin that is not among `earlier` asks the map on show to change. */
export function asksForChange(project: Project, earlier: Pin[]): boolean {
  const { map, dataset } = currentPeriod(project)
  const known = new Set(earlier)
  const isMet = (pin: Pin) => pin.kind !== 'place' && dataset.labels[map!.cells[indexOf(map!, pin)]] === pin.label
  return map !== null && project.pins.some((pin) => !known.has(pin) && !isMet(pin))
}

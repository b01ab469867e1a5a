import { cellAt, indexOf, sameSize, type Grid, type GridSize } from '../model/grid'
import { cellsUnder, resampleMap } from '../model/map'
import type { Outline } from '../model/outline'
import type { Pin } from '../model/pins'
import { gridOf } from '../model/rasterise'
import type { Stage } from '../model/schedule'
import { count, list, quote } from '../text/words'
import type { Project } from '../project/project'
import { clipMap, gridOfProject, sameCells } from './periods'
import { pinCountsOf } from './pins'
import { nearestFreeCell } from './places'

export interface Regridded {
  project: Project
  /** The pins that could not be carried along, as they were. */
  lost: Pin[]
}

interface CarriedPins {
  kept: Pin[]
  lost: Pin[]
}

/**
 * A lock covers the same part of the map as before. One too small for the new grid takes the cell under its centre,
 * unless another item has that; a frozen region is not grown in this way, since its map is not.
 */
function carrySeedsAndLocks(pins: Pin[], from: GridSize, to: Grid): CarriedPins {
  if (sameSize(from, to)) {
    const isInside = (pin: Pin) => to.inside[indexOf(to, pin)] === 1
    const lost = pins.filter((pin) => !isInside(pin))
    return { kept: lost.length ? pins.filter(isInside) : pins, lost }
  }
  const covering = new Map<number, number[]>()
  cellsUnder(from, to).forEach((old, cell) => covering.get(old)?.push(cell) ?? covering.set(old, [cell]))
  const centreOf = cellsUnder(to, from)
  const kept: Pin[] = []
  const lost: Pin[] = []
  const holders = new Map<number, string>()
  const put = (pin: Pin, cells: number[]) => {
    const inside = cells.filter((cell) => to.inside[cell])
    for (const cell of inside) {
      kept.push({ ...pin, ...cellAt(to, cell) })
      if (pin.kind !== 'seed') holders.set(cell, pin.label)
    }
    if (!inside.length) lost.push(pin)
  }
  const small: Pin[] = []
  for (const pin of pins) {
    const old = indexOf(from, pin)
    if (pin.kind === 'seed') put(pin, centreOf[old] === undefined ? [] : [centreOf[old]])
    else if (covering.has(old)) put(pin, covering.get(old)!)
    else small.push(pin)
  }
  const stillFrozen = new Set(kept.filter(({ kind }) => kind === 'frozen').map(({ label }) => label))
  for (const pin of small) {
    const cell = centreOf[indexOf(from, pin)]
    if (holders.get(cell) === pin.label || (pin.kind === 'frozen' && stillFrozen.has(pin.label))) continue
    if (holders.has(cell) || pin.kind === 'frozen') lost.push(pin)
    else put(pin, [cell])
  }
  return { kept, lost }
}

/** A place goes to the same part of the map, or else to the nearest cell that is inside and that no other item holds. */
function carryPins(pins: Pin[], from: GridSize, to: Grid): CarriedPins {
  const others = pins.filter(({ kind }) => kind !== 'place')
  const { kept, lost } = carrySeedsAndLocks(others, from, to)
  const holders = new Map(kept.filter(({ kind }) => kind !== 'seed').map((pin) => [indexOf(to, pin), pin.label]))
  const places: Pin[] = []
  for (const pin of pins.filter(({ kind }) => kind === 'place')) {
    const scaled = (line: number, lines: keyof GridSize) => Math.floor(((line + 0.5) * to[lines]) / from[lines])
    const wanted = { row: scaled(pin.row, 'rows'), col: scaled(pin.col, 'cols') }
    const cell = nearestFreeCell(to, wanted, (index) => (holders.get(index) ?? pin.label) !== pin.label)
    if (cell) holders.set(indexOf(to, cell), pin.label)
    if (cell) places.push(cell.row === pin.row && cell.col === pin.col ? pin : { ...pin, ...cell })
    else lost.push(pin)
  }
  const all = [...kept, ...places]
  const before = new Set(pins)
  return { kept: all.length === pins.length && all.every((pin) => before.has(pin)) ? pins : all, lost }
}

/** Each stage stays as many times coarser than the next as it was, where the new grid allows it. */
function carryStages(stages: Stage[], from: GridSize, to: GridSize): Stage[] {
  let next = to
  return [...stages]
    .reverse()
    .map((stage) => {
      const side = (key: keyof GridSize) => {
        const scaled = (stage.grid[key] * to[key]) / from[key]
        return Number.isInteger(scaled) && next[key] % scaled === 0 ? scaled : next[key]
      }
      next = { rows: side('rows'), cols: side('cols') }
      return { ...stage, grid: next }
    })
    .reverse()
}

/** Moves maps, pins and schedule to another grid or outline. The maps may be left invalid. */
export function regrid(project: Project, size: GridSize, outline: Outline | null): Regridded {
  const { settings } = project
  const grid = gridOf(size, outline)
  const resized = !sameSize(settings.grid, size)
  if (!resized && sameCells(grid.inside, gridOfProject(project).inside))
    return { project: outline === project.outline ? project : { ...project, outline }, lost: [] }
  const { kept, lost } = carryPins(project.pins, settings.grid, grid)
  const periods = project.periods.map((period) =>
    period.map
      ? { ...period, run: null, map: clipMap(resized ? resampleMap(period.map, size) : period.map, grid) }
      : period,
  )
  const stages = settings.stages && carryStages(settings.stages, settings.grid, size)
  const moved = { ...settings, stages, grid: { rows: size.rows, cols: size.cols } }
  return { project: { ...project, outline, periods, pins: kept, settings: resized ? moved : settings }, lost }
}

/** Adds cells to the outline, or takes them from it. The outline becomes a painted one. */
export function paintOutline(project: Project, cells: number[], isInside: boolean): Regridded {
  const grid = gridOfProject(project)
  if (cells.every((cell) => Boolean(grid.inside[cell]) === isInside)) return { project, lost: [] }
  for (const cell of cells) grid.inside[cell] = Number(isInside)
  return regrid(project, project.settings.grid, { kind: 'painted', grid })
}

/** Such as: the seed of "A" and 3 locks of "B". */
export const describePins = (pins: Pin[]): string =>
  list(
    [...pinCountsOf(pins)].flatMap(([label, { place, seed, lock, frozen }]) =>
      [
        place && 'the place',
        seed && 'the seed',
        lock && count(lock, 'lock'),
        frozen && count(frozen, 'frozen cell'),
      ].flatMap((what) => (what ? `${what} of ${quote(label)}` : [])),
    ),
  )

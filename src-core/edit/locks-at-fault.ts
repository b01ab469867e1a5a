import { groupConflicts } from '../check/group-conflicts'
import { pinConflicts, type PinConflict } from '../check/pin-conflicts'
import type { Dataset } from '../model/dataset'
import type { Grid } from '../model/grid'
import type { Pin } from '../model/pins'
import { currentPeriod, type Project } from '../project/project'
import { gridOfProject, pinsFor } from './periods'

/** Pins that cannot hold together, or that would part a group which is to be kept whole. */
export function conflictsOf(pins: Pin[], dataset: Dataset, grid: Grid, keepGroups: boolean): PinConflict[] {
  if (!pins.length) return []
  const conflicts = pinConflicts(pins, dataset.labels, grid)
  return conflicts.length || !keepGroups ? conflicts : groupConflicts(pins, dataset, grid)
}

/** A frozen region stays or goes as a whole. Any other pin is a unit of its own. */
function unitsOf(pins: Pin[]): Pin[][] {
  const units = new Map<string | Pin, Pin[]>()
  for (const pin of pins) {
    const key = pin.kind === 'frozen' ? pin.label : pin
    if (!units.get(key)?.push(pin)) units.set(key, [pin])
  }
  return [...units.values()]
}

/** The pins without which the rest can all hold. Where two clash, the one that was set later is at fault. */
export function pinsAtFault(project: Project): Pin[] {
  const { dataset } = currentPeriod(project)
  const grid = gridOfProject(project)
  const atFault: Pin[] = []
  let sound: Pin[] = []
  // Halving finds a few faulty locks among thousands in a few dozen checks.
  const admit = (units: Pin[][]) => {
    const tried = sound.concat(units.flat())
    if (!conflictsOf(tried, dataset, grid, project.settings.keepGroups).length) sound = tried
    else if (units.length === 1) units[0].forEach((pin) => atFault.push(pin))
    else for (const half of [units.slice(0, units.length >> 1), units.slice(units.length >> 1)]) admit(half)
  }
  admit(unitsOf(pinsFor(project.pins, dataset.labels)))
  return atFault
}

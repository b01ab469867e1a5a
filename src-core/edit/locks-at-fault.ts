import { pinConflicts } from '../check/pin-conflicts'
import type { Pin } from '../model/pins'
import { currentPeriod, type Project } from '../project/project'
import { gridOfProject, pinsFor } from './periods'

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
  const { labels } = currentPeriod(project).dataset
  const grid = gridOfProject(project)
  const atFault: Pin[] = []
  let sound: Pin[] = []
  // Halving finds a few faulty locks among thousands in a few dozen checks.
  const admit = (units: Pin[][]) => {
    const tried = sound.concat(units.flat())
    if (!pinConflicts(tried, labels, grid).length) sound = tried
    else if (units.length === 1) units[0].forEach((pin) => atFault.push(pin))
    else for (const half of [units.slice(0, units.length >> 1), units.slice(units.length >> 1)]) admit(half)
  }
  admit(unitsOf(pinsFor(project.pins, labels)))
  return atFault
}

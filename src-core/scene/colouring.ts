import { itemErrors } from '../measure/item-errors'
import type { Project } from '../project/project'
import { itemColours } from './item-colours'
import { ERROR_RAMP, groupColour, NEUTRAL } from './palette'

export interface KeyEntry {
  name: string
  colour: string
}

export interface Colouring {
  /** As #rrggbb, for each period and each of its items. */
  colours: string[][]
  /** What the colours mean, the same for every period. Empty if they only tell items apart. */
  key: KeyEntry[]
  keyTitle: string
}

function byItem(project: Project): Colouring {
  const colourOf = itemColours(project)
  const colours = project.periods.map(({ dataset }) => dataset.labels.map((label) => colourOf.get(label)!))
  return { colours, key: [], keyTitle: '' }
}

function byGroup(project: Project): Colouring {
  const groups = project.periods.map(({ dataset }) => dataset.groups ?? dataset.labels.map(() => ''))
  const present = new Set(groups.flat())
  const key = [...present]
    .filter(Boolean)
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name, at) => ({ name, colour: groupColour(at) }))
  if (!key.length) return byItem(project)
  const colourOf = new Map(key.map(({ name, colour }) => [name, colour]))
  if (present.has('')) key.push({ name: 'No group', colour: NEUTRAL })
  return { colours: groups.map((names) => names.map((name) => colourOf.get(name) ?? NEUTRAL)), key, keyTitle: '' }
}

/** The widths that a class of errors may have, in per cent. */
const CLASS_WIDTHS = [1, 2, 3, 4, 5, 10, 15, 20, 25]

/** Classes of one round width, which span the errors but for the highest and lowest twentieth. */
function errorBounds(errors: number[]): number[] {
  const sorted = errors.filter(Number.isFinite).sort((a, b) => a - b)
  const [low, high] = [0.05, 0.95].map((rank) => sorted[Math.round(rank * (sorted.length - 1))] ?? 0)
  const width = CLASS_WIDTHS.find((each) => (Math.floor(low / each) + ERROR_RAMP.length) * each > high) ?? 25
  return ERROR_RAMP.slice(1).map((_, at) => (Math.floor(low / width) + at + 1) * width)
}

function byError({ periods, settings }: Project): Colouring {
  const errors = periods.map(({ dataset, map }) =>
    map ? itemErrors(dataset, map, settings.linkage).map((error) => 100 * error) : dataset.labels.map(() => NaN),
  )
  const bounds = errorBounds(errors.flat())
  const nameOf = (at: number) =>
    at === 0 ? `Under ${bounds[0]} %` : bounds[at] ? `${bounds[at - 1]}–${bounds[at]} %` : `${bounds[at - 1]} % or more`
  const colourOf = (error: number) =>
    Number.isNaN(error) ? NEUTRAL : ERROR_RAMP[bounds.filter((bound) => error >= bound).length]
  const key = ERROR_RAMP.map((colour, at) => ({ name: nameOf(at), colour }))
  if (periods.some(({ map }, at) => map && errors[at].some(Number.isNaN)))
    key.push({ name: 'Not measured', colour: NEUTRAL })
  return { colours: errors.map((period) => period.map(colourOf)), key, keyTitle: 'Distance error' }
}

const MODES = { item: byItem, group: byGroup, value: byItem, error: byError }

/** The colours that the project's style asks for. By error, the work grows with the number of pairs. */
export const colouringOf = (project: Project): Colouring => MODES[project.style.colourBy](project)

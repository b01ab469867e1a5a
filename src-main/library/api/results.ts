// A result is plain JSON. The project behind it, which drawing needs, is kept beside it and goes when it goes.
import { withSolvedMap } from '@core/edit/results'
import { InputError } from '@core/model/errors'
import type { Project as WholeProject } from '@core/project/project'
import { jsonOf } from '../../export/formats/json'
import { frontierJson, type Traced } from '../flow/trace-project'
import { reworded } from './wording'
import type { BoxMap, Frontier, Project } from './types'

/** What a result stands for. */
export interface Subject {
  project: WholeProject
  /** Of a series, only the period on show. */
  onePeriod: boolean
  traced?: Traced
}

const subjects = new WeakMap<object, Subject & { isIntact?: () => boolean }>()

const withNotices = <Result>(result: Result, notices: string[]): Result =>
  Object.defineProperty(result, 'notices', { value: notices.map(reworded) })

function keepMap(map: BoxMap, subject: Subject, notices: string[]): BoxMap {
  const drawn = () => JSON.stringify([map.labels, map.cells])
  const first = drawn()
  subjects.set(map, { ...subject, isIntact: () => drawn() === first })
  return withNotices(map, notices)
}

/** Parsed from the text that the command writes, so that the two cannot differ. Null if there is no map. */
export function mapResult({ project, onePeriod }: Subject, notices: string[]): BoxMap | null {
  const asked = onePeriod ? [project.current] : [...project.periods.keys()]
  const shown = asked.filter((at) => project.periods[at].map)
  if (!shown.length) return null
  const map: BoxMap = JSON.parse(jsonOf(project, shown))
  map.periods?.forEach((ofPeriod, at) => {
    const current = shown[at]
    keepMap(
      ofPeriod,
      { project: { ...project, current }, onePeriod: true },
      project.periods[current].run?.notices ?? [],
    )
  })
  const current = shown.includes(project.current) ? project.current : shown[0]
  return keepMap(map, { project: { ...project, current }, onePeriod }, notices)
}

export async function frontierResult(traced: Traced): Promise<Frontier> {
  const { project, points, notices } = traced
  const frontier: Frontier = JSON.parse(await frontierJson(traced))
  points.forEach(({ map, run }, at) => {
    const ofPoint = withSolvedMap(project, project.current, map, run)
    keepMap(frontier.points[at], { project: ofPoint, onePeriod: true }, run.notices)
  })
  subjects.set(frontier, { project, onePeriod: false, traced })
  return withNotices(frontier, notices)
}

export function projectResult(project: WholeProject): Project {
  const subject = { project, onePeriod: false }
  const opened = Object.freeze({ title: project.title, map: mapResult(subject, []) })
  subjects.set(opened, subject)
  return opened
}

/** Null for anything but a result of the library. Refuses what only looks like one. `place` is for messages. */
export function subjectOf(value: unknown, place: string): Subject | null {
  if (typeof value !== 'object' || value === null) return null
  const subject = subjects.get(value)
  if (subject?.isIntact?.() === false)
    throw new InputError(
      `The cells or labels of ${place} have been changed, so it is no longer the map that was made. Change a copy of them.`,
    )
  if (!subject && ['cells', 'points', 'map'].some((field) => Object.hasOwn(value, field)))
    throw new InputError(
      `${place} is a copy of a result, or was read from JSON, and so lacks the data behind it. Give the result itself. ` +
        'To keep one for later, save it as a .boxmap file and use openProject.',
    )
  return subject ?? null
}

import { keepFrontier } from '@core/edit/gallery'
import { pinsFor } from '@core/edit/periods'
import { withSolvedMap } from '@core/edit/results'
import { currentPeriod, type Project } from '@core/project/project'
import type { FrontierProgress } from '@core/protocol/frontier'
import type { SolveResult } from '@core/protocol/solve'
import type { Loaded } from './load-data'
import { mapToStartFrom } from './load-project'
import type { FrontierInputs } from './inputs'
import { traceCurve, type Work } from './solving'

/** The project keeps the points in its gallery. */
export interface Traced extends Loaded {
  points: SolveResult[]
}

function withFrontier(project: Project, points: SolveResult[]): Project {
  const { map } = currentPeriod(project)
  const shown = map ? project : withSolvedMap(project, project.current, points[0].map, points[0].run)
  return keepFrontier(shown, points)
}

/** Traces area error against distance error, for the period on show. */
export async function traceProject(
  given: Loaded,
  inputs: FrontierInputs,
  work: Work<FrontierProgress>,
): Promise<Traced> {
  const { project } = given
  const { name, dataset } = currentPeriod(project)
  const { outline, pins, settings, periods } = project
  const map = mapToStartFrom(project, inputs)
  const start = map && { mode: 'improve' as const, map, area: null }
  const request = { dataset, outline, pins: pinsFor(pins, dataset.labels), settings, start }
  const { points, stopped, notices } = await traceCurve(
    { ...request, points: inputs.points, maxAlpha: inputs.maxAlpha },
    work,
  )
  return {
    project: withFrontier(project, points),
    points,
    notices: [
      ...given.notices,
      ...(periods.length > 1 ? [`The curve is of one period, ${name}.`] : []),
      ...notices,
      ...(stopped ? ['The trace was stopped early. These are the best maps that it had.'] : []),
    ],
  }
}

export async function frontierJson({ project, points }: Traced): Promise<string> {
  const { mapAsJson } = await import('../../export/formats/json')
  const { labels } = currentPeriod(project).dataset
  return `${JSON.stringify({ points: points.map(({ map, metrics }) => mapAsJson(map, labels, metrics)) })}\n`
}

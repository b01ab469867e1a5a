import { describeFlaws, flawsOf } from '@core/edit/flaws'
import { pinsFor } from '@core/edit/periods'
import { InputError } from '@core/model/errors'
import { list } from '@core/text/words'
import type { ExportRequest } from '@core/protocol/export'

/** Which periods an export shows, and what the user should know of them. */
export function subjectOf({ project, onePeriod }: Omit<ExportRequest, 'format'>): {
  shown: number[]
  notices: string[]
} {
  const { periods, current, pins } = project
  const asked = onePeriod ? [current] : [...periods.keys()]
  const shown = asked.filter((at) => periods[at].map)
  const unsolved = list(asked.filter((at) => !periods[at].map).map((at) => periods[at].name))
  if (!shown.length)
    throw new InputError(`There is no map${unsolved && ` of ${unsolved}`} to export yet. Make one first.`)
  const notices = shown.length < asked.length ? [`There is no map of ${unsolved}, so the export goes without.`] : []
  for (const { name, map, dataset } of shown.map((at) => periods[at])) {
    const flaws = flawsOf(map!, dataset.labels, pinsFor(pins, dataset.labels))
    if (flaws) notices.push(`The map${name && ` of ${name}`} needs repair. ${describeFlaws(flaws, dataset.labels)}`)
  }
  return { shown, notices }
}

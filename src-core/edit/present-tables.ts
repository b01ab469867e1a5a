// An update often brings only new weights, or only new dissimilarities. The other half then goes to the importer as
// a table too, so that labels and periods are matched, and mismatches told, just as for two files.
import type { Period, PeriodData } from '../project/project'
import type { Role } from '../protocol/import'
import { wholeDatasetOf } from './gather'

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`

function weightLines({ dataset: { labels, weights } }: PeriodData): string[] {
  return labels.map((label, item) => `${quoted(label)},${weights[item]}`)
}

function pairLines({ dataset: { labels, dissimilarity } }: PeriodData): string[] {
  const names = labels.map(quoted)
  return names.flatMap((name, item) =>
    names.slice(item + 1).map((other, after) => {
      const value = dissimilarity[item * names.length + item + 1 + after]
      return `${name},${other},${Number.isNaN(value) ? '' : value}`
    }),
  )
}

/** CSV, of all the items, gathered or not. */
export function presentTable(shown: Pick<Period, 'name' | 'dataset' | 'gathered'>[], role: Role): string {
  const periods = shown.map((period) => ({ name: period.name, dataset: wholeDatasetOf(period) }))
  const [heading, linesOf] =
    role === 'weights' ? (['label,weight', weightLines] as const) : (['from,to,dissimilarity', pairLines] as const)
  if (periods.length === 1) return [heading, ...linesOf(periods[0])].join('\n')
  const lines = periods.flatMap((period) => linesOf(period).map((line) => `${quoted(period.name)},${line}`))
  return [`period,${heading}`, ...lines].join('\n')
}

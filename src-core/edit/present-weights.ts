// An update may bring only new dissimilarities. The present weights then go to the importer as a table too, so that
// labels and periods are matched, and mismatches told, just as for two files.
import type { Period } from '../project/project'
import { wholeDatasetOf } from './gather'

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`

/** CSV, of all the items, gathered or not. */
export function presentWeights(periods: Pick<Period, 'name' | 'dataset' | 'gathered'>[]): string {
  const isSeries = periods.length > 1
  const lines = periods.flatMap((period) => {
    const { labels, weights } = wholeDatasetOf(period)
    return labels.map((label, item) => `${isSeries ? `${quoted(period.name)},` : ''}${quoted(label)},${weights[item]}`)
  })
  return [isSeries ? 'period,label,weight' : 'label,weight', ...lines].join('\n')
}

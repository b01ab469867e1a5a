import { hasDissimilarities, indexByLabel, type Dataset } from '../model/dataset'
import { pickDerivation } from '../model/derivation'
import { pickGeography } from '../model/geography'
import { mergeFacts, pickFacts } from '../model/item-facts'
import { relabelMap } from '../model/map'
import { currentPeriod, type PeriodData, type Project } from '../project/project'
import { keepColours } from '../scene/item-colours'
import { acrossGathering } from './gather'
import { forgetAbsentItems, takenLabels } from './items'
import { labelledMapOf, withSea } from './periods'

/** Tables from another day may spell a label in another case, spacing or Unicode form. */
const looseKey = (label: string) => label.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()

export interface DataChange {
  /** From the old spelling to the new, for each item that stays. */
  kept: Map<string, string>
  added: string[]
  removed: string[]
}

export function compareData(project: Project, data: PeriodData[]): DataChange {
  const unmatched = new Set(data.flatMap(({ dataset }) => dataset.labels))
  const kept = new Map<string, string>()
  const others = new Set(project.periods.flatMap(({ gathered }) => gathered?.others.map(({ label }) => label) ?? []))
  const old = [...takenLabels(project)].filter((label) => !others.has(label))
  for (const label of old) if (unmatched.delete(label)) kept.set(label, label)
  const byKey = new Map([...unmatched].map((label) => [looseKey(label), label]))
  for (const label of old) {
    const match = kept.has(label) ? undefined : byKey.get(looseKey(label))
    if (match !== undefined && unmatched.delete(match)) kept.set(label, match)
  }
  return { kept, added: [...unmatched], removed: old.filter((label) => !kept.has(label)) }
}

/** The old dissimilarities among the given items; a new item, which is −1, has none. */
function knownPairs({ labels, dissimilarity }: Dataset, items: number[]): Float64Array {
  const size = items.length
  if (size === labels.length && items.every((item, at) => item === at)) return dissimilarity
  const pairs = new Float64Array(size * size)
  for (let r = 0; r < size; r++)
    for (let s = 0; s < r; s++)
      pairs[r * size + s] = pairs[s * size + r] =
        items[r] < 0 || items[s] < 0 ? NaN : dissimilarity[items[r] * labels.length + items[s]]
  return pairs
}

/**
 * The dissimilarities, groups, places, shapes and columns that the new data lacks stay as they were, but for the column
 * of the old weights. Places serve only if every item has one.
 */
function withKnownFacts(dataset: Dataset, { dataset: old }: PeriodData, respell: (label: string) => string): Dataset {
  const oldItems = indexByLabel(old.labels.map(respell))
  const items = dataset.labels.map((label) => oldItems.get(label) ?? -1)
  const sameWeights = items.every((item, at) => item < 0 || old.weights[item] === dataset.weights[at])
  const weightName = dataset.weightName ?? (sameWeights ? old.weightName : undefined)
  const known = pickFacts(old, items)
  const columns = known.columns?.filter(
    ({ name, values }) => values.some(Boolean) && (sameWeights || name !== old.weightName),
  )
  return {
    ...dataset,
    ...mergeFacts(dataset, { ...known, columns }),
    ...(weightName && { weightName }),
    ...(!dataset.places && pickGeography(old, items)),
    ...(!hasDissimilarities(dataset) && {
      dissimilarity: knownPairs(old, items),
      ...pickDerivation(old.derivation, items),
    }),
  }
}

/**
 * Puts new data under the old picture, pins and colours. The period that takes the place of the one on show gets its
 * map, as a draft to refit: new items have no cells yet, and the cells of those that left are vacant.
 */
export const updateData = (project: Project, data: PeriodData[]): Project =>
  acrossGathering(project, (whole) => withNewData(whole, data))

function withNewData(project: Project, data: PeriodData[]): Project {
  const { kept } = compareData(project, data)
  const respell = (label: string) => kept.get(label) ?? label
  const follow = <T extends { label: string }>(entry: T) => ({ ...entry, label: respell(entry.label) })
  const { style } = keepColours(project)
  const shown = currentPeriod(project)
  const current = Math.max(
    0,
    data.findIndex(({ name }) => name === shown.name),
  )
  const periods = data.map(({ name, dataset }, at) => {
    const before = at === current ? shown : project.periods.find((period) => period.name === name)
    const map = before && labelledMapOf(before)
    return {
      name,
      dataset: withKnownFacts(dataset, before ?? shown, respell),
      run: null,
      ...(before?.madeFrom && { madeFrom: before.madeFrom }),
      map: map ? withSea(relabelMap({ ...map, labels: map.labels.map(respell) }, dataset.labels), project) : null,
    }
  })
  return forgetAbsentItems({
    ...project,
    periods,
    current,
    pins: project.pins.map(follow),
    style: {
      ...style,
      colours: style.colours.map(follow),
      keptColours: style.keptColours.map(follow),
      shortLabels: style.shortLabels.map(follow),
    },
  })
}

import { trueBorderTest } from '../measure/true-borders'
import type { Dataset, Place } from '../model/dataset'
import { pickItems } from './pick-items'

const sumOver = (items: number[], valueOf: (item: number) => number) =>
  items.reduce((sum, item) => sum + valueOf(item), 0)

function meanPlace({ weights }: Dataset, places: Place[], members: number[]): Place {
  const total = sumOver(members, (item) => weights[item])
  const mean = (valueOf: (place: Place) => number) =>
    sumOver(members, (item) => weights[item] * valueOf(places[item])) / total
  const wrapped = (degrees: number) => ((degrees + 540) % 360) - 180
  const from = places[members[0]].lon
  return { lat: mean(({ lat }) => lat), lon: wrapped(from + mean(({ lon }) => wrapped(lon - from))) }
}

/** The mean over their pairs, by weight. For hops it is the least, since a union borders all that its parts do. */
function dissimilarityOfSets(dataset: Dataset, first: number[], second: number[], isHops: boolean): number {
  const { weights, dissimilarity } = dataset
  let [least, sum, total] = [Infinity, 0, 0]
  for (const r of first)
    for (const s of second) {
      const delta = dissimilarity[r * weights.length + s]
      if (Number.isNaN(delta)) continue
      least = Math.min(least, delta)
      sum += weights[r] * weights[s] * delta
      total += weights[r] * weights[s]
    }
  return !total ? NaN : isHops ? least : sum / total
}

/**
 * The dataset in which each set of members is one item, after all the others. It takes the groups of its first member,
 * and of the columns those texts on which all its members agree.
 */
export function mergeItems(dataset: Dataset, unions: { label: string; members: number[] }[]): Dataset {
  const gone = new Set(unions.flatMap(({ members }) => members))
  const staying = [...dataset.labels.keys()].filter((item) => !gone.has(item))
  const sets = [...staying.map((item) => [item]), ...unions.map(({ members }) => members)]
  const merged = pickItems(
    dataset,
    sets.map(([first]) => first),
  )
  const isHops = trueBorderTest(dataset) !== null
  unions.forEach(({ label, members }, at) => {
    const item = staying.length + at
    merged.labels[item] = label
    merged.weights[item] = sumOver(members, (member) => dataset.weights[member])
    if (merged.places) merged.places[item] = meanPlace(dataset, dataset.places!, members)
    if (merged.shapes) merged.shapes[item] = members.flatMap((member) => dataset.shapes![member])
    dataset.columns?.forEach(({ values }, column) => {
      if (members.some((member) => values[member] !== values[members[0]])) merged.columns![column].values[item] = ''
    })
    for (let other = 0; other < item; other++)
      merged.dissimilarity[item * sets.length + other] = merged.dissimilarity[other * sets.length + item] =
        dissimilarityOfSets(dataset, members, sets[other], isHops)
  })
  return merged
}

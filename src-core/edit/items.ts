// Edits of the data. Names, colours and groups hold for every period; numbers, for the period on show.
import type { Dataset } from '../model/dataset'
import { pickDerivation } from '../model/derivation'
import { InputError } from '../model/errors'
import { pickFacts } from '../model/item-facts'
import { MAX_ITEMS } from '../model/limits'
import { relabelMap } from '../model/map'
import type { Style } from '../model/style'
import { count, quote } from '../text/words'
import { currentPeriod, type Project } from '../project/project'
import { itemOf, labelledMapOf, withPeriod } from './periods'

export const allLabels = ({ periods }: Pick<Project, 'periods'>): Set<string> =>
  new Set(periods.flatMap(({ dataset }) => dataset.labels))

/** The map's run was of other numbers, so it no longer tells how to make this map. */
const withDataset = (project: Project, changes: Partial<Dataset>): Project =>
  withPeriod(project, { dataset: { ...currentPeriod(project).dataset, ...changes }, run: null })

const withEachDataset = (project: Project, change: (dataset: Dataset) => Partial<Dataset>): Project => ({
  ...project,
  periods: project.periods.map((period) => ({ ...period, dataset: { ...period.dataset, ...change(period.dataset) } })),
})

/** The trimmed label, if it is not among `taken`. */
export function checkLabel(text: string, taken: Set<string>): string {
  const label = text.trim()
  if (!label) throw new InputError('An item needs a name.')
  if (taken.has(label)) throw new InputError(`There is already an item named ${quote(label)}.`)
  return label
}

export function checkWeight(weight: number): number {
  if (!(weight > 0 && Number.isFinite(weight))) throw new InputError('A weight must be more than 0.')
  return weight
}

export function renameItem(project: Project, from: string, text: string): Project {
  if (text.trim() === from) return project
  const to = checkLabel(text, allLabels(project))
  const rename = (labels: string[]) => labels.map((label) => (label === from ? to : label))
  const follow = <T extends { label: string }>(entry: T) => (entry.label === from ? { ...entry, label: to } : entry)
  const { style } = project
  const followIn = (colours: Style['colours']) => colours.filter(({ label }) => label !== to).map(follow)
  return {
    ...withEachDataset(project, ({ labels }) => ({ labels: rename(labels) })),
    pins: project.pins.map(follow),
    style: { ...style, colours: followIn(style.colours), keptColours: followIn(style.keptColours) },
    // A kept map may hold a removed item of the new name.
    gallery: project.gallery.map((kept) =>
      kept.map.labels.includes(to) ? kept : { ...kept, map: { ...kept.map, labels: rename(kept.map.labels) } },
    ),
  }
}

/** Null leaves the colour to the palette. */
export function recolourItem(project: Project, label: string, colour: string | null): Project {
  const others = project.style.colours.filter((entry) => entry.label !== label)
  return { ...project, style: { ...project.style, colours: colour ? [...others, { label, colour }] : others } }
}

export const setGroup = (project: Project, label: string, group: string): Project =>
  withEachDataset(project, ({ labels, groups }) => {
    const changed = labels.map((other, item) => (other === label ? group.trim() : (groups?.[item] ?? '')))
    return { groups: changed.some(Boolean) ? changed : null }
  })

export function setWeight(project: Project, label: string, weight: number): Project {
  const { labels, weights } = currentPeriod(project).dataset
  return withDataset(project, { weights: weights.map((old, at) => (labels[at] === label ? checkWeight(weight) : old)) })
}

/** NaN leaves the pair out of the fit. */
export function setDissimilarity(project: Project, first: string, second: string, value: number): Project {
  if (value < 0 || value === Infinity) throw new InputError('A dissimilarity must be 0 or more.')
  const { dataset } = currentPeriod(project)
  const [r, s, n] = [itemOf(project, first), itemOf(project, second), dataset.labels.length]
  if (r < 0 || s < 0 || r === s) return project
  const dissimilarity = dataset.dissimilarity.slice()
  dissimilarity[r * n + s] = dissimilarity[s * n + r] = value
  return withDataset(project, { dissimilarity })
}

/** The dataset of the given items, in that order. An item may come twice. */
function pickItems(dataset: Dataset, items: number[]): Dataset {
  const { labels, weights, weightName, places, dissimilarity } = dataset
  const pick = <T>(values: T[]) => items.map((item) => values[item])
  const [n, size] = [labels.length, items.length]
  const picked = new Float64Array(size * size)
  for (let r = 0; r < size; r++)
    for (let s = 0; s < size; s++) picked[r * size + s] = dissimilarity[items[r] * n + items[s]]
  return {
    labels: pick(labels),
    weights: pick(weights),
    ...(weightName && { weightName }),
    ...pickFacts(dataset, items),
    places: places && pick(places),
    dissimilarity: picked,
    ...pickDerivation(dataset.derivation, items),
  }
}

export interface NewItem {
  label: string
  weight: number
  /** The item whose dissimilarities and group it takes. With none, its pairs are left out of the fit until set. */
  like: string | null
}

/** The new item has no cells until the map is repaired or optimised. */
export function addItem(project: Project, { label, weight, like }: NewItem): Project {
  const old = currentPeriod(project).dataset
  const n = old.labels.length
  if (n >= MAX_ITEMS) throw new InputError(`A map holds at most ${count(MAX_ITEMS, 'item')}.`)
  const model = like === null ? -1 : itemOf(project, like)
  const dataset = pickItems(old, [...old.labels.keys(), Math.max(0, model)])
  dataset.labels[n] = checkLabel(label, new Set(old.labels))
  dataset.weights[n] = checkWeight(weight)
  for (const { values } of dataset.columns ?? []) values[n] = ''
  const pairs = dataset.dissimilarity
  const setPair = (item: number, value: number) => (pairs[item * (n + 1) + n] = pairs[n * (n + 1) + item] = value)
  if (model >= 0) {
    // Two regions cannot be at distance 0, so the twins are as near as the model is to its nearest.
    const known = old.dissimilarity.subarray(model * n, (model + 1) * n).filter((value) => value > 0)
    setPair(model, known.length ? Math.min(...known) : NaN)
  } else {
    for (let item = 0; item < n; item++) setPair(item, NaN)
    for (const level of dataset.groups ? [dataset.groups, ...(dataset.subgroups ?? [])] : []) level[n] = ''
    dataset.places = null
  }
  return withDataset(project, dataset)
}

/** Drops the pins and colours of items that no period has. */
export function forgetAbsentItems(project: Project): Project {
  const present = allLabels(project)
  const stays = ({ label }: { label: string }) => present.has(label)
  const { pins, style } = project
  return { ...project, pins: pins.filter(stays), style: { ...style, colours: style.colours.filter(stays) } }
}

/** Their cells become vacant. */
export function removeItems(project: Project, labels: string[]): Project {
  const period = currentPeriod(project)
  const gone = new Set(labels)
  const staying = [...period.dataset.labels.keys()].filter((item) => !gone.has(period.dataset.labels[item]))
  if (!staying.length) throw new InputError('A map needs one item at least.')
  const dataset = pickItems(period.dataset, staying)
  const map = labelledMapOf(period)
  return forgetAbsentItems(withPeriod(project, { dataset, map: map && relabelMap(map, dataset.labels), run: null }))
}

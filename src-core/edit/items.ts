// Edits of the data. Names and colours hold for every period; numbers, for the period on show.
import type { Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import { MAX_ITEMS } from '../model/limits'
import { relabelMap } from '../model/map'
import { count, quote } from '../text/words'
import { currentPeriod, type Project } from '../project/project'
import { columnRolesOf } from './columns'
import { allLabels, itemOf, labelledMapOf, withPeriod } from './periods'
import { pickItems } from './pick-items'

/** The labels on show, and those of the items that are gathered out of sight. */
export const takenLabels = (project: Project): Set<string> =>
  new Set([
    ...allLabels(project),
    ...project.periods.flatMap(({ gathered }) => gathered?.others.flatMap(({ members }) => members) ?? []),
  ])

/** The map's run was of other numbers, so it no longer tells how to make this map. */
const withDataset = (project: Project, changes: Partial<Dataset>): Project =>
  withPeriod(project, { dataset: { ...currentPeriod(project).dataset, ...changes }, run: null })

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
  const to = checkLabel(text, takenLabels(project))
  const rename = (labels: string[]) => labels.map((label) => (label === from ? to : label))
  const renameIn = (dataset: Dataset) => ({ ...dataset, labels: rename(dataset.labels) })
  const follow = <T extends { label: string }>(entry: T) => (entry.label === from ? { ...entry, label: to } : entry)
  const followIn = <T extends { label: string }>(entries: T[]) =>
    entries.filter(({ label }) => label !== to).map(follow)
  const { style } = project
  return {
    ...project,
    periods: project.periods.map(({ gathered, ...period }) => ({
      ...period,
      dataset: renameIn(period.dataset),
      ...(gathered && {
        gathered: { ...gathered, whole: renameIn(gathered.whole), others: gathered.others.map(follow) },
      }),
    })),
    pins: project.pins.map(follow),
    style: {
      ...style,
      colours: followIn(style.colours),
      keptColours: followIn(style.keptColours),
      shortLabels: followIn(style.shortLabels),
    },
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

/** The column that the weights came from follows, so that no table shows two weights for one item. */
export function setWeight(project: Project, label: string, weight: number): Project {
  const { dataset } = currentPeriod(project)
  const item = itemOf(project, label)
  checkWeight(weight)
  const changed = <T>(values: T[], value: T) => values.map((old, at) => (at === item ? value : old))
  const source = columnRolesOf(dataset).weight
  const text = source?.decimal === 'comma' ? String(weight).replace('.', ',') : String(weight)
  const columns = dataset.columns?.map((column) =>
    column === source ? { ...column, values: changed(column.values, text) } : column,
  )
  return withDataset(project, { weights: changed(dataset.weights, weight), ...(columns && { columns }) })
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
  const shown = allLabels(project)
  const dataset = pickItems(old, [...old.labels.keys(), model])
  const hidden = [...takenLabels(project)].filter((taken) => !shown.has(taken))
  dataset.labels[n] = checkLabel(label, new Set([...old.labels, ...hidden]))
  dataset.weights[n] = checkWeight(weight)
  for (const { values } of dataset.columns ?? []) values[n] = ''
  // It lies where its model does, but that land is taken.
  if (dataset.shapes) dataset.shapes[n] = []
  if (model >= 0) {
    // Two regions cannot be at distance 0, so the twins are as near as the model is to its nearest.
    const known = old.dissimilarity.subarray(model * n, (model + 1) * n).filter((value) => value > 0)
    const pairs = dataset.dissimilarity
    pairs[model * (n + 1) + n] = pairs[n * (n + 1) + model] = known.length ? Math.min(...known) : NaN
  }
  return withDataset(project, dataset)
}

/** Drops the pins, colours and short labels of items that no period has. */
export function forgetAbsentItems(project: Project): Project {
  const present = takenLabels(project)
  const stays = ({ label }: { label: string }) => present.has(label)
  const { pins, style } = project
  return {
    ...project,
    pins: pins.filter(stays),
    style: { ...style, colours: style.colours.filter(stays), shortLabels: style.shortLabels.filter(stays) },
  }
}

/** Their cells become vacant. */
export function removeItems(project: Project, labels: string[]): Project {
  const period = currentPeriod(project)
  const gone = new Set(labels)
  const staying = [...period.dataset.labels.keys()].filter((item) => !gone.has(period.dataset.labels[item]))
  if (!staying.length) throw new InputError('A map needs one item at least.')
  const dataset = pickItems(period.dataset, staying)
  const map = labelledMapOf(period)
  const others = period.gathered?.others.filter(({ label }) => !gone.has(label)) ?? []
  const gathered = others.length ? { ...period.gathered!, others } : undefined
  return forgetAbsentItems(
    withPeriod(project, { dataset, gathered, map: map && relabelMap(map, dataset.labels), run: null }),
  )
}

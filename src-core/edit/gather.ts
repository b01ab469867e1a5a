// Gathers small items into one "Other" for each group. The period keeps the whole data, so this can always be undone.
import { indexByLabel, sharesOf, type Dataset } from '../model/dataset'
import { pickFacts } from '../model/item-facts'
import { relabelMap } from '../model/map'
import type { Gathering, Period, Project } from '../project/project'
import { keepColours } from '../scene/item-colours'
import { groupPathOf, withGrouping, writeGroupPath } from './groups'
import { mergeItems } from './merge-items'
import { allLabels, withPeriod } from './periods'
import { pickItems } from './pick-items'

type Other = Gathering['others'][number]

/** The items that an "Other" stands for, heaviest first. Empty for any other item. */
export function membersOf({ gathered }: Pick<Period, 'gathered'>, label: string): { label: string; weight: number }[] {
  const other = gathered?.others.find((candidate) => candidate.label === label)
  if (!gathered || !other) return []
  const items = indexByLabel(gathered.whole.labels)
  return other.members.map((member) => ({ label: member, weight: gathered.whole.weights[items.get(member)!] }))
}

/** The share below which the project's items are gathered, or null if none are. */
export const gatheredShareOf = ({ periods }: Project): number | null =>
  periods.find(({ gathered }) => gathered)?.gathered?.share ?? null

/** The period's data with each "Other" back in its members, and with the edits that were made meanwhile. */
export function wholeDatasetOf({ dataset, gathered }: Pick<Period, 'dataset' | 'gathered'>): Dataset {
  if (!gathered) return dataset
  const [shownItems, oldItems] = [indexByLabel(dataset.labels), indexByLabel(gathered.whole.labels)]
  const otherOf = new Map(gathered.others.flatMap(({ label, members }) => members.map((member) => [member, label])))
  const others = new Set(otherOf.values())
  const labels = [
    ...gathered.whole.labels.filter((label) => shownItems.has(otherOf.get(label) ?? label)),
    ...dataset.labels.filter((label) => !oldItems.has(label) && !others.has(label)),
  ]
  const old = labels.map((label) => oldItems.get(label) ?? -1)
  const shown = labels.map((label) => (otherOf.has(label) ? -1 : shownItems.get(label)!))
  const whole = pickItems(gathered.whole, old)
  const [n, size] = [dataset.labels.length, labels.length]
  for (let r = 0; r < size; r++)
    for (let s = 0; s < size && shown[r] >= 0; s++)
      if (shown[s] >= 0) whole.dissimilarity[r * size + s] = dataset.dissimilarity[shown[r] * n + shown[s]]
  const latest = <T>(now: T[], before: T[]) => shown.map((item, at) => (item < 0 ? before[old[at]] : now[item]))
  const grouping = pickFacts(
    dataset,
    labels.map((label) => shownItems.get(otherOf.get(label) ?? label)!),
  )
  return withGrouping(
    {
      ...whole,
      labels,
      weights: latest(dataset.weights, gathered.whole.weights),
      places: dataset.places && gathered.whole.places && latest(dataset.places, gathered.whole.places),
      shapes: dataset.shapes && gathered.whole.shapes && latest(dataset.shapes, gathered.whole.shapes),
      columns: whole.columns?.map((column, at) => ({
        ...column,
        values: latest(dataset.columns?.[at]?.values ?? [], gathered.whole.columns![at].values),
      })),
    },
    grouping,
  )
}

/** The items that are under the share in every period, so that none comes and goes. Pinned ones are left alone. */
function smallLabels(datasets: Dataset[], share: number, project: Project): Set<string> {
  const small = new Set(datasets.flatMap(({ labels }) => labels))
  for (const dataset of datasets)
    sharesOf(dataset).forEach((own, item) => own >= share && small.delete(dataset.labels[item]))
  for (const { label } of project.pins) small.delete(label)
  return small
}

/** One for each innermost group that has two small items or more. Members come heaviest first. */
function othersOf(dataset: Dataset, small: Set<string>): Other[] {
  const byPath = new Map<string, { path: string[]; members: number[] }>()
  for (const item of [...dataset.labels.keys()].filter((item) => small.has(dataset.labels[item]))) {
    const path = groupPathOf(dataset, item)
    const key = JSON.stringify(path)
    if (!byPath.has(key)) byPath.set(key, { path, members: [] })
    byPath.get(key)!.members.push(item)
  }
  const sets = [...byPath.values()].filter(({ members }) => members.length > 1)
  const taken = new Set(dataset.labels)
  return sets.map(({ path, members }) => {
    const isAmbiguous = sets.some((other) => other.path !== path && other.path.at(-1) === path.at(-1))
    const name = path.length ? `Other (${isAmbiguous ? writeGroupPath(path) : path.at(-1)})` : 'Other'
    let label = name
    for (let number = 2; taken.has(label); number++) label = `${name} ${number}`
    taken.add(label)
    members.sort((a, b) => dataset.weights[b] - dataset.weights[a])
    return { label, members: members.map((item) => dataset.labels[item]) }
  })
}

/** What gathering below this share would make of each period. */
export function plannedOthers(
  project: Project,
  share: number,
  wholes = project.periods.map(wholeDatasetOf),
): Other[][] {
  const small = smallLabels(wholes, share, project)
  return wholes.map((whole) => othersOf(whole, small))
}

/** An "Other" takes over the cells of its heaviest member, and hands them back, so that a refit has a start. */
function carriedMap({ map, dataset, gathered }: Period, others: Other[], labels: string[]) {
  const heir = new Map(gathered?.others.map(({ label, members }) => [label, members[0]]))
  const successor = new Map(others.map(({ label, members }) => [members[0], label]))
  const renamed = dataset.labels.map((label) => heir.get(label) ?? label).map((label) => successor.get(label) ?? label)
  return map && relabelMap({ ...map, labels: renamed }, labels)
}

/** Gathers the items under `share` of the weight; with null, shows them all again. Maps are left as drafts to refit. */
export function gatherItems(project: Project, share: number | null): Project {
  const wholes = project.periods.map(wholeDatasetOf)
  const planned = plannedOthers(project, share ?? 0, wholes)
  if (gatheredShareOf(project) === null && !planned.flat().length) return project
  const changed = project.periods.reduce((sofar, period, at) => {
    const [whole, others] = [wholes[at], planned[at]]
    const items = indexByLabel(whole.labels)
    const unions = others.map(({ label, members }) => ({ label, members: members.map((member) => items.get(member)!) }))
    const dataset = others.length ? mergeItems(whole, unions) : whole
    const gathered = others.length ? { share: share!, whole, others } : undefined
    return withPeriod(sofar, { dataset, gathered, map: carriedMap(period, others, dataset.labels), run: null }, at)
  }, keepColours(project))
  const present = allLabels(changed)
  return { ...changed, pins: changed.pins.filter(({ label }) => present.has(label)) }
}

/** Makes an edit of the whole data, and gathers again by the same share. Each "Other" keeps its pins and its colour. */
export function acrossGathering(project: Project, edit: (project: Project) => Project): Project {
  const share = gatheredShareOf(project)
  if (share === null) return edit(project)
  const changed = gatherItems(edit(gatherItems(project, null)), share)
  const others = new Set(changed.periods.flatMap(({ gathered }) => gathered?.others.map(({ label }) => label) ?? []))
  const withOthers = <T extends { label: string }>(now: T[], before: T[]) => [
    ...now.filter(({ label }) => !others.has(label)),
    ...before.filter(({ label }) => others.has(label)),
  ]
  const colours = withOthers(changed.style.colours, project.style.colours)
  const keptColours = withOthers(changed.style.keptColours, keepColours(project).style.keptColours)
  return { ...changed, pins: withOthers(changed.pins, project.pins), style: { ...changed.style, colours, keptColours } }
}

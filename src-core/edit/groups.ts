// Edits of the groups. They hold for every period.
import type { Dataset } from '../model/dataset'
import { groupsOf, type Group } from '../model/groups'
import type { Project } from '../project/project'
import { withEachDataset } from './periods'

type Grouping = Pick<Dataset, 'groups' | 'subgroups'>

const levelsOf = ({ groups, subgroups = [] }: Grouping): string[][] => (groups ? [groups, ...subgroups] : [])

/** The names of an item's groups, the outermost first. */
export function groupPathOf(dataset: Grouping, item: number): string[] {
  const names = levelsOf(dataset).map((level) => level[item])
  return names.includes('') ? names.slice(0, names.indexOf('')) : names
}

/** The groups that hold an item, the innermost first. */
export const groupsAround = (dataset: Grouping, item: number): Group[] =>
  groupsOf(dataset)
    .filter(({ items }) => items.includes(item))
    .reverse()

export function withGrouping(dataset: Dataset, { groups, subgroups }: Grouping): Dataset {
  const changed = { ...dataset, groups, subgroups }
  if (!subgroups?.length) delete changed.subgroups
  return changed
}

/** A bare slash may be part of a name, as in Asia/Pacific, so the levels of a path are set off with spaces. */
export const writeGroupPath = (path: string[]): string => path.join(' / ')

export const readGroupPath = (text: string): string[] =>
  text
    .split(/\s+\/\s+/)
    .map((name) => name.trim())
    .filter(Boolean)

/** Puts the items in the group with this path, outermost name first. An empty path leaves them in none. */
export function setGroup(project: Project, labels: string[], path: string[]): Project {
  const chosen = new Set(labels)
  return withEachDataset(project, (dataset) => {
    const paths = dataset.labels.map((label, item) => (chosen.has(label) ? path : groupPathOf(dataset, item)))
    const depth = Math.max(...paths.map(({ length }) => length))
    const [groups = null, ...subgroups] = Array.from({ length: depth }, (_, at) =>
      paths.map((names) => names[at] ?? ''),
    )
    return withGrouping(dataset, { groups, subgroups })
  })
}

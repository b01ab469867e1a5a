// Any of the user's columns can become the weight or the group, in every period, without importing again.
import { columnNamed, groupLevels, numbersIn } from '../model/columns'
import type { Column, Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import type { Period, Project } from '../project/project'
import { list, quote } from '../text/words'
import { acrossGathering } from './gather'
import { withGrouping } from './groups'
import { withEachDataset } from './periods'

/** Reading thousands of cells takes longer than a frame, and most edits leave a column as it is. */
const numbersByColumn = new WeakMap<Column, number[] | null>()

/** Null for a column of text. */
export function numbersOf(column: Column): number[] | null {
  if (!numbersByColumn.has(column)) numbersByColumn.set(column, numbersIn(column)?.values ?? null)
  return numbersByColumn.get(column)!
}

function columnOf(dataset: Dataset, name: string): Column {
  const column = columnNamed(dataset, name)
  if (!column) throw new InputError(`Not every period has a column ${quote(name)}.`)
  return column
}

function weighedBy(period: Period, name: string): Period {
  const { labels } = period.dataset
  const weights = numbersOf(columnOf(period.dataset, name))
  if (!weights) throw new InputError(`${quote(name)} cannot be the weight: it holds text, and no numbers.`)
  const lacking = labels.filter((_, item) => !(weights[item] > 0 && weights[item] < Infinity)).map(quote)
  if (lacking.length)
    throw new InputError(
      `${quote(name)} cannot be the weight: ${period.name && `in ${period.name} `}it has no number above 0 ` +
        `for ${list(lacking)}. Remove ${lacking.length > 1 ? 'those items' : 'that item'} first.`,
    )
  return { ...period, dataset: { ...period.dataset, weights, weightName: name }, run: null }
}

export const weighByColumn = (project: Project, name: string): Project =>
  acrossGathering(project, (whole) => ({ ...whole, periods: whole.periods.map((period) => weighedBy(period, name)) }))

/** The names are those of the levels, the outermost first. With none, the items are in no group. */
export const groupByColumns = (project: Project, names: string[]): Project =>
  acrossGathering(project, (whole) =>
    withEachDataset(whole, (dataset) => {
      const columns = names.map((name) => columnOf(dataset, name))
      return withGrouping(dataset, groupLevels(columns, dataset.labels))
    }),
  )

/** The columns that the labels, the weights and the groups are, as far as they still agree with one. */
export interface ColumnRoles {
  label: Column | null
  weight: Column | null
  groups: Column[]
}

/** A few items may have been renamed or added by hand since the import. */
const AGREEMENT = 0.9

export function columnRolesOf(dataset: Dataset): ColumnRoles {
  const { labels, weights, weightName, columns = [] } = dataset
  const agree = <T>(a: T[] | null | undefined, b: T[], share = 1) =>
    Boolean(a) && b.filter((value, item) => value === a![item]).length >= share * b.length
  const levels = dataset.groups ? [dataset.groups, ...(dataset.subgroups ?? [])] : []
  const groups: Column[] = []
  for (let level = 0; level < levels.length;) {
    const levelsOf = (column: Column) => groupLevels([column], labels)
    const column = columns.find((candidate) => agree(levelsOf(candidate).groups, levels[level]))
    if (!column) break
    groups.push(column)
    level += 1 + (levelsOf(column).subgroups?.length ?? 0)
  }
  return {
    label: columns.find(({ values }) => agree(values, labels, AGREEMENT)) ?? null,
    weight:
      columns.find(({ name }) => name === weightName) ??
      columns.find((column) => agree(numbersOf(column), weights, AGREEMENT)) ??
      null,
    groups,
  }
}

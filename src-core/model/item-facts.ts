import type { Dataset } from './dataset'

/** The texts that a dataset keeps for each item. */
export type ItemFacts = Pick<Dataset, 'groups' | 'subgroups' | 'columns'>

/** The facts of the given items, in that order; blanks for −1. A level at which none of them has a group is dropped. */
export function pickFacts({ groups, subgroups = [], columns }: ItemFacts, items: number[]): ItemFacts {
  const pick = (texts: string[]) => items.map((item) => texts[item] ?? '')
  const levels = groups ? [groups, ...subgroups].map(pick) : []
  const depth = [...levels, []].findIndex((level) => !level.some(Boolean))
  return {
    groups: depth ? levels[0] : null,
    ...(depth > 1 && { subgroups: levels.slice(1, depth) }),
    ...(columns && { columns: columns.map((column) => ({ ...column, values: pick(column.values) })) }),
  }
}

/** `first`, filled up from `second`: with its groups if there are none, and with the columns of other names. */
export function mergeFacts(first: ItemFacts, second: ItemFacts): ItemFacts {
  const { groups, subgroups } = first.groups ? first : second
  const names = new Set(first.columns?.map(({ name }) => name))
  const columns = [...(first.columns ?? []), ...(second.columns ?? []).filter(({ name }) => !names.has(name))]
  return { groups, ...(subgroups && { subgroups }), ...(columns.length > 0 && { columns }) }
}

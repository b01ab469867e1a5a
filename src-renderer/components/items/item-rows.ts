// The lines of the item table: which there are, and in what order.
import type { Group } from '@core/model/groups'

export interface ItemRow {
  /** Tells the row from all others, and stays the same through edits. */
  key: string
  name: string
  /** One for an item's row. For a group's, all of its items that the search has found. */
  items: number[]
  /** How many groups lie around it. */
  depth: number
  isGroup: boolean
}

export interface Sorting {
  /** The key of a column. */
  column: string
  descending: boolean
}

export type SortValue = string | number

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })

/** Text as it is searched, despite case and accents. */
export const searchable = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

const isBlank = (value: SortValue) => value === '' || Number.isNaN(value)

/** Blanks come last in either direction. */
export function sortRows(rows: ItemRow[], valueOf: (row: ItemRow) => SortValue, descending: boolean): ItemRow[] {
  const compare = (a: SortValue, b: SortValue) =>
    isBlank(a) || isBlank(b)
      ? Number(isBlank(a)) - Number(isBlank(b))
      : (descending ? -1 : 1) * (typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b))
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((a, b) => compare(a.value, b.value))
    .map(({ row }) => row)
}

/** Each press on a heading goes on: its natural order (text up, amounts down), the reverse, and back to the data's. */
export function nextSorting(sorting: Sorting | null, column: string, isNumber: boolean): Sorting | null {
  if (sorting?.column !== column) return { column, descending: isNumber }
  return sorting.descending === isNumber ? { column, descending: !isNumber } : null
}

/** The key of each group's row. */
export function groupKeysOf(groups: Group[]): string[] {
  const keys: string[] = []
  for (const { name, parent } of groups) keys.push(`${keys[parent] ?? 'group'}\n${name}`)
  return keys
}

export interface RowChoices {
  isFound(item: number): boolean
  isFolded(key: string): boolean
  order(rows: ItemRow[]): ItemRow[]
}

/** Each group is followed by the groups within it, and then by its own items. Items in no group come last. */
export function rowsOf(labels: string[], groups: Group[], { isFound, isFolded, order }: RowChoices): ItemRow[] {
  const found = labels.map((_, item) => isFound(item))
  const keys = groupKeysOf(groups)
  const innermost = labels.map(() => -1)
  groups.forEach(({ items }, group) => items.forEach((item) => (innermost[item] = group)))
  // Index 0 is for what lies in no group.
  const within = [-1, ...groups].map(() => ({ groups: [] as ItemRow[], items: [] as ItemRow[] }))
  const indexOfKey = new Map(keys.map((key, group) => [key, group]))
  groups.forEach(({ name, level, parent, items: all }, group) => {
    const items = all.filter((item) => found[item])
    if (items.length) within[parent + 1].groups.push({ key: keys[group], name, items, depth: level, isGroup: true })
  })
  labels.forEach((name, item) => {
    const depth = (groups[innermost[item]]?.level ?? -1) + 1
    if (found[item])
      within[innermost[item] + 1].items.push({ key: `item\n${name}`, name, items: [item], depth, isGroup: false })
  })
  const rowsWithin = (group: number): ItemRow[] => [
    ...order(within[group + 1].groups).flatMap((row) =>
      isFolded(row.key) ? [row] : [row, ...rowsWithin(indexOfKey.get(row.key)!)],
    ),
    ...order(within[group + 1].items),
  ]
  return rowsWithin(-1)
}

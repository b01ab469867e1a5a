import type { Dataset } from './dataset'

export interface Group {
  name: string
  /** 0 for an outermost group. */
  level: number
  /** The index of the group that holds this one, or −1. */
  parent: number
  /** Its items, those of the groups within it included; ascending. */
  items: number[]
}

/** Every group at every level, each after its parent. An item's groups end at the first level that names none. */
export function groupsOf({ groups, subgroups = [] }: Pick<Dataset, 'groups' | 'subgroups'>): Group[] {
  if (!groups) return []
  const found: Group[] = []
  const innermost = groups.map(() => -1)
  for (const [level, names] of [groups, ...subgroups].entries()) {
    const byKey = new Map<string, number>()
    names.forEach((name, item) => {
      const parent = innermost[item]
      if (!name || (found[parent]?.level ?? -1) !== level - 1) return
      const key = `${parent} ${name}`
      if (!byKey.has(key)) byKey.set(key, found.push({ name, level, parent, items: [] }) - 1)
      innermost[item] = byKey.get(key)!
      found[innermost[item]].items.push(item)
    })
  }
  return found
}

import { count, list, quote } from '@core/text/words'
import type { Reading } from '../reading'
import type { Frame } from '../table/frame'
import { isMissing } from '@core/model/cell-numbers'
import { choosePeriodColumn, rowsByPeriod } from '../table/periods'
import { cellOf, sampleOf, type Row } from '../table/table'
import type { Ends } from './pairs'
import { checkSizes, type Relation } from './relation'
import { Roster } from './roster'

/** Breadth-first from each item. Sets of bits keep that quick where nearly all are neighbours. */
function hopCounts(neighbours: Set<number>[]): Float64Array {
  const size = neighbours.length
  const words = Math.ceil(size / 32)
  const bits = new Int32Array(size * words)
  neighbours.forEach((others, item) =>
    others.forEach((other) => (bits[item * words + (other >> 5)] |= 1 << (other & 31))),
  )
  const hops = new Float64Array(size * size).fill(NaN)
  const seen = new Int32Array(words)
  for (let start = 0; start < size; start++) {
    seen.fill(0)[start >> 5] = 1 << (start & 31)
    hops[start * size + start] = 0
    const queue = [start]
    for (const item of queue)
      for (let word = 0; word < words; word++) {
        let fresh = bits[item * words + word] & ~seen[word]
        for (seen[word] |= fresh; fresh; fresh &= fresh - 1) {
          const other = 32 * word + 31 - Math.clz32(fresh & -fresh)
          hops[start * size + other] = hops[start * size + item] + 1
          queue.push(other)
        }
      }
  }
  return hops
}

export function tellOfIslands(islands: string[], beyond: number, name: string, reading: Reading): void {
  if (islands.length)
    reading.notify(
      `${list(islands.map(quote))} ${islands.length > 1 ? 'are islands' : 'is an island'} in ${name}, put ${count(beyond, 'hop')} from the rest: one more than the longest path.`,
    )
}

/** Links hold both ways. What no path joins lies one hop beyond the longest path. */
export function hopsBetween(
  items: Pick<Relation, 'labels' | 'size'>,
  links: Iterable<[number, number]>,
  name: string,
  reading: Reading,
): Pick<Relation, 'values' | 'beyond'> {
  const { labels, size } = items
  const neighbours = Array.from({ length: size }, () => new Set<number>())
  for (const [a, b] of links) {
    neighbours[a].add(b)
    neighbours[b].add(a)
  }
  const hops = hopCounts(neighbours)
  const beyond = 1 + hops.reduce((longest, length) => (length > longest ? length : longest), 0)
  const reach = neighbours.map(
    (_, item) => hops.subarray(item * size, (item + 1) * size).filter((length) => length >= 0).length,
  )
  const mainland = reach.indexOf(Math.max(...reach))
  const islands = [...reach.keys()].filter((item) => Number.isNaN(hops[mainland * size + item]))
  tellOfIslands(
    islands.map((item) => labels?.[item] ?? String(item + 1)),
    beyond,
    name,
    reading,
  )
  return { values: hops.map((length) => (length >= 0 ? length : beyond)), beyond }
}

/** What separates several neighbours within one cell, if the parts are items and the whole is not. */
function innerSeparator(frame: Frame, [first, second]: number[]): RegExp | null {
  const items = new Set(frame.rows.slice(0, 5000).map((row) => cellOf(row, first)))
  const cells = sampleOf(frame.rows, 200)
    .map((row) => cellOf(row, second))
    .filter((cell) => cell && !items.has(cell))
  const splits = (separator: RegExp) =>
    cells.filter((cell) => partsOf(cell, separator).every((part) => items.has(part))).length
  return [/[,;|]/, /[/:]/, /\s+/].find((separator) => splits(separator) > cells.length / 2) ?? null
}

const partsOf = (cell: string, separator: RegExp) =>
  cell
    .replace(/^[[{]|[\]}]$/g, '')
    .split(separator)
    .map((part) => part.trim().replace(/^'(.*)'$/, '$1'))
    .filter(Boolean)

/** Rows of an item and its neighbours; with `ends`, only those two columns count. */
export function readNeighbours(frame: Frame, ends: Ends | null, reading: Reading): Relation[] {
  const { table } = frame
  const columns = ends ?? frame.columns
  const [first, ...rest] = columns
  columns.forEach((column) => frame.uses.set(column, 'label'))
  const periodColumn =
    ends && frame.columns.length > 2 ? choosePeriodColumn({ frame, leading: false }, reading, ends) : null
  const separator = columns.length === 2 ? innerSeparator(frame, columns) : null
  const lists = rowsByPeriod({ frame }, periodColumn).map(({ name, rows }) => {
    const roster = new Roster(table, reading, rows, columns.slice(0, 20))
    // "A: B, C" has a colon after the item.
    const ownOf = (row: Row) => roster.itemOf(row, first, cellOf(row, first).replace(/:$/, ''))
    // Items that head a row come first, in the order of their rows, which weights without labels may rely on.
    if (table.format === 'gal' || columns.length > 2 || separator) rows.forEach(ownOf)
    const heads = new Set(rows.map((row) => cellOf(row, first)))
    const links: [number, number][] = []
    for (const row of rows) {
      const item = ownOf(row)
      for (const column of rest) {
        if (column >= row.cells.length) break
        const cell = cellOf(row, column)
        if (isMissing(cell) && !heads.has(cell) && (cell !== 'NA' || columns.length > 2)) continue
        for (const text of separator ? partsOf(cell, separator) : [cell])
          if (text) links.push([item, roster.itemOf(row, column, text)])
      }
    }
    return { name, roster, links }
  })
  checkSizes(
    table.name,
    lists.map(({ roster }) => roster.labels.length),
  )
  return lists.map(({ name, roster: { labels, cells }, links }) => {
    const items = { period: name, labels, size: labels.length, labelCells: cells, omitsIslands: table.format !== 'gal' }
    return { ...items, ...hopsBetween(items, links, table.name, reading) }
  })
}

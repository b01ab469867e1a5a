// A table with no dissimilarities has only its hierarchy to arrange it, so every level of that is sought.
import { pathsIn } from '@core/model/columns'
import { count } from '@core/text/words'
import type { Reading } from '../reading'
import { chooseGroupColumns } from './groups'
import type { Items, PeriodItems } from './items'

/** Each path's last part, with as many of the parts before it as tell it from the others. */
function shortestEndings(paths: string[][]): string[] {
  const uses = new Map<string, number>()
  const endingsOf = (parts: string[]) => parts.map((_, at) => parts.slice(-at - 1).join('/'))
  for (const ending of paths.flatMap(endingsOf)) uses.set(ending, (uses.get(ending) ?? 0) + 1)
  return paths.map((parts) => endingsOf(parts).find((ending) => uses.get(ending) === 1) ?? parts.join('/'))
}

/** A row whose path others continue is their group, and no item. */
function leavesOf(period: PeriodItems, name: string, reading: Reading): PeriodItems {
  const paths = pathsIn(period.labels!)
  if (!paths) return period
  const parents = new Set(paths.flatMap((parts) => parts.map((_, at) => parts.slice(0, at).join('\n'))))
  const leaves = [...paths.keys()].filter((at) => !parents.has(paths[at].join('\n')))
  const labels = shortestEndings(leaves.map((at) => paths[at]))
  if (leaves.length < paths.length)
    reading.notify(
      `In ${name}, ${count(paths.length - leaves.length, 'row')} that other paths lie within became groups.`,
    )
  return { ...period, rows: leaves.map((at) => period.rows[at]), labels, paths: leaves.map((at) => paths[at]) }
}

/** Where the labels are paths such as Europe/West/France, their last parts name the items and the others group them. */
export function withPathsSplit(items: Items, reading: Reading): Items {
  const { frame, labelColumn, groupColumns, periods } = items
  if (labelColumn === null || !groupColumns.includes(labelColumn)) return items
  return { ...items, periods: periods.map((period) => leavesOf(period, frame.table.name, reading)) }
}

export function withEveryLevel(items: Items, reading: Reading): Items {
  const { frame, labelColumn, periods } = items
  if (reading.choices['group-column'] !== undefined) return items
  const taken = [...frame.uses].filter(([, use]) => use !== 'group').map(([column]) => column)
  const groupColumns = chooseGroupColumns({ frame, leading: true, known: null }, reading, taken, true)
  const labelsArePaths = !groupColumns.length && labelColumn !== null && pathsIn(periods[0].labels!)
  if (!labelsArePaths) return { ...items, groupColumns }
  reading.notify(`The labels of ${frame.table.name} were read as paths through groups.`, 'group-column')
  return withPathsSplit({ ...items, groupColumns: [labelColumn] }, reading)
}

// A table with no dissimilarities has only its hierarchy to arrange it, so every level of that is sought.
import { isMissing } from '@core/model/cell-numbers'
import { pathsIn } from '@core/model/columns'
import { count } from '@core/text/words'
import type { ImportState } from '../base/state'
import { columnsNamed, findColumn, isIdColumn } from '../table/columns'
import { textsOf } from '../table/frame'
import { cellOf, type Row } from '../table/table'
import { chooseGroupColumns } from './groups'
import type { Items, PeriodItems } from './items'

/** Parents that lead further than this go round in a circle. */
const MOST_LEVELS = 20

/** Each path's last part, with as many of the parts before it as tell it from the others. */
function shortestEndings(paths: string[][]): string[] {
  const uses = new Map<string, number>()
  const endingsOf = (parts: string[]) => parts.map((_, at) => parts.slice(-at - 1).join('/'))
  for (const ending of paths.flatMap(endingsOf)) uses.set(ending, (uses.get(ending) ?? 0) + 1)
  return paths.map((parts) => endingsOf(parts).find((ending) => uses.get(ending) === 1) ?? parts.join('/'))
}

/** A row whose path others continue is their group, and no item. */
function leafItems(period: PeriodItems, name: string, state: ImportState): PeriodItems {
  const paths = pathsIn(period.labels!)
  if (!paths) return period
  const parents = new Set(paths.flatMap((parts) => parts.map((_, at) => parts.slice(0, at).join('\n'))))
  const leaves = [...paths.keys()].filter((at) => !parents.has(paths[at].join('\n')))
  const labels = shortestEndings(leaves.map((at) => paths[at]))
  if (leaves.length < paths.length)
    state.notify(`In ${name}, ${count(paths.length - leaves.length, 'row')} that other paths lie within became groups.`)
  return { ...period, rows: leaves.map((at) => period.rows[at]), labels, paths: leaves.map((at) => paths[at]) }
}

/** Where the labels are paths such as Europe/West/France, their last parts name the items and the others group them. */
export function withPathsSplit(items: Items, state: ImportState): Items {
  const { frame, labelColumn, groupColumns, periods } = items
  if (labelColumn === null || !groupColumns.includes(labelColumn)) return items
  return { ...items, periods: periods.map((period) => leafItems(period, frame.table.name, state)) }
}

/** Each row names its parent, which has a row of its own or was left off as a sum. The rows with no children are the items. */
function byParents(items: Items, column: number, labelColumn: number): Items {
  const { table, leftOff, rows } = items.frame
  const all = [...rows, ...table.rows.filter(({ number }) => leftOff.has(number))]
  const parents = new Set(textsOf({ rows: all }, column))
  const named = (other: number) => all.filter((row) => cellOf(row, other) && parents.has(cellOf(row, other))).length
  const keys = [
    labelColumn,
    ...items.frame.columns.filter((other) => other !== column && isIdColumn(items.frame, other)),
  ]
  const [key] = keys.sort((a, b) => named(b) - named(a))
  const parentOf = new Map(all.map((row) => [cellOf(row, key), cellOf(row, column)]))
  const nameOf = new Map(all.map((row) => [cellOf(row, key), cellOf(row, labelColumn)]))
  const pathTo = (row: Row, label: string) => {
    const path = [label]
    for (
      let above = cellOf(row, column);
      !isMissing(above) && path.length <= MOST_LEVELS;
      above = parentOf.get(above) ?? ''
    )
      path.unshift(nameOf.get(above) ?? above)
    return path
  }
  const periods = items.periods.map((period) => {
    const leaves = [...period.rows.keys()].filter((at) => !parents.has(cellOf(period.rows[at], key)))
    const [kept, labels] = [leaves.map((at) => period.rows[at]), leaves.map((at) => period.labels![at])]
    return { ...period, rows: kept, labels, paths: kept.map((row, at) => pathTo(row, labels[at])) }
  })
  return { ...items, groupColumns: [labelColumn], periods }
}

export function withEveryLevel(items: Items, state: ImportState): Items {
  const { frame, labelColumn, periods } = items
  const [parent] = columnsNamed(frame, /^parent(?: id| name)?$/)
  const wanted = state.choices['group-column']
  if (parent !== undefined && labelColumn !== null && (wanted === undefined || findColumn(frame, wanted) === parent))
    return byParents(items, parent, labelColumn)
  if (state.choices['group-column'] !== undefined) return items
  const taken = [...frame.uses].filter(([, use]) => use !== 'group').map(([column]) => column)
  const groupColumns = chooseGroupColumns({ frame, leading: true, known: null }, state, taken, true)
  const labelsArePaths = !groupColumns.length && labelColumn !== null && pathsIn(periods[0].labels!)
  if (!labelsArePaths) return { ...items, groupColumns }
  state.notify(`The labels of ${frame.table.name} were read as paths through groups.`, 'group-column')
  return withPathsSplit({ ...items, groupColumns: [labelColumn] }, state)
}

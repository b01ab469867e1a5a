// What a table says of each item beside its label and its weight.
import { groupLevels } from '@core/model/columns'
import type { Column } from '@core/model/dataset'
import type { ItemFacts } from '@core/model/item-facts'
import { tidyLabel } from '../labels'
import type { Reading } from '../reading'
import { says, VAGUE_SIZE } from '../vocabulary'
import { headingOf } from './columns'
import { textsOf, type Frame } from './frame'
import type { Items, PeriodItems } from './items'
import { usualMark } from './number-reader'

/** A table with more columns is a matrix of readings, such as genes or prices by day. Only its texts are kept. */
const MOST_COLUMNS = 500

/** Pivot tables and merged cells name a group only in its first row. */
function filledDown(cells: string[]): string[] {
  const named = cells.filter(Boolean)
  if (!cells[0] || new Set(named).size < named.length) return cells
  let last = ''
  return cells.map((cell) => (last = cell || last))
}

/** A name for every column, each its own. */
export function columnNames(frame: Frame): Map<number, string> {
  const taken = new Set<string>()
  return new Map(
    frame.columns.map((column) => {
      const heading = headingOf(frame, column) || `Column ${column + 1}`
      let name = heading
      for (let copy = 2; taken.has(name); copy++) name = `${heading} (${copy})`
      taken.add(name)
      return [column, name]
    }),
  )
}

function columnOf(name: string, values: string[], frame: Frame, reading: Reading): Column {
  const doubtful = values.some((cell) => /^\D*\d{1,3}[.,]\d{3}\D*$/.test(cell))
  return doubtful && usualMark(frame, reading) === 'comma' ? { name, values, decimal: 'comma' } : { name, values }
}

/** `omitted` columns are not kept, as those that each hold the weights of a period. Nor are a bare label and weight. */
export function factsOf(
  items: Items,
  { rows, labels, paths }: PeriodItems,
  reading: Reading,
  omitted: number[] = [],
): ItemFacts {
  const { frame, groupColumns, labelColumn, numbers } = items
  const { table } = frame
  const valuesOf = (column: number) => {
    const cells = textsOf({ rows }, column).map(tidyLabel)
    return groupColumns.includes(column) && column < (labelColumn ?? 0) ? filledDown(cells) : cells
  }
  const tooMany = table.format === 'turned' || frame.columns.length > MOST_COLUMNS
  const dropped = new Set([
    ...omitted,
    ...(tooMany ? numbers.filter((column) => frame.uses.get(column) !== 'weight') : []),
  ])
  const kept = [...columnNames(frame)]
    .filter(([column]) => !dropped.has(column))
    .map(([column, name]) => ({ column, name, values: valuesOf(column) }))
    .filter(({ values }) => values.some(Boolean))
  const tellsMore = ({ column }: { column: number }) =>
    frame.uses.get(column) === 'weight'
      ? !says(VAGUE_SIZE, headingOf(frame, column))
      : frame.uses.get(column) !== 'label' && frame.uses.get(column) !== 'period'
  const columns = kept.some(tellsMore) ? kept.map(({ name, values }) => columnOf(name, values, frame, reading)) : []
  const levels = groupColumns.map((column) => ({
    values: valuesOf(column),
    paths: column === labelColumn ? paths : undefined,
  }))
  return { ...groupLevels(levels, labels ?? []), columns }
}

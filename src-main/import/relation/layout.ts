import type { DataKind, Layout } from '@core/protocol/import'
import { looseKey } from '../labels'
import { DataError, optionsOf, type Reading } from '../reading'
import { isNumberColumn, type Frame, type Known } from '../table/frame'
import { isText } from '@core/model/cell-numbers'
import { cellOf, widthOf } from '../table/table'
import { hasItemColumns } from '../table/turn'
import { NEIGHBOUR, PAIR_END, says } from '../vocabulary'
import { toRelations } from './convert'
import { placeColumns } from './coordinates'
import { brokenMatrix, condensedSize, findMatrix, readCondensed, readMatrix } from './matrix'
import type { MatrixShape } from './matrix-shape'
import { readNeighbours } from './neighbours'
import { findEnds, readPairs, valueColumns, type Ends } from './pairs'
import { askKind, chosenKind, offerKind, type Relation } from './relation'

export type Found =
  | { layout: 'matrix'; shape: MatrixShape }
  | { layout: 'pairs'; ends: Ends }
  | { layout: 'neighbours'; ends: Ends | null }
  | { layout: 'upper-list' | 'lower-list'; size: number }
  | { layout: 'table' | 'item-columns' }

export const isTabular = (found: Found): found is Extract<Found, { layout: 'table' | 'item-columns' }> =>
  found.layout === 'table' || found.layout === 'item-columns'

const NAMES: Record<Layout, string> = {
  matrix: 'A matrix or a triangle',
  pairs: 'A row for each pair',
  neighbours: 'Items and their neighbours',
  table: 'A row for each item',
  'item-columns': 'A column for each item',
  'upper-list': 'A list: upper triangle by rows (SciPy, R)',
  'lower-list': 'A list: lower triangle by rows',
}

function offerLayout(frame: Frame, reading: Reading, value: Layout | null): void {
  const options = optionsOf(NAMES).filter(
    (option) => !option.value.endsWith('-list') || option.value === value || condensedSize(frame),
  )
  reading.offer({ key: 'layout', title: 'Layout', value, options })
}

const isWordy = (frame: Frame) => !frame.columns.slice(0, 50).some((column) => isNumberColumn(frame.rows, column))

function neighboursIn(frame: Frame): Found {
  const ragged = !frame.header && frame.rows.some((row) => widthOf(row) !== widthOf(frame.rows[0]))
  const listed =
    ragged ||
    frame.columns.slice(1, 3).every((column) => /^(?:neighbou?r|nb|n)?\W*\d+$|^$/i.test(cellOf(frame.header, column)))
  return {
    layout: 'neighbours',
    ends:
      frame.table.format === 'gal' || (listed && frame.table.format !== 'gwt' && (ragged || isWordy(frame)))
        ? null
        : findEnds(frame, frame.columns.length === 2),
  }
}

function forced(layout: string, frame: Frame, reading: Reading): Found {
  const { name } = frame.table
  if (layout === 'table' || layout === 'item-columns') return { layout }
  if (layout === 'neighbours') return neighboursIn(frame)
  if (layout === 'matrix') {
    const shape = findMatrix(frame, reading, true)
    if (!shape) throw brokenMatrix(frame, true)
    return { layout, shape }
  }
  if (layout === 'pairs') {
    const ends = findEnds(frame, true)
    if (!ends) throw new DataError(`${name} has no two columns of labels to make pairs of.`)
    return { layout, ends }
  }
  const size = condensedSize(frame)
  if (!size) throw new DataError(`${name} is not one row or one column of n(n − 1)/2 numbers.`)
  return { layout: layout === 'lower-list' ? layout : 'upper-list', size }
}

/** Words that name items of the first column, or a first column that repeats. Other words are no neighbours. */
function linksItems({ rows, columns: [first, ...rest], header }: Frame): boolean {
  const some = rows.slice(0, 5000)
  const items = new Set(some.map((row) => looseKey(cellOf(row, first))))
  const names = (cell: string) =>
    cell !== '' && [cell, ...cell.split(/[,;|/:]/), ...cell.split(' ')].some((part) => items.has(looseKey(part)))
  return (
    !header ||
    items.size < some.length ||
    some.some((row) => rest.slice(0, 5).some((column) => names(cellOf(row, column))))
  )
}

/** Two columns of words, or with names such as from and to, outweigh a chance likeness to a small matrix. */
function isShortList(frame: Frame): boolean {
  const { header, rows, columns } = frame
  const ends = rows.length < 20 && columns.length < 6 ? findEnds(frame, false) : null
  const isEnd = (column: number) =>
    says(PAIR_END, cellOf(header, column)) || rows.every((row) => isText(cellOf(row, column)))
  return ends?.every(isEnd) ?? false
}

/** Beside neighbours, ArcGIS gives the length of their border, and PySAL a weight. Neither is a distance. */
const measuresBorders = (frame: Frame, ends: Ends) =>
  says(NEIGHBOUR, cellOf(frame.header, ends[1])) &&
  valueColumns(frame, ends).every((column) => says(/^(?:length|node count|area|weight)$/, cellOf(frame.header, column)))

/** Whether the table is plainly a matrix or a list of pairs. */
export function holdsPairs(frame: Frame, reading: Reading): boolean {
  const ends = findEnds(frame, false)
  return ends ? valueColumns(frame, ends).length > 0 : Boolean(findMatrix(frame, reading, false)?.named)
}

function guessed(frame: Frame, kind: DataKind | undefined, reading: Reading, known: Known): Found {
  const { name, format } = frame.table
  const tabular: Found = { layout: hasItemColumns(frame, known) ? 'item-columns' : 'table' }
  if (kind === 'features' || kind === 'coordinates') return tabular
  if (format === 'gal' || (format === 'gwt' && (kind ?? 'adjacency') === 'adjacency')) return neighboursIn(frame)
  const shape = isShortList(frame) ? null : findMatrix(frame, reading, false)
  if (shape) return { layout: 'matrix', shape }
  const size = condensedSize(frame)
  if (size && size > 3) {
    offerLayout(frame, reading, null)
    const message = `${name} is a bare list of the pairs of ${size} items, which could run along the rows of the upper triangle, as in SciPy and R, or of the lower.`
    throw new DataError(message, [], { key: 'layout', answers: ['upper-list', 'lower-list'] })
  }
  // With three items, both orders are the same.
  if (size) return { layout: 'upper-list', size }
  if (frame.columns.length < 2)
    throw new DataError(`${name} has only one column, so it holds no matrix, pairs or features. Check its delimiter.`)
  const ends = findEnds(frame, false, known)
  if (
    ends &&
    (kind || !measuresBorders(frame, ends)) &&
    valueColumns(frame, ends).length &&
    (kind !== 'adjacency' || frame.columns.length === 3 || reading.choices.columns)
  )
    return { layout: 'pairs', ends }
  if (ends) return neighboursIn(frame)
  if (isWordy(frame) && !placeColumns(frame)) {
    if (kind || linksItems(frame)) return neighboursIn(frame)
    throw askKind(
      reading,
      `${name} has no numbers to compare its items by, and does not look like a list of neighbours.`,
      ['adjacency'],
    )
  }
  const broken = brokenMatrix(frame, false)
  if (broken) throw broken
  if (!kind) return tabular
  const square = findMatrix(frame, reading, true)
  if (square) return { layout: 'matrix', shape: square }
  if (kind === 'adjacency') return neighboursIn(frame)
  return forced(
    frame.columns.length === 3 && !isNumberColumn(frame.rows, frame.columns[1]) ? 'pairs' : 'matrix',
    frame,
    reading,
  )
}

export function findLayout(frame: Frame, reading: Reading, known: Known = null): Found {
  const { layout } = reading.choices
  const kind = chosenKind(reading)
  // Offered at once, so that the user can change them also when the reading fails.
  if (kind) offerKind(reading, kind)
  offerLayout(frame, reading, Object.keys(NAMES).includes(layout ?? '') ? (layout as Layout) : null)
  const found = layout ? forced(layout, frame, reading) : guessed(frame, kind, reading, known)
  offerLayout(frame, reading, found.layout)
  const tabular = kind === 'features' || kind === 'coordinates'
  if (kind && (tabular !== isTabular(found) || (found.layout === 'neighbours' && kind !== 'adjacency')))
    throw new DataError(
      `${frame.table.name} is laid out as ${NAMES[found.layout].toLowerCase()}, which cannot hold the kind "${kind}".`,
    )
  return found
}

/** Every layout but a table of items. */
export function readRelations(
  found: Exclude<Found, { layout: 'table' | 'item-columns' }>,
  frame: Frame,
  reading: Reading,
): Relation[] {
  const { table: origin, header, columns, context } = frame
  const hints = [origin.format === 'phylip' ? 'distances' : '', ...context.split('\n')]
  switch (found.layout) {
    case 'neighbours':
      offerKind(reading, 'adjacency')
      reading.notify(`${origin.name} was read as neighbours, and turned into hops.`)
      return readNeighbours(frame, found.ends, reading)
    case 'pairs': {
      const { periods, heading } = readPairs(frame, found.ends, reading)
      return toRelations(periods, { origin, hints: [heading, ...hints], isMatrix: false }, reading)
    }
    case 'matrix': {
      const corner = found.shape.labelColumn === null ? '' : cellOf(header, columns[0])
      const starred = found.shape.rows
        .slice(0, 20)
        .some(({ cells }) => cells.some((cell) => /\.\d+\s?\*+$|^\(0?\.\d+\)$/.test(cell)))
      const source = { origin, hints: [corner, ...hints, starred ? 'correlations' : ''], isMatrix: true }
      return toRelations([readMatrix(found.shape, frame, reading)], source, reading)
    }
    default:
      return toRelations(
        [readCondensed(frame, found.size, found.layout === 'lower-list', reading)],
        { origin, hints, isMatrix: false },
        reading,
      )
  }
}

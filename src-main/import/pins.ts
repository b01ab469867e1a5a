import { isNumeric } from '@core/model/cell-numbers'
import type { Dataset } from '@core/model/dataset'
import { describeGrid, type GridSize } from '@core/model/grid'
import { MAX_GRID_SIDE } from '@core/model/limits'
import { PIN_KINDS, type Pin, type PinKind } from '@core/model/pins'
import type { NamedBytes } from '@core/protocol/import'
import { DataError } from './base/errors'
import { matchLabels, nearestLabel } from './base/labels'
import { ImportState } from './base/state'
import { isNote, wordsOf } from './base/vocabulary'
import { openFile } from './formats/open-file'
import { withoutComments } from './table/margins'
import { cellError, cellOf, excerpt, filledCells, type Row, type Table } from './table/table'

const HEADINGS = {
  label: /^(?:label|name|item)$/,
  row: /^(?:row|r)$/,
  col: /^(?:col|column|c)$/,
  kind: /^(?:kind|type|pin)$/,
}
const KINDS: Record<string, PinKind> = {
  '': 'lock',
  na: 'lock',
  lock: 'lock',
  locked: 'lock',
  seed: 'seed',
  place: 'place',
  placed: 'place',
  frozen: 'frozen',
  freeze: 'frozen',
}

type Columns = Record<keyof typeof HEADINGS, number>

/** By the header, in any order; with no header, as label, row, col, kind. */
function layoutOf(table: Table, labels: string[]): { columns: Columns; rows: Row[] } {
  const rows = withoutComments(table.rows, (label) => labels.includes(label)).filter(
    (row) => filledCells(row).length > 1 || !isNote(filledCells(row)[0]),
  )
  const find = ({ cells }: Row, words: RegExp) => cells.findIndex((cell) => words.test(wordsOf(cell)))
  const at = rows.slice(0, 20).findIndex((row) => find(row, HEADINGS.row) >= 0 && find(row, HEADINGS.col) >= 0)
  if (at < 0) {
    if (rows.length && !rows[0].cells.some(isNumeric))
      throw new DataError(
        `${table.name}, row ${rows[0].number}: a table of pins has the columns label, row, col and, if need be, kind.`,
      )
    return { columns: { label: 0, row: 1, col: 2, kind: 3 }, rows }
  }
  const [label, row, col, kind] = Object.values(HEADINGS).map((words) => find(rows[at], words))
  const spare = [...rows[at].cells.keys()].filter((column) => ![row, col, kind].includes(column))
  const named = spare.find((column) => cellOf(rows[at], column)) ?? spare[0] ?? 0
  return { columns: { label: label < 0 ? named : label, row, col, kind }, rows: rows.slice(at + 1) }
}

/** The one item that has this text in any of its columns, as a code is. */
function labelByColumn(text: string, datasets: Dataset[]): string | undefined {
  const holders = datasets.flatMap(({ labels, columns = [], weightName }) =>
    columns.flatMap(({ name, values }) =>
      text && name !== weightName ? labels.filter((_, item) => values[item] === text) : [],
    ),
  )
  return new Set(holders).size === 1 ? holders[0] : undefined
}

/** Reads a table of label, row, col and kind, counted from 1. With `grid`, a pin off it is a fault of the file. */
export async function readPins(
  file: NamedBytes,
  labels: string[],
  grid?: GridSize,
  datasets: Dataset[] = [],
): Promise<Pin[]> {
  const sheets = await openFile(file, 'weights', new ImportState({}))
  const { table, shapesOf } = sheets.find(({ name }) => /pin/i.test(name ?? '')) ?? sheets[0]
  if (shapesOf) throw new DataError(`${file.name} holds shapes, and pins are a table of label, row, col and kind.`)
  const { columns, rows } = layoutOf(table, labels)
  // One at a time, since a file may spell an item in several ways.
  const exact = new Set(labels)
  const found = new Map<string, string | undefined>()
  const labelOf = (text: string) => {
    if (!found.has(text))
      found.set(
        text,
        exact.has(text) ? text : (labels[matchLabels([text], labels)[0]] ?? labelByColumn(text, datasets)),
      )
    return found.get(text)
  }
  return rows.map((row) => {
    const fault = (column: number, cause: string) => cellError(table, row, column, cause)
    const text = cellOf(row, columns.label)
    const label = labelOf(text)
    if (!text) throw fault(columns.label, 'the label is missing.')
    if (label === undefined)
      throw fault(
        columns.label,
        `${excerpt(text)} matches no item of the data; the nearest is ${excerpt(nearestLabel(text, labels) ?? '')}.`,
      )
    const position = (column: number, what: string, most = MAX_GRID_SIDE) => {
      const cell = cellOf(row, column)
      const value = /^\d+(?:[.,]0+)?$/.test(cell) ? parseInt(cell) : 0
      if (value < 1)
        throw fault(column, `the ${what} of ${excerpt(label)} must be a whole number from 1, not ${excerpt(cell)}.`)
      if (value > most)
        throw fault(
          column,
          `${what} ${value} of ${excerpt(label)} lies off the ${grid ? `${describeGrid(grid)} ` : ''}grid.`,
        )
      return value - 1
    }
    const word = wordsOf(cellOf(row, columns.kind))
    if (!Object.hasOwn(KINDS, word))
      throw fault(
        columns.kind,
        `${excerpt(cellOf(row, columns.kind))} is no kind of pin. The kinds are ${PIN_KINDS.join(', ')}.`,
      )
    return {
      label,
      row: position(columns.row, 'row', grid?.rows),
      col: position(columns.col, 'column', grid?.cols),
      kind: KINDS[word],
    }
  })
}

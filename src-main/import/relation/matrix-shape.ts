// Which cell of a table belongs to which pair of items.
import { isCounting, looseKey, matchLabels, nearestLabel } from '../labels'
import { checkItemCount, DataError } from '../reading'
import { distinctLabels, type LabelCell } from '../table/columns'
import { isNumberColumn, textsOf, type Frame } from '../table/frame'
import { isNumeric, isText, parseNumber } from '@core/model/cell-numbers'
import { cellError, cellOf, excerpt, type Row } from '../table/table'
import { GROUP, ID, LATITUDE, LONGITUDE, says, SIZE, SUMMARY, TOTAL } from '../vocabulary'

export interface MatrixShape {
  size: number
  labels: string[] | null
  labelCells: LabelCell[]
  labelColumn: number | null
  rows: Row[]
  /** The columns of values. */
  columns: number[]
  rowItems: number[]
  /** The item of the value at this position of this row; undefined for a position past the last. */
  itemAt: (row: number, position: number) => number | undefined
  /** Header and rows name the same items, which leaves no doubt that this is a matrix. */
  named: boolean
  /** Names in the header that were taken to stand for the rows, in order. */
  alias?: string
}

interface Axes extends Pick<
  MatrixShape,
  'size' | 'labels' | 'labelCells' | 'rows' | 'columns' | 'rowItems' | 'named' | 'alias'
> {
  columnItems: number[]
}

const upTo = (size: number, from = 0) => Array.from({ length: size }, (_, at) => from + at)

/** How far each row's cells reach among `columns`. */
function lengthsOf(rows: Row[], columns: number[]): number[] {
  return rows.map((row) => {
    let length = columns.length
    while (length && !cellOf(row, columns[length - 1])) length--
    return length
  })
}

const descends = (lengths: number[]) => lengths.length > 1 && lengths.every((length, at) => length === lengths[0] - at)
const numberCount = (row: Row, columns: number[]) => columns.filter((column) => isNumeric(cellOf(row, column))).length

/** "1. Age" and SPSS's "1:Athens", where every label is so numbered. */
function withoutNumbering(labels: string[]): string[] {
  const parts = labels.map((label) => /^\(?(\d+)(?:[.)]\s+|[.:)](?=\S)(?!\d)|:)(.+)$/.exec(label))
  const numbered = parts.every((part, at) => part && Number(part[1]) === Number(parts[0]![1]) + at)
  return numbered && labels.length > 1 ? parts.map((part) => part![2].trim()) : labels
}

const isSummary = (name: string) => says(TOTAL, name) || says(SUMMARY, name) || says(SIZE, name)
const isAttribute = (name: string) =>
  isSummary(name) || [GROUP, ID, LATITUDE, LONGITUDE].some((words) => says(words, name))

function mismatch(frame: Frame, cell: LabelCell, label: string, side: string, others: string[]): DataError {
  const nearest = nearestLabel(label, others)
  const hint = nearest === null ? '' : ` The nearest is ${excerpt(nearest)}.`
  return cellError(frame.table, cell.row, cell.column, `${excerpt(label)} has no ${side} in the matrix.${hint}`)
}

function namedAxes(
  frame: Frame,
  header: Row,
  labelColumn: number,
  spare: number | undefined,
  late = false,
): Axes | null {
  const after = frame.columns.filter(
    (column) => (late ? column !== labelColumn : column > labelColumn) && cellOf(header, column),
  )
  if (frame.rows.length > 2 * after.length + 9) return null
  const allLabels = withoutNumbering(textsOf(frame, labelColumn))
  const allNames = withoutNumbering(after.map((column) => cellOf(header, column)))

  const found = matchLabels(allNames, [...new Set(allLabels)], frame.table.delimiter === 'space')
  // In a triangle with no diagonal, one name is only in the header and one only in the rows, whatever they are.
  const counts = [0, 1, -2, -1].map((at) => (frame.rows.at(at) ? numberCount(frame.rows.at(at)!, after) : 0)).join()
  const { length } = after
  const stairs =
    allLabels.length === length && [`1,2,${length - 1},${length}`, `${length},${length - 1},2,1`].includes(counts)
  const isExtra = (column: number, name: string) =>
    !stairs &&
    !allLabels.includes(name) &&
    (column === spare ||
      isAttribute(name) ||
      frame.rows.slice(0, 20).every((row) => /\p{L}{3}/u.test(cellOf(row, column))))
  const kept = [...after.keys()].filter((at) => found[at] >= 0 || !isExtra(after[at], allNames[at]))
  const columns = kept.map((at) => after[at])
  let names = kept.map((at) => allNames[at])
  const inHeader = matchLabels(allLabels, names, frame.table.delimiter === 'space')
  const keptRows = [...allLabels.keys()].filter(
    (at) => stairs || inHeader[at] >= 0 || at < names.length - 1 || !isSummary(allLabels[at]),
  )
  const rows = keptRows.map((at) => frame.rows[at])
  let labels = keptRows.map((at) => allLabels[at])
  if (!names.length || !rows.length) return null
  const hits = new Set(found.filter((at) => at >= 0)).size + names.length - new Set(names).size
  const bothCount = isCounting(names) && isCounting(labels)
  if (bothCount && Math.abs(names.length - labels.length) > 1) return null
  const named = 2 * hits >= Math.min(names.length, labels.length) && hits > 0 && found.some((at) => at >= 0)
  const rowCells = rows.map((row) => ({ row, column: labelColumn }))
  const nameCells = columns.map((column) => ({ row: header, column }))
  if (!named) {
    const size = rows.length
    // A printed `dist` of two items has one row and one column, of different names.
    const single = size === 1 && names.length === 1 && frame.table.format === 'printed'
    if (single)
      return {
        size: 2,
        labels: [names[0], labels[0]],
        labelCells: [nameCells[0], rowCells[0]],
        rows,
        columns,
        rowItems: [1],
        columnItems: [0],
        named: true,
      }
    const triangle = names.length === size - 1 && numberCount(rows[0], columns) <= 1 && size > 2
    if ((names.length !== size && !triangle) || new Set(labels).size < size / 2) return null
    const fromHeader = isCounting(labels) && !isCounting(names) && !triangle
    const alias = fromHeader || isCounting(names) ? undefined : names[0]
    const labelCells = fromHeader ? nameCells : rowCells
    return {
      size,
      labels: fromHeader ? names : labels,
      labelCells,
      rows,
      columns,
      rowItems: upTo(size),
      columnItems: upTo(names.length),
      named,
      alias,
    }
  }
  checkItemCount(frame.table.name, Math.max(names.length, labels.length))
  labels = distinctLabels(frame.table, rowCells, labels)
  names = distinctLabels(frame.table, nameCells, names)
  const match = matchLabels(names, labels, frame.table.delimiter === 'space')
  const matched = new Set(match)
  const loneNames = [...names.keys()].filter((at) => match[at] < 0)
  const loneRows = [...labels.keys()].filter((at) => !matched.has(at))
  // A triangle with no diagonal may leave out the row and the column that would be empty.
  const only = (lone: number[], at: number) => lone.every((other) => other === at)
  const lower =
    only(loneNames, 0) &&
    only(loneRows, rows.length - 1) &&
    numberCount(rows[0], columns) <= loneNames.length + Number(!loneRows.length && names.length > 2)
  const upper =
    only(loneNames, names.length - 1) && only(loneRows, 0) && numberCount(rows.at(-1)!, columns) <= loneNames.length
  if (loneNames.length + loneRows.length && !lower && !upper) {
    if (bothCount) return null
    const pick = (texts: string[], positions: number[]) => positions.map((at) => texts[at])
    throw loneNames.length
      ? mismatch(frame, nameCells[loneNames[0]], names[loneNames[0]], 'row', pick(labels, loneRows))
      : mismatch(frame, rowCells[loneRows[0]], labels[loneRows[0]], 'column', [])
  }
  const before = lower ? loneNames.length : 0
  const add = <Entry>(ofRows: Entry[], ofNames: Entry[]) => {
    const lone = loneNames.map((at) => ofNames[at])
    return before ? [...lone, ...ofRows] : [...ofRows, ...lone]
  }
  return {
    size: labels.length + loneNames.length,
    labels: add(labels, names),
    labelCells: add(rowCells, nameCells),
    rows,
    columns,
    rowItems: upTo(rows.length, before),
    columnItems: match.map((item) => (item >= 0 ? item + before : before ? 0 : rows.length)),
    named: !bothCount,
  }
}

/** Whether the cells along a triangle's long side are a diagonal: all 0, 1 or 100, or all marks. */
function hasDiagonal(tips: string[]): boolean {
  const values = tips.map((tip) => parseNumber(tip.replace(',', '.'), 'point'))
  return values.every(Number.isNaN) || [0, 1, 100].some((own) => values.every((value) => Math.abs(value - own) < 1e-6))
}

function unnamedAxes(frame: Frame, header: Row | null, labelColumn: number | null): Axes | null {
  const { rows } = frame
  const columns = frame.columns.filter((column) =>
    labelColumn === null ? !header || cellOf(header, column) : column > labelColumn,
  )
  if (Math.abs(rows.length - columns.length) > 1) return null
  const lengths = lengthsOf(rows, columns)
  const lower = lengths.every((length, at) => length <= at + 1)
  const upper = descends(lengths)
  const labelCells =
    labelColumn !== null
      ? rows.map((row) => ({ row, column: labelColumn }))
      : header
        ? columns.map((column) => ({ row: header, column }))
        : []
  let size = labelCells.length
  if (!size) {
    const tips = rows.map((row, at) => cellOf(row, columns[upper ? 0 : at]))
    size = (lower || upper) && rows.length === columns.length && !hasDiagonal(tips) ? rows.length + 1 : columns.length
  }
  const blankStart = rows.every((row, at) => !isNumeric(cellOf(row, columns[at])))
  const lacksRow = rows.length === size - 1 && (upper || blankStart || (lower && lengths.at(-1)! < size))
  const lacksColumn = columns.length === size - 1 && (lower || upper || frame.table.delimiter === 'space')
  if ((rows.length !== size && !lacksRow) || (columns.length !== size && !lacksColumn)) return null
  const labels = labelCells.length ? withoutNumbering(labelCells.map(({ row, column }) => cellOf(row, column))) : null
  const rowItems = upTo(rows.length, Number(lacksRow && lower))
  return {
    size,
    labels,
    labelCells,
    rows,
    columns,
    rowItems,
    columnItems: upTo(size),
    named: frame.table.format === 'phylip',
  }
}

function withCells({ columnItems, ...axes }: Axes, frame: Frame, labelColumn: number | null): MatrixShape {
  const { rows, columns, rowItems, size } = axes
  const lengths = lengthsOf(rows, columns)
  // Rows of an upper triangle may start at the left margin, and spaces cannot show a blank diagonal.
  const flushLeft = descends(lengths)
  const noDiagonal =
    frame.table.delimiter === 'space' &&
    size > 1 &&
    rows.length === size &&
    lengths.every((length) => length === size - 1)
  const itemAt = (row: number, position: number) =>
    columnItems[
      position + (flushLeft ? columnItems.length - lengths[row] : Number(noDiagonal && position >= rowItems[row]))
    ]
  return { ...axes, labelColumn, itemAt }
}

/** The column of labels, where it stands after values: as when R's row names were added to the frame. */
function lateLabels(frame: Frame, header: Row): number | undefined {
  const { rows, columns } = frame
  if (rows.length < 2 || rows.length >= columns.length) return undefined
  const names = header.cells.map(looseKey)
  const positions = (column: number) =>
    rows.slice(0, 3).map((row) => (isText(cellOf(row, column)) ? names.indexOf(looseKey(cellOf(row, column))) : -1))
  const column = columns.find((each) => Math.min(...positions(each)) >= 0)
  return column !== undefined && Math.min(...positions(column)) < column && isNumberColumn(rows, columns[0])
    ? column
    : undefined
}

/** The ways in which the table could be a matrix, likeliest first. `spare` is a column that holds something else. */
export function* matrixShapes(frame: Frame, spare?: number): Generator<MatrixShape> {
  const { header, columns, rows, table } = frame
  const late = header ? lateLabels(frame, header) : undefined
  const lateAxes = late === undefined ? null : namedAxes(frame, header!, late, spare, true)
  if (lateAxes) yield withCells(lateAxes, frame, late!)
  const [first] = columns
  const texts = columns
    .slice(0, 3)
    .filter(
      (column) =>
        !isNumberColumn(rows, column) &&
        rows.some((row) => /[\p{L}\d]{2}|[^-\sxX.]/u.test(cellOf(row, column)) && cellOf(row, column) !== 'NA'),
    )
  const labelled = texts[0] === first || table.format === 'phylip'
  const labelColumns = labelled
    ? texts.length
      ? texts
      : [first]
    : header && !cellOf(header, first)
      ? [first, ...texts]
      : [null, first, ...texts]
  for (const labelColumn of labelColumns) {
    if (header && labelColumn !== null) {
      const axes = namedAxes(frame, header, labelColumn, spare)
      if (axes) yield withCells(axes, frame, labelColumn)
    } else {
      const axes = unnamedAxes(frame, header, labelColumn)
      if (axes) yield withCells(axes, frame, labelColumn)
    }
  }
}

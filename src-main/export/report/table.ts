import type { Measure } from '@core/scene/font'
import { INK } from '@core/scene/palette'
import { oneLine, wrap } from '@core/scene/text'
import { baselineIn, LEADING, linesOf, stack } from '@core/picture/blocks'
import { swatch } from '@core/picture/item-list'
import { MUTED, path, RULE, segment, text, type Block } from '@core/picture/marks'
import { TYPE, type Document } from './document'

export interface Column {
  heading: string
  /** Text is set to the left and may wrap. Figures are set to the right. */
  isText?: boolean
}

export interface Row {
  cells: string[]
  /** A swatch before the first cell. */
  colour?: string
}

export interface Table {
  head: Block
  rows: Block[]
}

const { size } = TYPE.table
const LINE = LEADING * size
const PADDING = 1.6
const GUTTER = 11
const SWATCH_ROOM = 1.4 * size
/** So that any row fits on a page. */
const MOST_LINES = 12

/** Figures get what they need. Columns of text share any shortage, the widest first; what is spare goes to all. */
function columnWidths(columns: Column[], rows: Row[], width: number, measure: Measure): number[] {
  const needs = columns.map(({ heading }, at) =>
    rows.reduce(
      (most, { cells }) => Math.max(most, size * measure(cells[at], false) + 1),
      size * measure(heading, true) + 1,
    ),
  )
  const room = width - GUTTER * (columns.length - 1)
  const capped = (cap: number) => needs.map((need, at) => (columns[at].isText ? Math.min(need, cap) : need))
  const total = (widths: number[]) => widths.reduce((sum, each) => sum + each, 0)
  let cap = width
  while (cap > 4 * size && total(capped(cap)) > room) cap--
  const spare = (room - total(capped(cap))) / columns.length
  return capped(cap).map((each) => each + spare)
}

export function drawTable(columns: Column[], given: Row[], width: number, measure: Measure): Table {
  const rows = given.map((row) => ({ ...row, cells: row.cells.map(oneLine) }))
  const indent = rows.some(({ colour }) => colour) ? SWATCH_ROOM : 0
  const widths = columnWidths(columns, rows, width - indent, measure)
  const starts = widths.map((_, at) => widths.slice(0, at).reduce((x, each) => x + each + GUTTER, indent))
  const drawRow = ({ cells, colour }: Row, bold: boolean): Block => {
    const lines = cells.map((cell, at) =>
      columns[at].isText ? linesOf(cell, widths[at], { size, bold, mostLines: MOST_LINES }, measure) : [cell],
    )
    const height = LINE * Math.max(...lines.map(({ length }) => length)) + 2 * PADDING
    const texts = lines.flatMap((cell, at) => {
      const [x, align] = columns[at].isText
        ? [starts[at], 'left' as const]
        : [starts[at] + widths[at], 'right' as const]
      return cell.flatMap((words, line) =>
        words
          ? text(words, x, PADDING + line * LINE + baselineIn(LINE, size), {
              size,
              bold,
              align,
              fill: bold ? MUTED : INK,
            })
          : [],
      )
    })
    const rule = path(
      segment(0, height, width, 0),
      bold ? { stroke: MUTED, lineWidth: 0.6 } : { stroke: RULE, lineWidth: 0.4 },
    )
    return { height, marks: [...(colour ? [swatch(colour, 0, PADDING, size, LINE)] : []), ...texts, rule] }
  }
  return {
    head: drawRow({ cells: columns.map(({ heading }) => heading) }, true),
    rows: rows.map((row) => drawRow(row, false)),
  }
}

/** In characters: under the most lines of a row, even in half of the page's width. */
const MOST_IN_ROW = 450

/** Long text beside a name, in as many rows as it takes, so that none of it is cut. */
export const inRows = (name: string, words: string): Row[] =>
  wrap(oneLine(words), MOST_IN_ROW, ({ length }) => length).map((part, at) => ({ cells: [at ? '' : name, part] }))

/** No less of a table than this share of a page stands at the foot or the head of one. */
const LEAST_PART = 0.18

/** So many of the first rows make up the least part. */
function leastRows(rows: Block[], document: Document): number {
  let height = 0
  return (
    1 + rows.findIndex((row, at) => (height += row.height) >= LEAST_PART * document.height || at === rows.length - 1)
  )
}

/** A table under a heading, with its head on each page that it takes. A short one is never split. */
export function addTable(document: Document, title: string, note: string, columns: Column[], given: Row[]): void {
  const { head, rows } = drawTable(columns, given, document.width, document.measure)
  const first = rows.splice(0, leastRows(rows, document))
  const last = rows.splice(rows.length - leastRows([...rows].reverse(), document))
  const isShort = stack(...last).height < LEAST_PART * document.height
  document.addSection(title, note, stack(head, ...first, ...(isShort ? last : [])))
  const reprise = stack(document.heading(`${title}, continued`), 8, head)
  for (const row of isShort ? [] : [...rows, stack(...last)]) document.add(row, 0, reprise)
}

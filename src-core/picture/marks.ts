// What every picture and page is made of. The canvas and each format have only to draw these three kinds of mark.
import { INK } from '../scene/palette'
import type { Point } from '../scene/rings'
import type { Box } from '../scene/rooms'

export interface Paint {
  /** By the even-odd rule. */
  fill?: string
  stroke?: string
  lineWidth?: number
  dashes?: number[]
  roundEnds?: boolean
  opacity?: number
}

/** From cells to a picture's units. */
export interface Projection {
  cell: number
  at: (x: number, y: number) => Point
}

/** Lines along the sides of cells. The canvas moves them to whole pixels, so that they are sharp. */
export interface CellLines {
  lines: Point[][]
  closed: boolean
  projection: Projection
}

export interface PathMark extends Paint {
  kind: 'path'
  /** A string is SVG path data. */
  path: string | CellLines
  /** The item that it stands for. */
  name?: string
}

export interface TextStyle {
  size: number
  bold?: boolean
  fill?: string
  /** Which end lies at x; the left by default, whichever way the text runs. */
  align?: 'left' | 'centre' | 'right'
}

/** One line, with its baseline at y. */
export interface TextMark extends Required<TextStyle> {
  kind: 'text'
  text: string
  x: number
  y: number
}

/** Its marks are scaled, turned to read upwards, and then moved. */
export interface GroupMark {
  kind: 'group'
  marks: Mark[]
  /** The name of a layer, for those who edit the picture. */
  layer?: string
  /** The group of items that it stands for. */
  name?: string
  x?: number
  y?: number
  scale?: number
  turned?: boolean
}

export type Mark = PathMark | TextMark | GroupMark

/** Marks that reach from y = 0 down to `height`. */
export interface Block {
  height: number
  marks: Mark[]
}

export interface Picture extends Block {
  width: number
  background: string | null
  title: string
}

export const MUTED = '#5b6270'
export const RULE = '#d9dce2'

export const rounded = (value: number, digits = 2): number => Number(value.toFixed(digits))

export const path = (data: PathMark['path'], paint: Paint): PathMark => ({ kind: 'path', path: data, ...paint })

export const text = (line: string, x: number, y: number, style: TextStyle): TextMark => ({
  kind: 'text',
  text: line,
  x,
  y,
  bold: false,
  fill: INK,
  align: 'left',
  ...style,
})

export const group = (marks: Mark[], place: Omit<GroupMark, 'kind' | 'marks'>): GroupMark => ({
  kind: 'group',
  marks,
  ...place,
})

export const line = (points: [number, number][]): string =>
  points.map(([x, y], at) => `${at ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`).join('')

export const segment = (x: number, y: number, across: number, down: number): string =>
  `M${rounded(x)} ${rounded(y)}l${rounded(across)} ${rounded(down)}`

export const rectangle = ({ x, y, width, height }: Box): string =>
  `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}Z`

export function circle(x: number, y: number, radius: number): string {
  const r = rounded(radius)
  return `M${rounded(x - r)} ${rounded(y)}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0Z`
}

export const outline = (lines: Point[][], projection: Projection): CellLines => ({ lines, closed: true, projection })

export const openLines = (lines: Point[][], projection: Projection): CellLines => ({ lines, closed: false, projection })

export const projected = ({ x, y, width, height }: Box, { at, cell }: Projection): Box => {
  const [left, top] = at(x, y)
  return { x: left, y: top, width: width * cell, height: height * cell }
}

/** As SVG writes it. */
export function pathData({ path: data }: PathMark): string {
  if (typeof data === 'string') return data
  const { lines, closed, projection } = data
  return lines.map((corners) => line(corners.map(([x, y]) => projection.at(x, y))) + (closed ? 'Z' : '')).join('')
}

export const textsOf = (marks: Mark[]): TextMark[] =>
  marks.flatMap((mark) => (mark.kind === 'group' ? textsOf(mark.marks) : mark.kind === 'text' ? mark : []))

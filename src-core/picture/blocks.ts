import { FONT, type Measure } from '../scene/font'
import { isRightToLeft, shorten, wrap } from '../scene/text'
import { group, text, type Block, type TextStyle } from './marks'

export const EMPTY: Block = { height: 0, marks: [] }

/** In ems. */
export const LEADING = 1.3

/** Puts the capitals in the middle of a line of this height. */
export const baselineIn = (height: number, size: number): number => (height + FONT.capHeight * size) / 2

/** One below the other. A number is the gap before the next block, and counts only between blocks that are not empty. */
export function stack(...parts: (Block | number)[]): Block {
  const marks = []
  let [height, gap] = [0, 0]
  for (const part of parts) {
    if (typeof part === 'number') gap = Math.max(gap, part)
    else if (part.height) {
      const y = height && height + gap
      marks.push(group(part.marks, { y }))
      height = y + part.height
      gap = 0
    }
  }
  return { height, marks }
}

export const layer = (name: string, { height, marks }: Block): Block => ({
  height,
  marks: [group(marks, { layer: name })],
})

export interface Prose extends TextStyle {
  /** Text past this many lines gives way to an ellipsis. */
  mostLines?: number
}

export function linesOf(words: string, width: number, { size, bold = false, mostLines }: Prose, measure: Measure) {
  const widthOf = (part: string) => size * measure(part, bold)
  const lines = wrap(words.trim(), width, widthOf)
  if (!mostLines || lines.length <= mostLines) return lines
  return [...lines.slice(0, mostLines - 1), shorten(`${lines[mostLines - 1]}…`, width, widthOf)]
}

/** A block for each line, so that a page may end between any two. */
export function lineBlocks(words: string, width: number, style: Prose, measure: Measure): Block[] {
  if (!words.trim()) return []
  const align = style.align ?? (isRightToLeft(words) ? 'right' : 'left')
  const x = { left: 0, centre: width / 2, right: width }[align]
  const height = LEADING * style.size
  return linesOf(words, width, style, measure).map((line) => ({
    height,
    marks: line ? [text(line, x, baselineIn(height, style.size), { ...style, align })] : [],
  }))
}

export function paragraph(words: string, width: number, style: Prose, measure: Measure): Block {
  const lines = lineBlocks(words, width, style, measure)
  const height = LEADING * style.size
  const marks = lines.flatMap((line, at) =>
    line.marks.map((mark) => ({ ...mark, y: at * height + baselineIn(height, style.size) })),
  )
  return { height: lines.length * height, marks }
}

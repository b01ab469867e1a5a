// Puts marks on a canvas, as the formats put them in a file.
import type { GroupMark, Mark, PathMark, TextMark } from '@core/picture/marks'
import { isRightToLeft } from '@core/scene/text'
import { fontOf } from './fonts'
import { snapping } from './paths'
import type { Pen } from './pen'

export interface Finish {
  font: string | null
  /** A unit is a pixel, and the origin lies on a whole one, so lines between cells can be made sharp. */
  isInPixels: boolean
  opacity?: number
}

const paths = new WeakMap<PathMark, Path2D>()

function newPath({ path: data, lineWidth = 1 }: PathMark, isInPixels: boolean): Path2D {
  if (typeof data === 'string') return new Path2D(data)
  const snap = isInPixels ? snapping(lineWidth) : (length: number) => length
  const path = new Path2D()
  for (const corners of data.lines) {
    corners.forEach((corner, at) => {
      const [x, y] = data.projection.at(...corner)
      path[at ? 'lineTo' : 'moveTo'](snap(x), snap(y))
    })
    if (data.closed) path.closePath()
  }
  return path
}

function paintPath(pen: Pen, mark: PathMark, finish: Finish): void {
  const { fill, stroke, lineWidth = 1, dashes, roundEnds, opacity = 1 } = mark
  const path = paths.get(mark) ?? paths.set(mark, newPath(mark, finish.isInPixels)).get(mark)!
  pen.globalAlpha = opacity * (finish.opacity ?? 1)
  if (fill) {
    pen.fillStyle = fill
    pen.fill(path, 'evenodd')
  }
  if (!stroke) return
  pen.strokeStyle = stroke
  pen.lineWidth = lineWidth
  pen.lineCap = roundEnds ? 'round' : 'butt'
  // Between cells every corner is square, and a round one costs more and looks the same on a thin line.
  pen.lineJoin = typeof mark.path === 'string' || lineWidth > 2.5 ? 'round' : 'miter'
  if (dashes) pen.setLineDash(dashes)
  pen.stroke(path)
  if (dashes) pen.setLineDash([])
}

function paintText(pen: Pen, { text, x, y, size, bold, fill, align }: TextMark, finish: Finish): void {
  pen.globalAlpha = finish.opacity ?? 1
  // Each new size costs a new set of glyphs, so sizes go in half pixels.
  pen.font = fontOf(finish.font, bold, finish.isInPixels ? Math.floor(2 * size) / 2 : size)
  pen.textAlign = align === 'centre' ? 'center' : align
  pen.direction = isRightToLeft(text) ? 'rtl' : 'ltr'
  pen.fillStyle = fill
  pen.fillText(text, x, y)
}

function paintGroup(pen: Pen, { marks, x = 0, y = 0, scale, turned }: GroupMark, finish: Finish): void {
  pen.save()
  pen.translate(x, y)
  if (turned) pen.rotate(-Math.PI / 2)
  if (scale) pen.scale(scale, scale)
  for (const mark of marks) paintMark(pen, mark, scale ? { ...finish, isInPixels: false } : finish)
  pen.restore()
}

function paintMark(pen: Pen, mark: Mark, finish: Finish): void {
  if (mark.kind === 'path') paintPath(pen, mark, finish)
  else if (mark.kind === 'text') paintText(pen, mark, finish)
  else paintGroup(pen, mark, finish)
}

/** With their origin at the whole pixel of the device that is nearest to `left` and `top`. */
export function paint(pen: Pen, marks: Mark[], { left, top }: { left: number; top: number }, finish: Finish): void {
  const [x, y] = [left, top].map((pixels) => Math.round(pixels * devicePixelRatio) / devicePixelRatio)
  pen.setLineDash([])
  paintGroup(pen, { kind: 'group', marks, x, y }, finish)
}

// A stroke changes a few regions of hundreds. Without a GPU, drawing all of them again would take most of a frame.
import { grown, overlap, type Box } from '@core/scene/rooms'
import type { KeptPart } from './kept-parts'
import type { Pen } from './pen'
import { toMap, toScreen, type Size, type Viewport } from './viewport'

/** What a layer shows. Both lists are compared by identity. */
export interface Frame {
  parts: KeptPart[]
  /** All else that the drawing rests on. */
  setting: unknown[]
  /** In pixels: how far lines reach past the box of their part. */
  spill: number
}

/** The corners of the box around all that differs, in cells; null if that may be anything. */
function changedCorners(before: Frame | null, now: Frame) {
  if (!before || now.setting.some((value, at) => value !== before.setting[at])) return null
  const changed = new Set(before.parts)
  for (const part of now.parts) if (!changed.delete(part)) changed.add(part)
  const [first, last] = [Infinity, -Infinity].map((far) => ({ x: far, y: far }))
  for (const { part } of changed) {
    const { x, y, width, height } = part.box
    Object.assign(first, { x: Math.min(first.x, x), y: Math.min(first.y, y) })
    Object.assign(last, { x: Math.max(last.x, x + width), y: Math.max(last.y, y + height) })
  }
  return [first, last]
}

/** Clears only where `now` differs from `before`, and has `draw` draw the parts that reach there. */
export function redraw(
  pen: Pen,
  before: Frame | null,
  now: Frame,
  view: Viewport,
  { width, height }: Size,
  draw: (due: KeptPart[]) => void,
): void {
  const [from, to] = changedCorners(before, now)?.map((corner) => toScreen(view, corner)) ?? [
    { left: 0, top: 0 },
    { left: width, top: height },
  ]
  // On whole pixels of the device, or the edge would show as a seam.
  const held = (pixels: number, room: number) =>
    Math.round(Math.min(room + 1, Math.max(0, pixels)) * devicePixelRatio) / devicePixelRatio
  const [left, top] = [held(from.left - now.spill, width), held(from.top - now.spill, height)]
  const [right, bottom] = [held(to.left + now.spill, width), held(to.top + now.spill, height)]
  if (right <= left || bottom <= top) return
  const cleared: Box = {
    ...toMap(view, { left, top }),
    width: (right - left) / view.scale,
    height: (bottom - top) / view.scale,
  }
  const reach = grown(cleared, now.spill / view.scale)
  const window = new Path2D()
  window.rect(left, top, right - left, bottom - top)
  pen.save()
  pen.clip(window)
  pen.clearRect(left, top, right - left, bottom - top)
  draw(now.parts.filter(({ part }) => overlap(part.box, reach)))
  pen.restore()
}

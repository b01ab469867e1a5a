// The few strokes and textures that the editor's own marks are made of. Sizes are in pixels.
import { INK, PAPER } from '@core/scene/palette'

export type Pen = CanvasRenderingContext2D

/** Marks are dark with a light rim, so they show on every colour, in either theme. */
export const DARK = INK
export const LIGHT = PAPER

export function stroke(pen: Pen, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  pen.strokeStyle = colour
  pen.lineWidth = width
  pen.lineCap = dashes.length ? 'butt' : 'square'
  pen.setLineDash(dashes)
  pen.stroke(path)
}

export function fill(pen: Pen, path: Path2D, paint: string | CanvasPattern, opacity = 1): void {
  pen.globalAlpha = opacity
  pen.fillStyle = paint
  pen.fill(path, 'evenodd')
  pen.globalAlpha = 1
}

export function rimmed(pen: Pen, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  stroke(pen, path, LIGHT, width + 2)
  stroke(pen, path, colour, width, dashes)
}

const TILE = 8
const patterns = new Map<string, CanvasPattern>()

export function crosses(pen: Pen, colour: string): CanvasPattern {
  const key = `${colour} ${devicePixelRatio}`
  if (!patterns.has(key)) {
    const side = Math.round(TILE * devicePixelRatio)
    const tile = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d')!
    tile.scale(side / TILE, side / TILE)
    stroke(tile, new Path2D('M0 0L8 8M0 8L8 0'), colour, 1.3)
    const pattern = pen.createPattern(tile.canvas, 'repeat')!
    pattern.setTransform({ a: 1 / devicePixelRatio, d: 1 / devicePixelRatio })
    patterns.set(key, pattern)
  }
  return patterns.get(key)!
}

import type { RampKey } from '../scene/colour-key'
import type { Measure } from '../scene/font'
import { isPale, PAPER } from '../scene/palette'
import { baselineIn, LEADING } from './blocks'
import { MUTED, path, rectangle, segment, text, type Block } from './marks'
import { PALE_BORDER } from './region-marks'

/** In ems. */
export const BAR = { height: 0.8, usualWidth: 21, tick: 0.25, type: 0.9, gap: 0.6 }

/** A bar of colours with its numbers below. It widens until they fit, and past `mostWidth` some give way. */
export function drawRamp(
  { colours, isSmooth, ticks }: RampKey,
  mostWidth: number,
  size: number,
  measure: Measure,
): Block & { width: number } {
  const type = BAR.type * size
  const halves = ticks.map(({ name }) => (type * measure(name, false)) / 2)
  const needs = ticks.slice(1).map(({ at }, k) => (halves[k] + halves[k + 1] + BAR.gap * size) / (at - ticks[k].at))
  const width = Math.min(mostWidth, Math.max(BAR.usualWidth * size, ...needs))
  const [height, step] = [BAR.height * size, width / colours.length]
  const steps = colours.map((fill, at) => {
    // Each step of a smooth bar runs on under the next, or a hairline of paper would show between them.
    const reach = Math.min(isSmooth ? 2 : 1, colours.length - at)
    return path(rectangle({ x: at * step, y: 0, width: reach * step, height }), { fill })
  })
  const rim = { stroke: PALE_BORDER, lineWidth: size / 30 }
  const foot = height + BAR.tick * size
  let end = -Infinity
  const scale = ticks.flatMap(({ at, name }, k) => {
    const x = Math.min(width - halves[k], Math.max(halves[k], at * width))
    const lines = [
      ...(isSmooth ? [] : [path(segment(at * width, 0, 0, height), { stroke: PAPER, lineWidth: size / 12 })]),
      path(segment(at * width, height, 0, foot - height), { stroke: MUTED, lineWidth: size / 18 }),
    ]
    if (x - halves[k] < end + type / 4) return lines
    end = x + halves[k]
    return [...lines, text(name, x, foot + baselineIn(LEADING * type, type), { size: type, align: 'centre' })]
  })
  const outline = colours.some(isPale) ? [path(rectangle({ x: 0, y: 0, width, height }), rim)] : []
  return { width, height: foot + LEADING * type, marks: [...steps, ...outline, ...scale] }
}

import { placeOn, roundEnd, ticksOf, type Axis } from '@core/picture/axis'
import { MUTED, path, RULE, segment, text, type Mark } from '@core/picture/marks'
import type { Measure } from '@core/scene/font'
import { TYPE } from './document'

const TICK_COUNT = 5

/** From 0 to a round number that is `reach` at least. */
export const axisTo = (reach: number, title: string, unit = ''): Axis => ({
  most: roundEnd(reach, TICK_COUNT),
  title,
  unit,
})

export interface Chart {
  marks: Mark[]
  x: (value: number) => number
  y: (value: number) => number
}

/** Room above the plot for the name of its upright axis, and below it for the other's. */
const ABOVE = 18
const BELOW = 28

/** Level grid lines with their figures, and the names of both axes, within `width` by `height`. */
export function drawAxes(
  { width, height }: { width: number; height: number },
  across: Axis,
  up: Axis,
  measure: Measure,
): Chart {
  const { size } = TYPE.small
  const [acrossTicks, upTicks] = [across, up].map((axis) => ticksOf(axis, TICK_COUNT))
  const widthOf = (name = '') => size * measure(name, false)
  const left = Math.max(...upTicks.map(({ name }) => widthOf(name))) + 6
  const right = width - widthOf(acrossTicks.at(-1)?.name) / 2
  const floor = height - BELOW
  const [x, y] = [placeOn(across, left, right), placeOn(up, floor, ABOVE)]
  const named = { size: 8.5, bold: true, fill: MUTED }
  const marks = [
    text(up.title ?? '', 0, 7, named),
    text(across.title ?? '', (left + right) / 2, height - 3, { ...named, align: 'centre' }),
    ...upTicks.flatMap(({ value, name }) => [
      path(segment(left, y(value), right - left, 0), { stroke: value ? RULE : MUTED, lineWidth: value ? 0.4 : 0.6 }),
      text(name, left - 6, y(value) + size / 3, { ...TYPE.small, align: 'right' }),
    ]),
    ...acrossTicks.flatMap(({ value, name }) => [
      path(segment(x(value), floor, 0, 3), { stroke: MUTED, lineWidth: 0.6 }),
      text(name, x(value), floor + 12, { ...TYPE.small, align: 'centre' }),
    ]),
  ]
  return { marks, x, y }
}

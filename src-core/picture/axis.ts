// The scale and the ticks of a chart's axis, in the app and in the report.
import { scaleLinear } from 'd3-scale'
import { brief } from '../text/numbers'

export interface Axis {
  least?: number
  most: number
  title?: string
  /** In place of round numbers. */
  ticks?: number[]
  unit?: string
}

export interface Tick {
  value: number
  name: string
}

/** The round number, `reach` at least, at which an axis from 0 should end. */
export const roundEnd = (reach: number, tickCount: number): number =>
  scaleLinear([0, reach > 0 ? reach : 1], [0, 1])
    .nice(tickCount)
    .domain()[1]

/** About `count` of them. */
export const ticksOf = ({ least = 0, most, ticks, unit = '' }: Axis, count: number): Tick[] =>
  (ticks ?? scaleLinear([least, most], [0, 1]).ticks(count)).map((value) => ({ value, name: brief(value) + unit }))

/** Gives the place of a value on an axis that runs between these two. */
export const placeOn =
  ({ least = 0, most }: Axis, from: number, to: number) =>
  (value: number): number =>
    from + ((value - least) / (most - least || 1)) * (to - from)

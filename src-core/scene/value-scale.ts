// From numbers to colours, with the bar that explains them.
import { bisectRight } from 'd3-array'
import { scaleLinear, scaleLog } from 'd3-scale'
import type { Style } from '../model/style'
import { amount, amountsAmong, decimalsOf, forPrint, withDecimals, type WriteNumber } from '../text/numbers'
import { classBreaks } from './class-breaks'
import type { RampKey } from './colour-key'
import { isDiverging, rampOf, stepsOf } from './schemes'

export interface ValueScale {
  colourOf(value: number): string
  ramp: RampKey
}

/** Enough for the eye to see no steps. */
const SMOOTH_STEPS = 96
const TICK_COUNT = 5

/** Writes the numbers along a bar, all to the same decimals. */
function writerFor(values: number[], { decimalMark }: Style): WriteNumber {
  const digits = decimalsOf(values, 7)
  const isPlain = digits < 7 && values.every((value) => Math.abs(value) < 1e6)
  const short = amountsAmong(values)
  const isShortEnough = new Set(values.map(short)).size === values.length
  return forPrint(isPlain ? withDecimals(digits) : isShortEnough ? short : amount, decimalMark)
}

/** 1, 2, 5, 10, 20 and so on; or only the powers of ten, where those would be too many. */
function logTicks([least, most]: number[]): number[] {
  const powers = Array.from(
    { length: Math.ceil(Math.log10(most / least)) + 2 },
    (_, step) => Math.floor(Math.log10(least)) + step,
  )
  const ticksAt = (digits: number[]) =>
    powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`))).filter((v) => v >= least && v <= most)
  const ticks = ticksAt([1, 2, 5]).length <= 8 ? ticksAt([1, 2, 5]) : ticksAt([1])
  return ticks.length > 2 ? ticks : scaleLinear([least, most], [0, 1]).ticks(TICK_COUNT)
}

function smoothScale(sorted: number[], style: Style, ramp: (at: number) => string): ValueScale {
  const { middle } = style
  const isLog = style.scale === 'log'
  const ends = [Math.min(sorted[0], middle ?? Infinity), Math.max(sorted.at(-1)!, middle ?? -Infinity)]
  const along = isLog ? scaleLog(ends, [0, 1]) : scaleLinear(ends, [0, 1]).nice(2 * TICK_COUNT)
  const centre = middle === null ? 0.5 : along(middle)
  // Values equally far from the middle are equally strong, so the nearer end stops short of the ramp's own.
  const colourAt = (at: number) => ramp(0.5 + (at - centre) / (2 * Math.max(centre, 1 - centre)))
  const round = isLog ? logTicks(ends) : along.ticks(TICK_COUNT)
  const clear = round.filter((value) => middle === null || Math.abs(along(value) - centre) > 0.12)
  const ticks = middle === null ? clear : [...clear, middle].sort((a, b) => a - b)
  const write = isLog ? forPrint(amountsAmong(ticks), style.decimalMark) : writerFor(ticks, style)
  return {
    colourOf: (value) => colourAt(along(value)),
    ramp: {
      colours: stepsOf(ends[0] < ends[1] ? colourAt : () => colourAt(0.5), SMOOTH_STEPS),
      isSmooth: true,
      ticks: ticks.map((value) => ({ value, at: along(value), name: write(value) })),
    },
  }
}

/** Each class's place on a ramp that diverges: by how many steps it lies from the middle. */
function divergingPlaces(breaks: number[], middle: number): number[] {
  const own = bisectRight(breaks, middle)
  const centre = breaks.includes(middle) ? own - 0.5 : own
  const reach = Math.max(centre, breaks.length - centre) || 1
  return Array.from({ length: breaks.length + 1 }, (_, at) => 0.5 + (at - centre) / (2 * reach))
}

function classedScale(sorted: number[], style: Style, ramp: (at: number) => string): ValueScale {
  const breaks = classBreaks(sorted, style)
  const colours =
    style.middle === null ? stepsOf(ramp, breaks.length + 1) : divergingPlaces(breaks, style.middle).map(ramp)
  const write = writerFor(breaks.length ? breaks : [sorted[0]], style)
  const ticks = breaks.map((value, at) => ({ value, at: (at + 1) / colours.length, name: write(value) }))
  return {
    colourOf: (value) => colours[bisectRight(breaks, value)],
    ramp: {
      colours,
      isSmooth: false,
      ticks: ticks.length ? ticks : [{ value: sorted[0], at: 0.5, name: write(sorted[0]) }],
    },
  }
}

/** `sorted` is not empty. For a logarithmic scale it is positive, and so is any middle. */
export function valueScaleOf(sorted: number[], given: Style): ValueScale {
  // A diverging ramp with no middle of the user's turns at zero, if the values lie on both sides of that.
  const spansZero = isDiverging(given.ramp) && sorted[0] < 0 && sorted.at(-1)! > 0
  const style = { ...given, middle: given.middle ?? (spansZero ? 0 : null) }
  const scale = style.scale === 'continuous' || style.scale === 'log' ? smoothScale : classedScale
  return scale(sorted, style, rampOf(style))
}

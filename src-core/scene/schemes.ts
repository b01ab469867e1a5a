// The palettes and ramps that a style can name.
import { formatHex, parseRgbLegacy } from 'culori/fn'
import { interpolateLab, piecewise } from 'd3-interpolate'
import {
  interpolateBlues,
  interpolateBrBG,
  interpolateGreens,
  interpolateMagma,
  interpolatePiYG,
  interpolatePuOr,
  interpolatePurples,
  interpolateRdBu,
  interpolateReds,
  interpolateViridis,
  interpolateYlGnBu,
  interpolateYlOrRd,
  schemeDark2,
  schemeObservable10,
  schemePaired,
  schemeSet2,
  schemeTableau10,
} from 'd3-scale-chromatic'
import { DIVERGING_RAMPS, type PaletteName, type Ramp, type Style } from '../model/style'
import { blend, contrastWithPaper, INK, PALETTE, PAPER } from './palette'

export const PALETTE_COLOURS: Record<PaletteName, readonly string[]> = {
  boxmap: PALETTE,
  tableau: schemeTableau10,
  observable: schemeObservable10,
  // Okabe and Ito's colours for colour-blind readers, without their black.
  'okabe-ito': ['#e69f00', '#56b4e9', '#009e73', '#f0e442', '#0072b2', '#d55e00', '#cc79a7'],
  soft: schemeSet2,
  dark: schemeDark2,
  paired: schemePaired,
}

export const paletteOf = ({ palette, houseColours }: Pick<Style, 'palette' | 'houseColours'>): readonly string[] =>
  houseColours.length ? houseColours : PALETTE_COLOURS[palette ?? 'boxmap']

/** The part of each scheme that is used, from its light end. The very palest would be lost on the paper. */
const RAMP_SPANS: Record<Ramp, [scheme: (at: number) => string, from: number, to: number]> = {
  ocean: [interpolateYlGnBu, 0.14, 0.95],
  ember: [interpolateYlOrRd, 0.14, 1],
  blues: [interpolateBlues, 0.16, 1],
  greens: [interpolateGreens, 0.16, 1],
  reds: [interpolateReds, 0.13, 1],
  purples: [interpolatePurples, 0.2, 1],
  viridis: [interpolateViridis, 1, 0],
  magma: [interpolateMagma, 0.96, 0.15],
  'red-blue': [interpolateRdBu, 0.06, 0.94],
  'brown-teal': [interpolateBrBG, 0.06, 0.94],
  'orange-purple': [interpolatePuOr, 0.94, 0.06],
  'pink-green': [interpolatePiYG, 0.06, 0.94],
}

export const isDiverging = (ramp: Ramp | null): boolean => DIVERGING_RAMPS.some((name) => name === ramp)

/** Where two house colours diverge from. */
const PALE_MIDDLE = '#f2f0eb'
/** The least ratio of contrast between the ends of a ramp. */
const LEAST_SPAN = 2.5

/**
 * House colours that run steadily lighter or darker are a ramp as they stand, and so are those that are lightest in
 * their middle, to diverge. Of any others, the first gives a ramp of its tints and shades, or the first two diverge.
 */
function houseStops(colours: string[], diverges: boolean): string[] {
  const darkens = colours.slice(1).map((colour, at) => contrastWithPaper(colour) > contrastWithPaper(colours[at]))
  const darkness = colours.map(contrastWithPaper)
  const spansEnough = Math.max(...darkness) > LEAST_SPAN * Math.min(...darkness)
  if (diverges) {
    const isRamp = colours.length > 2 && darkens.every((darker, at) => darker === at >= darkens.length / 2)
    return isRamp && spansEnough ? colours : [colours[0], PALE_MIDDLE, colours[1] ?? blend(INK, PAPER, 0.2)]
  }
  if (spansEnough && darkens.every((darker) => darker === darkens[0]))
    return darkens[0] ? colours : [...colours].reverse()
  const [first] = colours
  return [
    blend(first, PAPER, 0.85),
    ...(darkness[0] > 7 ? [first] : [blend(first, PAPER, 0.15), blend(first, INK, 0.55)]),
  ]
}

/** Gives the colour, as #rrggbb, at a place from 0 to 1. With a middle to diverge from, a sequential ramp gives way. */
export function rampOf(style: Pick<Style, 'ramp' | 'middle' | 'reverseRamp' | 'houseColours'>): (at: number) => string {
  const { middle, reverseRamp, houseColours } = style
  const name = middle === null || isDiverging(style.ramp) ? style.ramp : null
  const [scheme, from, to] =
    !name && houseColours.length
      ? [piecewise(interpolateLab, houseStops(houseColours, middle !== null)), 0, 1]
      : RAMP_SPANS[name ?? (middle === null ? 'ocean' : 'red-blue')]
  return (at) => {
    const colour = scheme(from + (to - from) * (reverseRamp ? 1 - at : at))
    return colour.startsWith('#') ? colour : formatHex(parseRgbLegacy(colour)!)
  }
}

/** Evenly along a ramp, from end to end. */
export const stepsOf = (ramp: (at: number) => string, count: number): string[] =>
  Array.from({ length: count }, (_, step) => ramp(count > 1 ? step / (count - 1) : 0.5))

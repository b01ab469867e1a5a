import {
  clampRgb,
  convertRgbToOklab,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  modeLrgb,
  modeRgb,
  parseHex,
  useMode,
  wcagContrast,
  type Rgb,
} from 'culori/fn'

useMode(modeRgb)
useMode(modeLrgb)

/** The colours differ in lightness as well as in hue. The first eight are all clearly apart, so groups take them first. */
export const PALETTE = [
  '#3468ad',
  '#f1d368',
  '#20958a',
  '#be5237',
  '#9ec8e8',
  '#694669',
  '#f99b8f',
  '#a096d3',
  '#f3eccb',
  '#1b414d',
  '#8a943d',
  '#bcdcc6',
]

/** From a small error to a large one. */
export const ERROR_RAMP = ['#f4dfb0', '#efb56b', '#e07f4c', '#b8483b', '#6e263a']

export const INK = '#171b24'
export const PAPER = '#ffffff'
/** For cells and items that have no colour of their own. */
export const NEUTRAL = '#d4d7dd'

/** Colours this far apart, by `apartness`, are told apart at a glance. */
export const CLEARLY_APART = 0.1

const rgbOf = (colour: string) => parseHex(colour) as Rgb

/** On middle tones white reads better than dark ink does, although its ratio of contrast is lower. */
const ENOUGH_FOR_WHITE = 3.5

const contrasts = new Map<string, number>()

/** The ratio of contrast with white, from 1 to 21. */
export function contrastWithPaper(fill: string): number {
  if (!contrasts.has(fill)) contrasts.set(fill, wcagContrast(rgbOf(fill), rgbOf(PAPER)))
  return contrasts.get(fill)!
}

/** The colour of text on a fill, as #rrggbb. */
export const inkOn = (fill: string): string => (contrastWithPaper(fill) >= ENOUGH_FOR_WHITE ? PAPER : INK)

/** A white line is lost on a fill with less contrast than this. */
const ENOUGH_FOR_BORDER = 1.25

export const isPale = (fill: string): boolean => contrastWithPaper(fill) < ENOUGH_FOR_BORDER

const SIGHTS = [(colour: Rgb) => colour, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)]
const asSeen = (colour: string) => SIGHTS.map((sight) => convertRgbToOklab(clampRgb(sight(rgbOf(colour)))))

/** The distance in Oklab, for whichever reader sees it least: with full colour vision, or lacking one kind of cone. */
export function apartness(first: string, second: string): number {
  const others = asSeen(second)
  return Math.min(
    ...asSeen(first).map(({ l, a, b }, at) => Math.hypot(l - others[at].l, a - others[at].a, b - others[at].b)),
  )
}

/** `colour`, moved by `share` of the way to `other`. */
export function blend(colour: string, other: string, share: number): string {
  const channel = (hex: string, at: number) => parseInt(hex.slice(at, at + 2), 16)
  const mixed = [1, 3, 5].map((at) => Math.round((1 - share) * channel(colour, at) + share * channel(other, at)))
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

// A label lies within one rectangle of its region's cells, so it can neither leave the region nor meet another label.
import { FONT, type Measure } from './font'
import type { ItemTexts } from './item-texts'
import type { RegionShape } from './region'
import type { Box } from './rooms'
import { fillLines, wordsOf } from './text'

export interface LabelLine {
  text: string
  bold: boolean
  /** In ems of the label: the line's own size, and how far its baseline lies below the label's centre. */
  size: number
  baseline: number
}

/** One way to set a label, with its width and height in ems. */
export interface Wording {
  lines: LabelLine[]
  width: number
  height: number
}

/** Lines are centred on (x, y). */
export interface Label extends Wording {
  /** In cells. */
  x: number
  y: number
  /** In pixels. */
  size: number
  /** Reads upwards. */
  turned: boolean
}

/** In pixels. */
export interface LabelScale {
  cell: number
  smallest: number
  largest: number
}

const MOST_LINES = 4
const LEADING = 1.12
const VALUE_SIZE = 0.88
/** Space around a name, in ems and as a share of its width. The share allows for a viewer that lacks the font. */
const MARGIN = { across: 0.3, down: 0.2, share: 0.07 }
/** A label takes this share of the growth that its room allows past the smallest size, and leaves the rest as space. */
const EASE = 0.7
/** A line more must allow letters that are this much larger. */
const PRICE_OF_LINE = 1.12
/** Letters are traded for a place in the body of the region: a room 16 times as large is worth half their size. */
const PULL_OF_ROOM = 0.25

/** The largest letters grow by this share of the side of a square as large as the region. */
const GROWTH = 0.065

export function wordingOf(names: string[], value: string, measure: Measure): Wording {
  const texts = names.map((text) => ({ text, bold: true, size: 1 }))
  if (value) texts.push({ text: value, bold: false, size: VALUE_SIZE })
  const span = (texts.length - 1) * LEADING
  return {
    lines: texts.map((line, at) => ({ ...line, baseline: at * LEADING + (FONT.capHeight - span) / 2 })),
    width: Math.max(...texts.map(({ text, bold, size }) => size * measure(text, bold))),
    height: span + LEADING,
  }
}

/** The name on one line, and then on more, each as narrow as it can be. */
export function breaksOf(name: string, measure: Measure): string[][] {
  const words = wordsOf(name)
  const widthOf = (text: string) => measure(text, true)
  const breaks = [[name]]
  for (let most = 2; most <= Math.min(MOST_LINES, words.length); most++) {
    let room = Math.max(1, widthOf(name) / (most + 1))
    while (fillLines(words, room, widthOf).length > most) room *= 1.04
    const lines = fillLines(words, room, widthOf)
    if (lines.length === most) breaks.push(lines)
  }
  return breaks
}

/** Some ways to set a label, of which the one that allows the largest letters is taken. */
export interface Attempt {
  choices: Wording[]
  turned: boolean
}

/** The ways to set an item's label: a later attempt serves only if none before it fits. They hold at any zoom. */
export function attemptsFor({ name, short, second }: ItemTexts, measure: Measure): Attempt[] {
  const setsOf = (text: string) => {
    const breaks = breaksOf(text, measure)
    return [...new Set([second, ''])].map((value) => breaks.map((names) => wordingOf(names, value, measure)))
  }
  if (!short) return setsOf(name).flatMap((choices) => [false, true].map((turned) => ({ choices, turned })))
  // A short label that lies level reads better than a full one on its side.
  const sets = [...setsOf(name), ...setsOf(short)]
  return [false, true].flatMap((turned) => sets.map((choices) => ({ choices, turned })))
}

/** The largest size, in cells, at which a box of these ems fits in the room. */
const sizeIn = ({ width, height }: Box, across: number, down: number): number => Math.min(width / across, height / down)

/** Near the middle of the largest room that holds a box of these cells, and drawn towards the region's centre. */
function placeOf({ rooms, centre }: RegionShape, across: number, down: number): { x: number; y: number } {
  const ease = ({ width, height }: Box) => Math.min(width - across, height - down)
  const worth = (room: Box) => room.width * room.height * Math.sqrt(ease(room) + 0.1)
  const room = rooms.filter((each) => ease(each) > -1e-9).reduce((a, b) => (worth(b) > worth(a) ? b : a))
  const along = (start: number, length: number, taken: number, wanted: number) => {
    const [middle, play] = [start + length / 2, (length - taken) / 8]
    return Math.min(middle + play, Math.max(middle - play, wanted))
  }
  return { x: along(room.x, room.width, across, centre[0]), y: along(room.y, room.height, down, centre[1]) }
}

/** Wraps, shrinks, turns or drops the value, as it must. Null if the label cannot be shown. */
export function fitLabel(shape: RegionShape, attempts: Attempt[], scale: LabelScale): Label | null {
  const { cell, smallest, largest } = scale
  const wanted = Math.min(largest, smallest + GROWTH * cell * Math.sqrt(shape.cellCount))
  for (const { choices, turned } of attempts) {
    let best = null
    for (const wording of choices) {
      const ems = [wording.width * (1 + MARGIN.share) + MARGIN.across, wording.height + MARGIN.down]
      const [across, down] = turned ? ems.reverse() : ems
      for (const room of shape.rooms) {
        const size = Math.min(wanted, smallest + EASE * (cell * sizeIn(room, across, down) - smallest))
        if (size < smallest) continue
        const worth = (size * (room.width * room.height) ** PULL_OF_ROOM) / PRICE_OF_LINE ** wording.lines.length
        if (worth > (best?.worth ?? 0)) best = { wording, across, down, size, worth }
      }
    }
    if (!best) continue
    const { wording, across, down, size } = best
    return { ...wording, ...placeOf(shape, (across * size) / cell, (down * size) / cell), size, turned }
  }
  return null
}

/** One line with hardly any space around it. It shrinks as far as it must. The region is not empty. */
export function fitTightly(shape: RegionShape, text: string, scale: LabelScale, measure: Measure): Label {
  const width = measure(text, false)
  const height = /^[\dA-Z]*$/.test(text) ? FONT.capHeight : LEADING - 0.2
  const [across, down] = [width + 0.3, height + 0.4]
  const most = shape.rooms.reduce((size, room) => Math.max(size, sizeIn(room, across, down)), 0)
  const size = Math.min(scale.smallest, scale.cell * most)
  const place = placeOf(shape, (across * size) / scale.cell, (down * size) / scale.cell)
  const lines = [{ text, bold: false, size: 1, baseline: FONT.capHeight / 2 }]
  return { lines, width, height, ...place, size, turned: false }
}

/** In ems: about four digits. */
const SHORT_NAME = 2.3
/** Of the smallest size of a label. A short label is the user's own choice, so it may shrink further than a name. */
const LEAST_SIZE = { name: 0.75, short: 0.6 }

/** A short label, or a name hardly longer than a number, is better set small than replaced by one. Otherwise null. */
export function fitSmall(
  shape: RegionShape,
  { name, short }: ItemTexts,
  scale: LabelScale,
  measure: Measure,
): Label | null {
  const label = fitTightly(shape, short || name, scale, measure)
  const fits = label.size >= LEAST_SIZE[short ? 'short' : 'name'] * scale.smallest
  return fits && (short || label.width <= SHORT_NAME) ? label : null
}

import type { Style } from '../model/style'
import { count } from '../text/words'
import { plainColouring, type Colouring } from './colour-key'
import { blend, INK, NEUTRAL, PAPER } from './palette'
import { paletteOf, rampOf, stepsOf } from './schemes'

const NUMBER = String.raw`\p{Sc}?[-−]?\d[\d.,]*\s?(?:%|\p{Sc}|[kKmM]\b)?`
const BANDS = [
  String.raw`(?:<|≤|<=|under|below|less than|up to)\s?${NUMBER}|${NUMBER}\s?(?:or less|and under)`,
  String.raw`[[(]?${NUMBER}\s?(?:[-–—]|to|,\s|;)\s?${NUMBER}[\])]?`,
  String.raw`(?:>|≥|>=|over|above|more than)\s?${NUMBER}|${NUMBER}\s?(?:\+\s?%?|or more|and over)`,
].map((form) => new RegExp(`^(?:${form})$`, 'iu'))

const byName = new Intl.Collator('en', { numeric: true }).compare

/** Names such as "Under 5 %", "5–10 %" and "10 % or more", from the lowest up. Null if they are not all such bands. */
function inOrderOfBands(names: string[]): string[] | null {
  const bands = names.map((name) => {
    const [, digits = '', multiple = ''] = /([-−]?\d[\d.,]*)\s?([km]\b)?/i.exec(name) ?? []
    const start = parseFloat(
      digits
        .replace('−', '-')
        .replace(/,(?=\d{3}\b)/g, '')
        .replace(',', '.'),
    )
    const times = { k: 1e3, m: 1e6 }[multiple.toLowerCase()] ?? 1
    return { name, form: BANDS.findIndex((form) => form.test(name)), start: start * times }
  })
  if (names.length < 2 || bands.some(({ form }) => form < 0)) return null
  return bands.sort((a, b) => a.form - b.form || a.start - b.start).map(({ name }) => name)
}

/** Past the palette's end, its colours return paler, and then darker. */
function nthColour(palette: readonly string[], at: number): string {
  const round = Math.floor(at / palette.length)
  return blend(palette[at % palette.length], round % 2 ? PAPER : INK, 1 - 0.6 ** Math.ceil(round / 2))
}

/** `names` has each item's category in each period; '' for none, which the key calls `nameOfNone`. */
export function colourCategories(names: string[][], nameOfNone: string, style: Style): Colouring {
  const present = new Set(names.flat())
  const named = [...present].filter(Boolean)
  const bands = style.palette === null ? inOrderOfBands(named) : null
  const first = style.categoryOrder.filter((name) => name && present.has(name))
  const order = [...new Set([...first, ...(bands ?? named.sort(byName))])]
  const palette = bands ? stepsOf(rampOf(style), order.length) : paletteOf(style)

  const chosen = new Map(style.categoryColours.map(({ label, colour }) => [label, colour]))
  const usual = order.map((_, at) => nthColour(palette, at))
  // A colour that the user gave to one category goes to no other: that one takes the colour that was set free.
  const taken = new Set(order.flatMap((name) => chosen.get(name) ?? []))
  const freed = usual.filter((colour, at) => chosen.has(order[at]) && !taken.has(colour))
  const key = order.map((name, at) => ({
    name,
    isCategory: true,
    colour: chosen.get(name) ?? ((taken.has(usual[at]) && freed.shift()) || usual[at]),
  }))
  const colourOf = new Map(key.map(({ name, colour }) => [name, colour]))
  const runsOut = order.some((name, at) => at >= palette.length && !chosen.has(name))
  return {
    ...plainColouring(names.map((period) => period.map((name) => colourOf.get(name) ?? NEUTRAL))),
    key: present.has('') ? [...key, { name: nameOfNone, colour: NEUTRAL }] : key,
    notices: runsOut
      ? [
          `There are ${count(order.length, 'category', 'categories')} and only ${count(palette.length, 'colour')}, ` +
            'so the colours return in paler and darker shades, which can be hard to tell apart.',
        ]
      : [],
  }
}

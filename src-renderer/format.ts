import { InputError } from '@core/model/errors'

export { brief } from '@core/text/numbers'

/** For a box that the user edits: the full value, without the noise of binary fractions. */
export const editable = (value: number | null): string =>
  value === null || Number.isNaN(value) ? '' : String(Number(value.toPrecision(12)))

export const seconds = (amount: number): string =>
  amount < 59.5
    ? `${amount.toFixed(amount < 10 ? 1 : 0)} s`
    : `${Math.floor(Math.round(amount) / 60)} min ${Math.round(amount) % 60} s`

/** Keeps each per cent sign on the line of its number. */
export const unbroken = (text: string): string => text.replaceAll(' %', '\u00a0%')

/** Takes a decimal comma too, but not one that could as well part thousands. */
export function parseNumber(text: string): number {
  const trimmed = text.trim()
  if (/^[1-9]\d{0,2},\d{3}$/.test(trimmed)) throw new InputError('Leave out the comma, or use a point for decimals.')
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed.replace(',', '.')) : NaN
  if (!Number.isFinite(value)) throw new InputError(trimmed ? `"${trimmed}" is not a number.` : 'Enter a number.')
  return value
}

interface Range {
  least: number
  most?: number
  whole?: boolean
  /** `least` itself is out. */
  above?: boolean
  /** Follows the limits in a message. */
  unit?: string
}

export const numberIn =
  (name: string, range: Range, parse = parseNumber) =>
  (text: string): number => {
    const { least, most = Number.MAX_SAFE_INTEGER, whole = false, above = false, unit = '' } = range
    const value = parse(text)
    if (value > most) throw new InputError(`${name} must be ${most.toLocaleString('en')}${unit} at most.`)
    if ((above ? value > least : value >= least) && (!whole || Number.isInteger(value))) return value
    const limit = above ? `more than ${least}${unit}` : `${least}${unit} or more`
    throw new InputError(`${name} must be ${whole ? 'a whole number, ' : ''}${limit}.`)
  }

/** An empty box means null. */
export const optional =
  <T>(parse: (text: string) => T) =>
  (text: string): T | null =>
    text.trim() ? parse(text) : null

/** A fraction as the percentage that a box shows. */
export const editablePercent = (fraction: number | null): string =>
  fraction === null ? '' : `${editable(100 * fraction)} %`

/** For a figure that is shown as a percentage: "2" and "2 %" both give 0.02. The range is in per cent. */
export const percentIn =
  (name: string, range: Range) =>
  (text: string): number =>
    Number((numberIn(name, { ...range, unit: ' %' })(text.replace(/%\s*$/, '')) / 100).toPrecision(12))

/** In seconds. It takes "90", "90 s" and "1 min 30 s". */
export function parseSeconds(text: string): number {
  const [, minutes, rest] = /^(?:(.*?)min)?(.*?)s?\s*$/is.exec(text)!
  if (minutes === undefined) return parseNumber(rest)
  return 60 * parseNumber(minutes) + (rest.trim() ? parseNumber(rest) : 0)
}

const MAGNITUDES: Record<string, number> = { K: 1e3, M: 1e6, B: 1e9, T: 1e12 }

/** It also takes the short forms of the item table, such as 1.2M, and thousands set off by several commas. */
export function parseAmount(text: string): number {
  const [, digits, letter] = /^(.*?)\s*([kKMBT]?)\s*$/s.exec(text)!
  const plain = /^\s*\d{1,3}(,\d{3}){2,}$/.test(digits) ? digits.replaceAll(',', '') : digits
  if (!letter) return parseNumber(plain)
  if (!/\d$/.test(digits)) return parseNumber(text)
  return Number((parseNumber(plain) * MAGNITUDES[letter.toUpperCase()]).toPrecision(15))
}

/** Rounded up, so that a least value can be typed as it is shown. */
export const percentAbove = (fraction: number): string => `${(Math.ceil(fraction * 1e4 - 1e-8) / 100).toFixed(2)} %`

/** The window's words for an α that cannot be met, in the unit of its fields. Null for one that can. */
export const alphaBelowFloor = (alpha: number, floor: number): string | null =>
  alpha >= floor - 1e-12
    ? null
    : `α = ${editablePercent(alpha)} is below the area floor of ${percentAbove(floor)}, the least area error that ` +
      'whole cells allow on this grid. Raise α or choose a finer grid.'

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
}

export const numberIn =
  (name: string, { least, most = Number.MAX_SAFE_INTEGER, whole = false, above = false }: Range) =>
  (text: string): number => {
    const value = parseNumber(text)
    if (value > most) throw new InputError(`${name} must be ${most.toLocaleString('en')} at most.`)
    if ((above ? value > least : value >= least) && (!whole || Number.isInteger(value))) return value
    throw new InputError(
      `${name} must be ${whole ? 'a whole number, ' : ''}${above ? `more than ${least}` : `${least} or more`}.`,
    )
  }

/** An empty box means null. */
export const optional =
  <T>(parse: (text: string) => T) =>
  (text: string): T | null =>
    text.trim() ? parse(text) : null

// Every way in which the app, the figures and the report write a number.
import { formatLocale, formatSpecifier } from 'd3-format'

export type WriteNumber = (value: number) => string

const figures = (options: Intl.NumberFormatOptions): WriteNumber => {
  let format: Intl.NumberFormat | undefined
  return (value) => (format ??= new Intl.NumberFormat('en', options)).format(value)
}
const whole = figures({ maximumFractionDigits: 0 })
const fourDigits = figures({ maximumSignificantDigits: 4 })
const threeDigits = figures({ maximumSignificantDigits: 3 })
const compact = figures({ notation: 'compact', maximumSignificantDigits: 3 })

/** A number in the user's unit, to four digits or to the nearest whole. */
export function amount(value: number): string {
  if (value !== 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15)) return value.toExponential(2)
  return Math.abs(value) >= 1000 ? whole(value) : fourDigits(value)
}

const briefFrom =
  (leastCompact: number): WriteNumber =>
  (value) => {
    const size = Math.abs(value)
    if (size && (size < 1e-4 || size >= 1e15)) return value.toExponential(1)
    return (size >= leastCompact ? compact : size >= 100 ? whole : threeDigits)(value)
  }

/** Three significant digits in about six characters, for a table or an axis: 0.0123, 1,235, 1.23M. */
export const brief = briefFrom(1e4)

/** Where any of these numbers runs to millions, all are written in short: 582K, 3.56M. */
export const amountsAmong = (values: number[]): WriteNumber =>
  values.some((value) => Math.abs(value) >= 1e6) ? briefFrom(1e3) : amount

const MOST_DECIMALS = 8

/** The fewest decimals, up to `most`, that write each of these numbers exactly. */
export function decimalsOf(values: number[], most = MOST_DECIMALS): number {
  let digits = 0
  while (digits < most && values.some((value) => Number(value.toFixed(digits)) !== value)) digits++
  return digits
}

export const withDecimals = (digits: number): WriteNumber =>
  figures({ minimumFractionDigits: digits, maximumFractionDigits: digits })

/** Writes any of these positive numbers, all to the same decimals, so that they line up in a column. */
export function amountsLike(values: number[]): WriteNumber {
  const enough = Math.max(0, 3 - Math.floor(Math.log10(Math.min(...values))))
  const digits = decimalsOf(values, Math.min(enough, MOST_DECIMALS))
  const fixed = withDecimals(digits)
  return (value) => (value < 10 ** -digits || value >= 1e15 ? amount(value) : fixed(value))
}

/** With a plus or a minus, unless it rounds to nothing. */
export function signed(value: number, digits: number): string {
  const size = Math.abs(value).toFixed(digits)
  return Number(size) ? `${value > 0 ? '+' : '−'}${size}` : size
}

/** For a figure: with a true minus sign, and with a decimal comma and points between thousands if asked. */
export const forPrint =
  (write: WriteNumber, decimalMark: 'point' | 'comma'): WriteNumber =>
  (value) => {
    const text = write(value).replace(/^-/, '−')
    return decimalMark === 'point' ? text : text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))
  }

/** Stricter than d3-format, which pads to any width that it is given, and takes any letter for a type. */
export function isNumberFormat(specifier: string): boolean {
  try {
    const { type, width = 0 } = formatSpecifier(specifier)
    return /^[defgnprs%]?$/.test(type) && width <= 30
  } catch {
    return false
  }
}

/** By a specifier of d3-format, such as ",.1f". Readers know a billion as B, so it takes the place of the SI's G. */
export function formattedAs(specifier: string): WriteNumber {
  const locale = formatLocale({ decimal: '.', thousands: ',', grouping: [3], currency: ['$', ''] })
  const write = locale.format(specifier)
  return (value) => write(value).replace('G', 'B')
}

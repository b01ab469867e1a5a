// Parsers for the values of options. Commander names the option and the value before their messages.
import { InvalidArgumentError } from 'commander'
import { InputError } from '@core/model/errors'
import { parseGridSize, type GridSize } from '@core/model/grid'

export const numberWhere =
  (isAllowed: (value: number) => boolean, expected: string) =>
  (text: string): number => {
    const value = text.trim() ? Number(text) : NaN
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`Expected ${expected}.`)
    return value
  }

export const notNegative = numberWhere((value) => value >= 0, 'a number, 0 or more')

/** Lets a fraction be written with a % too. */
export const orPercent =
  (read: (text: string) => number) =>
  (text: string): number => {
    const percentage = /^\s*([\d.]+)\s*%\s*$/.exec(text)?.[1]
    return read(percentage ? `${percentage}e-2` : text)
  }

export function gridSize(text: string): GridSize {
  try {
    return parseGridSize(text)
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
  }
}

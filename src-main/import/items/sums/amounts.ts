// What the recognisers of sums share: a column of amounts, and how unlikely an agreement among them is.
import type { Recogniser } from '../../base/evidence'
import { says, TOTAL, UNION, WHOLE } from '../../base/vocabulary'
import type { Row } from '../../table/table'

export interface Amount {
  row: Row
  label: string
  /** 0 for one that is missing. */
  value: number
}

export interface Amounts {
  /** In the order of the file. */
  rows: Amount[]
  /** The unit of the last digit that the amounts use: 100 for 300 and 1,200. */
  grain: number
  /** The other columns that could say which rows belong together. */
  classColumns: number[]
}

/** Finds the rows that sum up others. WEAK is for an agreement that may well be chance. */
export type SumFinder = Recogniser<Amounts, Amount[]>

export function grainOf(values: number[]): number {
  const divides = (grain: number) => values.every((value) => Math.abs(value / grain - Math.round(value / grain)) < 1e-4)
  const most = values.reduce((largest, value) => Math.max(largest, value), 0)
  let power = Math.floor(Math.log10(most || 1))
  while (most / 10 ** power < 1e10 && !divides(10 ** power)) power--
  return 10 ** power
}

export const totalOf = (rows: { value: number }[]): number => rows.reduce((sum, { value }) => sum + value, 0)

/** Amounts of this many grains may have been rounded one by one. Smaller ones must add up exactly. */
const ROUNDED_FROM = 5000

/** How far a sum of so many parts may be from its total. */
export const slackOf = (total: number, parts: number, grain: number): number =>
  grain * (total >= ROUNDED_FROM * grain ? Math.ceil(Math.sqrt(parts) * 0.75) + 0.01 : 0.01)

/** The chance that a number that could be anywhere within `range` agrees with such a sum. */
export const chanceOf = (total: number, parts: number, grain: number, range: number): number =>
  Math.min(1, (2 * slackOf(total, parts, grain) + grain) / range)

/** An agreement that chance gives less often than this is taken to be meant. */
export const RARE = 0.005

/** Among smaller whole numbers, 5 = 3 + 2 says nothing. */
export const LEAST_TELLING_SUM = 20

export const namesWhole = ({ label }: Amount): boolean =>
  says(WHOLE, label) || (says(TOTAL, label) && !/^(?:ALL|SUM)$/.test(label))
export const mayNameWhole = (row: Amount): boolean => namesWhole(row) || says(UNION, row.label)

// Sums that may stand anywhere in a table, as in one that is sorted by name or by size.
import { CERTAIN, claim, FAIR, STRONG, WEAK } from '../../base/evidence'
import { areCodes } from '../../base/labels'
import { COUNTRY_SET, EUROPEAN_SET, says } from '../../base/vocabulary'
import { cellOf } from '../../table/table'
import {
  chanceOf,
  LEAST_TELLING_SUM,
  mayNameWhole,
  namesWhole,
  RARE,
  slackOf,
  totalOf,
  type Amount,
  type Amounts,
  type SumFinder,
} from './amounts'

const heaviestFirst = (rows: Amount[]) => [...rows].sort((a, b) => b.value - a.value)

/** The regions of a whole are sought among this many of the largest rows: 2 to that power are tried. */
const MOST_TIER_CANDIDATES = 16

/** The fewest of the largest rows that add up to `total`. */
function tierOf(sorted: Amount[], total: number, grain: number): Amount[] | null {
  const some = sorted.slice(0, MOST_TIER_CANDIDATES)
  const search = (from: number, left: number, size: number, slack: number): Amount[] | null => {
    if (!size) return Math.abs(left) <= slack ? [] : null
    for (let at = from; at < some.length; at++) {
      const rest = some[at].value <= left + slack && search(at + 1, left - some[at].value, size - 1, slack)
      if (rest) return [some[at], ...rest]
    }
    return null
  }
  for (let size = 2; 2 * size < sorted.length && size <= some.length; size++) {
    const tier = search(0, total, size, slackOf(total, size, grain))
    if (tier) return tier
  }
  return null
}

/** A whole whose name says so may differ from its parts by this share, which the table does not list. */
const UNLISTED_SHARE = 0.02

/** How many times the other rows add up to the largest; 0 if not a whole number of times. */
function timesCounted(whole: Amount, parts: Amount[], grain: number): number {
  const times = Math.round(totalOf(parts) / whole.value)
  const excess = totalOf(parts) - times * whole.value
  const slack = times * slackOf(whole.value, parts.length, grain)
  // Puerto Rico is listed with the states, and is not in their total.
  const mayOmit = mayNameWhole(whole) && chanceOf(whole.value, parts.length, grain, whole.value / parts.length) < RARE
  const isOutsider = ({ value }: Amount) => Math.abs(excess - value) <= slack
  const agrees = Math.abs(excess) <= Math.max(slack, namesWhole(whole) ? UNLISTED_SHARE * whole.value : 0)
  return agrees || (mayOmit && parts.some(isOutsider)) ? times : 0
}

/** How sure it is that a largest row that equals the others together is their sum. */
function strengthOfWhole(whole: Amount, { rows, grain }: Amounts): number {
  const parts = rows.filter((row) => row !== whole)
  if (mayNameWhole(whole)) return STRONG
  const varied = 2 * new Set(parts.map(({ value }) => value)).size > parts.length
  if (!varied || whole.value < LEAST_TELLING_SUM) return 0
  if (chanceOf(whole.value, parts.length, grain, whole.value) < (parts.length > 2 ? RARE : RARE / 10)) return STRONG
  // In a table that is sorted by size, the first row is the largest anyway.
  const steps = new Set(rows.slice(1).map(({ value }, at) => Math.sign(value - rows[at].value)))
  const setApart = (whole === rows[0] || whole === rows.at(-1)) && steps.has(1) && steps.has(-1)
  return setApart && parts.length > 3 ? FAIR : parts.length > 2 ? WEAK : 0
}

/** The largest row as the sum of all, with the tiers of regions between it and the items. */
export const wholeAndTiers: SumFinder = (amounts) => {
  const [whole, ...parts] = heaviestFirst(amounts.rows)
  const times = timesCounted(whole, parts, amounts.grain)
  const strength = times >= 1 && times <= 4 ? strengthOfWhole(whole, amounts) : 0
  if (!strength || (times > 1 && strength === WEAK)) return null
  const sums = [whole]
  for (let tiers = 1; tiers < times; tiers++) {
    const tier = tierOf(
      parts.filter((row) => !sums.includes(row)),
      whole.value,
      amounts.grain,
    )
    if (!tier) return null
    sums.push(...tier)
  }
  return claim(sums, strength, 'other rows')
}

/** "World" beside a few countries, or beside sets that overlap. A plain "Total" must be at least its parts. */
export const namedWhole: SumFinder = ({ rows }) => {
  const [whole, ...parts] = heaviestFirst(rows)
  const holds = says(/^(?:world|global)$/, whole.label) ? whole.value > parts[0].value : whole.value > totalOf(parts)
  return namesWhole(whole) && parts.length > 2 && holds
    ? claim([whole], FAIR, 'other rows, or of more than the table lists')
    : null
}

/** Sets that overlap, such as "High income" and "Euro area", cannot be told by their amounts alone. */
export const countrySets: SumFinder = ({ rows }) => {
  const sets = rows.filter(({ label }) => says(COUNTRY_SET, label))
  const countries = rows.filter((row) => !sets.includes(row))
  if (sets.length < 3 || countries.length < sets.length) return null
  return heaviestFirst(sets)[0].value > heaviestFirst(countries)[0].value ? claim(sets, CERTAIN, 'countries') : null
}

/** The European Union is an item beside China, and a sum beside Germany and France. */
export const unionBesideMembers: SumFinder = ({ rows }) => {
  const lists = (name: RegExp) => rows.some(({ label }) => name.test(label))
  const sets =
    lists(/^(?:Germany|DEU?)\b/) && lists(/^(?:France|FRA?)$/)
      ? rows.filter(({ label }) => says(EUROPEAN_SET, label))
      : []
  return sets.length ? claim(sets, CERTAIN, 'countries') : null
}

function rowsByKey(rows: Amount[], keyOf: (row: Amount) => string): Map<string, Amount[]> {
  const classes = new Map<string, Amount[]>()
  for (const row of rows) if (!classes.get(keyOf(row))?.push(row)) classes.set(keyOf(row), [row])
  classes.delete('')
  return classes
}

/** Where a name or a code says what a row is the sum of, the amounts need only be near. */
const NAMED_SLACK = 0.01

const isNear = (sum: Amount, parts: Amount[]) =>
  sum.value > 0 && Math.abs(totalOf(parts) - sum.value) <= NAMED_SLACK * sum.value

/** A row "Europe", beside rows whose region is Europe. */
export const namesOfClasses: SumFinder = ({ rows, classColumns }) =>
  classColumns.flatMap((column) => {
    const classes = rowsByKey(rows, ({ row }) => cellOf(row, column))
    const partsOf = (sum: Amount) => classes.get(sum.label)?.filter((row) => row !== sum) ?? []
    // The District of Columbia is listed as a state and as its one county, and only the first is the sum.
    const sums = [
      ...rowsByKey(
        rows.filter((sum) => isNear(sum, partsOf(sum))),
        ({ label }) => label,
      ).values(),
    ].map(([first]) => first)
    return sums.some((sum) => partsOf(sum).length > 1)
      ? claim(sums, CERTAIN, 'the rows that name them as their group')
      : []
  })

/** A row that holds exactly half of its class, in most classes. */
export const halvesOfClasses: SumFinder = ({ rows, grain, classColumns }) =>
  classColumns.flatMap((column) => {
    const classes = [...rowsByKey(rows, ({ row }) => cellOf(row, column)).values()].filter(({ length }) => length > 2)
    const sums = classes.map(heaviestFirst).flatMap(([sum, ...parts]) => {
      const agrees = Math.abs(totalOf(parts) - sum.value) <= slackOf(sum.value, parts.length, grain)
      return agrees && sum.value >= LEAST_TELLING_SUM ? [sum] : []
    })
    const chance = sums.reduce((product, { value }) => product * chanceOf(value, 1, grain, value), 1)
    if (sums.length < 2 || 2 * sums.length <= classes.length) return []
    return claim(sums, chance < RARE ? STRONG : FAIR, 'the other rows of their group')
  })

/** In NUTS and NAICS, DE1 is within DE, and DE11 within DE1. */
export const codePrefixes: SumFinder = ({ rows, classColumns }) =>
  [(row: Amount) => row.label, ...classColumns.map((column) => (row: Amount) => cellOf(row.row, column))].flatMap(
    (codeOf) => {
      const codes = new Set(rows.map(codeOf))
      if (codes.size < rows.length || !areCodes([...codes])) return []
      const parentOf = (code: string): string => (!code || codes.has(code) ? code : parentOf(code.slice(0, -1)))
      const children = rowsByKey(rows, (row) => parentOf(codeOf(row).slice(0, 40).slice(0, -1)))
      const parents = rows.filter((row) => children.has(codeOf(row)))
      const sums = parents.filter((sum) => isNear(sum, children.get(codeOf(sum))!))
      const branching = sums.filter((sum) => children.get(codeOf(sum))!.length > 1).length
      return branching > 1 && 2 * sums.length > parents.length
        ? claim(sums, CERTAIN, 'the rows whose codes start with theirs')
        : []
    },
  )

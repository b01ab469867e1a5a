import { closest, distance } from 'fastest-levenshtein'
import { InputError } from '../model/errors'
import { isRecord } from '../project/stored'
import { quote } from '../text/words'
import type { OptionTable, Parsed } from './option'
import { readValue } from './read-value'

/** A name that is further than this from every option is no slip of the keys. */
const MOST_SLIPS = 3
const LONGEST_SHOWN = 60

const lettersOf = (name: string) => [...name].sort().join('')

function refuseName(table: OptionTable, name: string): never {
  // Two letters that changed places count as two slips, so a name with the very same letters goes first.
  const names = Object.keys(table)
  const nearest = names.find((each) => lettersOf(each) === lettersOf(name)) ?? closest(name, names)
  const hint = nearest && distance(name, nearest) <= MOST_SLIPS ? ` Did you mean ${quote(nearest)}?` : ''
  throw new InputError(`There is no option ${quote(name)}.${hint}`)
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'this list'
  if (isRecord(value) || typeof value === 'function') return `this ${typeof value}`
  if (typeof value !== 'string') return String(value)
  return quote(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value)
}

function parseOption(table: OptionTable, name: string, value: unknown): unknown {
  if (!Object.hasOwn(table, name)) refuseName(table, name)
  try {
    return readValue(table[name].kind, value)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(`The option ${quote(name)} cannot be ${describeValue(value)}. ${error.message}`)
  }
}

const isInUse = (value: unknown) => (value ?? false) !== false

/** Checks a plain object of options. One that is undefined counts as not given. An InputError names the one at fault. */
export function parseOptions<Table extends OptionTable>(table: Table, given: unknown): Parsed<Table> {
  if (!isRecord(given)) throw new InputError('The options must be an object, such as { seed: 3 }.')
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  const parsed = Object.fromEntries(entries.map(([name, value]) => [name, parseOption(table, name, value)]))
  for (const [name, value] of Object.entries(parsed)) {
    const { conflicts } = table[name]
    if (conflicts && isInUse(value) && isInUse(parsed[conflicts]))
      throw new InputError(`The option ${quote(name)} cannot go with ${quote(conflicts)}.`)
  }
  return parsed as Parsed<Table>
}

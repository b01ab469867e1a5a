// A setting is declared once, in a table. Its type, default, schema, flag and help all follow from that declaration.
import type { Kind, ValueOf } from './kinds'

/** How an option appears on the command line. */
export interface Flag {
  help: string
  /** What the help calls its value, in place of the usual word for its kind, such as "N" for a whole number. */
  argument?: string
  /** The heading that the help puts it under, if not that of its table. */
  group?: string
  /** One of the dozen that most people need, which the help puts first. */
  common?: boolean
  /** It has an opposite, --no-NAME, with this help; true leaves the opposite out of the help. */
  opposite?: string | true
  /** The name of an option that cannot go with it. */
  conflicts?: string
  hidden?: boolean
}

/** A setting with `help` is also an option of the command line and of the library. */
interface Details extends Partial<Flag> {
  /** The name of that option, if it is not the setting's own. */
  option?: string
  /** False for what belongs to one map, such as its words, and so is not saved in a house style. */
  inHouseStyle?: false
  /** The setting that names a column, if this one speaks of that column and would be wrong for another. */
  describes?: string
}

export interface Setting extends Details {
  kind: Kind
  byDefault: unknown
}

export type SettingTable = Record<string, Setting>

export type ValuesOf<Table extends SettingTable> = { [Key in keyof Table]: ValueOf<Table[Key]['kind']> }

export const setting = <Of extends Kind, const Own extends Details = Record<never, never>>(
  kind: Of,
  byDefault: ValueOf<Of>,
  details?: Own & Record<Exclude<keyof Own, keyof Details>, never>,
) => ({ kind, byDefault, ...(details as Own) })

export const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))

export const defaultsOf = <Table extends SettingTable>(table: Table) =>
  mapValues(table, ({ byDefault }) => byDefault) as ValuesOf<Table>

export const keysWhere = <Table extends SettingTable>(table: Table, holds: (setting: Setting) => boolean) =>
  Object.keys(table).filter((key) => holds(table[key])) as (keyof Table & string)[]

export const without = <Fields extends object, Key extends keyof Fields>(record: Fields, ...keys: Key[]) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key as Key))) as Omit<Fields, Key>

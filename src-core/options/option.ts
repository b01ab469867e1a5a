// An option is a flag of the command line and, by its name in camel case, an option of the library.
import { whenSet, type GivenFor, type Kind, type ValueOf } from '../model/kinds'
import { mapValues, type Flag, type Setting, type SettingTable, type ValuesOf } from '../model/setting'
import { spelledOut } from '../text/words'

export interface Option<Of extends Kind = Kind> extends Flag {
  kind: Of
}

export type OptionTable = Record<string, Option>

/** The options of a table as a user may write them. */
export type Given<Table extends OptionTable> = { [Name in keyof Table]?: GivenFor<Table[Name]['kind']> }
/** The same, once they have been checked. */
export type Parsed<Table extends OptionTable> = { [Name in keyof Table]?: ValueOf<Table[Name]['kind']> }

type OptionName<Key, Declared> = Declared extends { option: infer Name extends string }
  ? Name
  : Declared extends { help: string }
    ? Key
    : never

type OptionsOf<Table extends SettingTable> = {
  [Key in keyof Table as OptionName<Key, Table[Key]>]: Option<Table[Key]['kind']>
}

export const flagOf = (name: string): string => `--${spelledOut(name, '-')}`
export const oppositeFlagOf = (name: string): string => `--no-${spelledOut(name, '-')}`

/** For an option that is not the value of one setting, such as a file to read. */
export const option = <Of extends Kind>(kind: Of, flag: Flag): Option<Of> => ({ kind, ...flag })

/** Puts the options that have no heading of their own under this one. */
export const inGroup = <Table extends OptionTable>(group: string, table: Table) =>
  mapValues(table, (each): Option => ({ group, ...each })) as Table

/** The settings that have an option, each with that option's name. */
export const flaggedIn = (table: SettingTable): { key: string; name: string; setting: Setting }[] =>
  Object.entries(table).flatMap(([key, setting]) =>
    setting.help === undefined ? [] : [{ key, name: setting.option ?? key, setting }],
  )

function optionOf({ byDefault, help, ...declared }: Setting): Option {
  const { is } = whenSet(declared.kind.form)
  const shown = is === 'switch' ? byDefault && 'on' : (is === 'number' || is === 'choice') && byDefault?.toString()
  // A project remembers a setting, so a switch needs an opposite.
  return {
    ...(is === 'switch' && { opposite: true }),
    ...declared,
    help: shown ? `${help}; ${shown} by default` : help!,
  }
}

export const optionsOf = <Table extends SettingTable>(table: Table) =>
  Object.fromEntries(flaggedIn(table).map(({ name, setting }) => [name, optionOf(setting)])) as OptionsOf<Table>

/** The settings of a table that the options give. */
export const valuesGiven = <Table extends SettingTable>(table: Table, options: Record<string, unknown>) =>
  Object.fromEntries(
    flaggedIn(table).flatMap(({ key, name }) => (options[name] === undefined ? [] : [[key, options[name]]])),
  ) as Partial<ValuesOf<Table>>

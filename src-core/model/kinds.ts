// The kinds of value that a setting or an option can have. A kind is plain data, so that declaring a setting loads no
// library: `project/setting-schemas.ts` makes a schema of it, and `options/read-value.ts` reads it from a user.
import type { GridSize } from './grid'
import type { Stage } from './schedule'

export interface NumberRule {
  least?: number
  /** In place of `least`, for a bound that is itself refused. */
  above?: number
  most?: number
  /** In place of `most`, likewise. */
  below?: number
  whole?: boolean
  /** A user may write 0.02 as 2%. */
  percent?: boolean
  /** In place of the usual words for the rule, such as "a number from 0 to 1". */
  expected?: string
  /** Work in progress must save, so a project may hold any finite number, or any at all. It is refused on use. */
  inProject?: 'finite' | 'any'
}

export type Form =
  | { is: 'switch' | 'column' | 'colour' | 'grid' | 'stage' }
  | { is: 'text'; rule?: { holds: (text: string) => boolean; expected: string } }
  | { is: 'number'; rule: NumberRule }
  | { is: 'choice'; choices: readonly string[]; anyCase: boolean }
  | { is: 'nullable'; of: Form; takesAuto: boolean }
  | { is: 'list' | 'repeated'; of: Form }
  | { is: 'labelled'; field: string; of: Form }
  | { is: 'record'; fields: Record<string, Kind> }
  | { is: 'custom'; read: (given: unknown) => unknown }

/** `Value` is what the program holds, and `Given` is what a user may write for it. */
export interface Kind<Value = unknown, Given = unknown> {
  form: Form
  /** Never set. It carries the two types. */
  types?: { value: Value; given: Given }
}

export type ValueOf<Of extends Kind> = NonNullable<Of['types']>['value']
export type GivenFor<Of extends Kind> = NonNullable<Of['types']>['given']

export const onOff: Kind<boolean, boolean> = { form: { is: 'switch' } }
export const text: Kind<string, string> = { form: { is: 'text' } }
/** Such as the name of a sheet or a period. */
export const textOrNumber: Kind<string, string | number> = { form: { is: 'text' } }
/** The name of a column of the data, or null for none. */
export const column: Kind<string | null, string | null> = { form: { is: 'column' } }
/** Held as #rrggbb. */
export const colour: Kind<string, string> = { form: { is: 'colour' } }
export const grid: Kind<GridSize, GridSize | string> = { form: { is: 'grid' } }
/** Only for a setting with no flag of its own. */
export const stage: Kind<Stage, never> = { form: { is: 'stage' } }

export const textWhere = (holds: (text: string) => boolean, expected: string): Kind<string, string> => ({
  form: { is: 'text', rule: { holds, expected } },
})

export const number = (rule: NumberRule = {}): Kind<number, number | string> => ({ form: { is: 'number', rule } })

export const oneOf = <const Choice extends string>(
  choices: readonly Choice[],
  { anyCase = false } = {},
): Kind<Choice, Choice> => ({ form: { is: 'choice', choices, anyCase } })

export const orNull = <Value, Given>({ form }: Kind<Value, Given>): Kind<Value | null, Given | null> => ({
  form: { is: 'nullable', of: form, takesAuto: false },
})

/** The same, where "auto" or "" stands for null, so that a flag can undo what a project remembers. */
export const orAuto = <Value, Given>({ form }: Kind<Value, Given>): Kind<Value | null, Given | 'auto' | null> => ({
  form: { is: 'nullable', of: form, takesAuto: true },
})

/** As text, its entries are parted by commas, or by semicolons if it has any. */
export const listOf = <Value, Given>({ form }: Kind<Value, Given>): Kind<Value[], string | readonly Given[]> => ({
  form: { is: 'list', of: form },
})

/** A list whose flag is given once for each entry. */
export const repeated = <Value, Given>({ form }: Kind<Value, Given>): Kind<Value[], Given | readonly Given[]> => ({
  form: { is: 'repeated', of: form },
})

/** A value for each of some labels, held as [{ label, [field] }]. Its flag is given once for each, as LABEL=VALUE. */
export const labelled = <Field extends string, Value, Given>(
  field: Field,
  { form }: Kind<Value, Given>,
): Kind<({ label: string } & Record<Field, Value>)[], string | readonly string[] | Record<string, Given>> => ({
  form: { is: 'labelled', field, of: form },
})

/** Only for a setting with no flag of its own. */
export const record = <Fields extends Record<string, Kind>>(
  fields: Fields,
): Kind<{ [Key in keyof Fields]: ValueOf<Fields[Key]> }, never> => ({ form: { is: 'record', fields } })

/** Only for an option that is no setting. `read` throws an InputError that says what it expected. */
export const readBy = <Value, Given>(read: (given: unknown) => Value): Kind<Value, Given> => ({
  form: { is: 'custom', read },
})

/** What a form is when it is not null. */
export const whenSet = (form: Form): Form => (form.is === 'nullable' ? form.of : form)

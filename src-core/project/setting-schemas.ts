// The schemas of the settings, the style and the export options, made from their declarations.
import { z } from 'zod'
import type { GridSize } from '../model/grid'
import type { Form, Kind, NumberRule } from '../model/kinds'
import { MAX_CELLS, MAX_GRID_SIDE } from '../model/limits'
import { MODELS, REPAIR_MODELS, STAGE_KINDS, type Bound, type Stage } from '../model/schedule'
import { mapValues, type SettingTable, type ValuesOf } from '../model/setting'
import { objectOf } from './schema-of'

const NOT_FINITE: unknown[] = ['NaN', 'Infinity', '-Infinity']

/** Any number. JSON has no way to write those that are not finite, so a file has their names. */
export const figure = z
  .custom<number | string>((value) => typeof value === 'number' || NOT_FINITE.includes(value), 'expected a number')
  .transform(Number)

export const side = z.int().min(1).max(MAX_GRID_SIDE)
export const gridSize = objectOf<GridSize>()({ rows: side, cols: side }).refine(
  ({ rows, cols }) => rows * cols <= MAX_CELLS,
  `expected at most ${MAX_CELLS} cells`,
)

/** A stage need only be well formed: work in progress must save, and the solver refuses what it cannot run. */
export const stage = objectOf<Stage>()({
  kind: z.enum(STAGE_KINDS),
  grid: objectOf<GridSize>()({ rows: figure, cols: figure }),
  iterations: figure,
  mu: figure,
  model: z.enum(MODELS),
  bound: objectOf<Bound>()({ value: figure, relative: z.boolean() }).nullable(),
  repair: z.enum(REPAIR_MODELS),
  budget: figure,
})

function numberSchema({ least, above, most, below, whole, inProject }: NumberRule): z.ZodType {
  if (inProject) return inProject === 'any' ? figure : z.number()
  let schema = whole ? z.int() : z.number()
  if (least !== undefined) schema = schema.min(least)
  if (above !== undefined) schema = schema.gt(above)
  if (most !== undefined) schema = schema.max(most)
  return below === undefined ? schema : schema.lt(below)
}

function schemaFor(form: Form): z.ZodType {
  switch (form.is) {
    case 'switch':
      return z.boolean()
    case 'text':
      return form.rule ? z.string().refine(form.rule.holds, `expected ${form.rule.expected}`) : z.string()
    case 'column':
      return z.string().nullable()
    case 'colour':
      return z.string().regex(/^#[0-9a-f]{6}$/i, 'expected a colour as #rrggbb')
    case 'number':
      return numberSchema(form.rule)
    case 'choice':
      return z.enum(form.choices)
    case 'grid':
      return gridSize
    case 'stage':
      return stage
    case 'nullable':
      return schemaFor(form.of).nullable()
    case 'list':
    case 'repeated':
      return z.array(schemaFor(form.of))
    case 'labelled':
      return z.array(z.object({ label: z.string(), [form.field]: schemaFor(form.of) }))
    case 'record':
      return z.object(mapValues(form.fields, (kind) => schemaFor(kind.form)))
    case 'custom':
      throw new Error('A setting needs a kind that a project can hold.')
  }
}

const fieldsOf = (table: Record<string, { kind: Kind }>) => mapValues(table, ({ kind }) => schemaFor(kind.form))

/** For a project, which has every setting. Unknown fields are dropped. */
export const tableSchema = <Table extends SettingTable>(table: Table) =>
  z.object(fieldsOf(table)) as z.ZodType as z.ZodType<ValuesOf<Table>>

/** For a house style, which has any of them. Unknown fields are refused. */
export const partialTableSchema = <Table extends SettingTable>(table: Table) =>
  z.strictObject(fieldsOf(table)).partial() as z.ZodType as z.ZodType<Partial<ValuesOf<Table>>>

// The text of a .boxstyle file. People may write one by hand, so every field is optional and none is ignored.
import { z } from 'zod'
import { InputError } from '../model/errors'
import { EXPORT_OPTIONS } from '../model/export-options'
import type { HouseStyle } from '../model/house-style'
import { STYLE } from '../model/style'
import { describeIssue } from './schema-of'
import { partialTableSchema } from './setting-schemas'

const FORMAT = 'boxmap-style'
const VERSION = 1

const fields = {
  style: partialTableSchema(STYLE).default({}),
  exportOptions: partialTableSchema(EXPORT_OPTIONS).default({}),
}

export const houseStyle: z.ZodType<HouseStyle> = z.strictObject(fields)

const inFile = z.strictObject({
  format: z.literal(FORMAT).optional(),
  version: z.literal(VERSION).optional(),
  ...fields,
})

export const serializeStyle = (house: HouseStyle): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...house }, null, 2)}\n`

/** `name` is for messages. */
export function parseStyle(text: string, name: string): HouseStyle {
  let file: { version?: unknown } | null
  try {
    file = JSON.parse(text)
  } catch (error) {
    throw new InputError(
      `${name} is not a Boxmap style: it is not valid JSON (${(error as Error).message.replace(/\s+/g, ' ')}).`,
    )
  }
  if (typeof file?.version === 'number' && file.version > VERSION)
    throw new InputError(`${name} was saved by a newer Boxmap. Update Boxmap to use it.`)
  const result = inFile.safeParse(file)
  if (!result.success) throw new InputError(`${name} is not a Boxmap style: ${describeIssue(result.error)}.`)
  return { style: result.data.style, exportOptions: result.data.exportOptions }
}

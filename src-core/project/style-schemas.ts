import { z } from 'zod'
import { EXPORT_FORMATS, PAPER_SIZES, type ExportOptions } from '../model/export-options'
import {
  BORDER_WIDTH,
  CLASS_COUNT,
  COLOUR_MODES,
  DECIMAL_MARKS,
  LABEL_MODES,
  PALETTES,
  RAMPS,
  SCALES,
  type NamedColour,
  type Style,
} from '../model/style'
import { isNumberFormat } from '../text/numbers'
import { objectOf } from './schema-of'

const colour = z.string().regex(/^#[0-9a-f]{6}$/i, 'expected a colour as #rrggbb')
const namedColours = z.array(objectOf<NamedColour>()({ label: z.string(), colour }))
const column = z.string().nullable()

export const styleFields = {
  colourBy: z.enum(COLOUR_MODES),
  colours: namedColours,
  keptColours: namedColours,
  valueColumn: column,
  scale: z.enum(SCALES),
  classCount: z.int().min(CLASS_COUNT.least).max(CLASS_COUNT.most),
  breaks: z.array(z.number()),
  middle: z.number().nullable(),
  ramp: z.enum(RAMPS).nullable(),
  reverseRamp: z.boolean(),
  legendTitle: z.string(),
  unit: z.string(),
  palette: z.enum(PALETTES).nullable(),
  houseColours: z.array(colour),
  categoryColours: namedColours,
  categoryOrder: z.array(z.string()),
  labels: z.enum(LABEL_MODES),
  nameColumn: column,
  shortLabelColumn: column,
  shortLabels: z.array(objectOf<Style['shortLabels'][number]>()({ label: z.string(), short: z.string() })),
  secondLineColumn: column,
  numberFormat: z.string().refine(isNumberFormat, 'expected a number format, such as ,.1f'),
  prefix: z.string(),
  suffix: z.string(),
  decimalMark: z.enum(DECIMAL_MARKS),
  mostNumbers: z.int().min(0).nullable(),
  font: z.string().nullable(),
  borderColour: colour.nullable(),
  borderWidth: z.number().min(BORDER_WIDTH.least).max(BORDER_WIDTH.most),
  groupBorders: z.boolean().nullable(),
  groupNames: z.boolean().nullable(),
  subtitle: z.string(),
  showKey: z.boolean(),
  areaNote: z.string().nullable(),
  nearnessNote: z.string().nullable(),
}

export const style = objectOf<Style>()(styleFields)

export const exportFields = {
  format: z.enum(EXPORT_FORMATS),
  showTitle: z.boolean(),
  caption: z.string(),
  legend: z.boolean().nullable(),
  gridLines: z.boolean(),
  pins: z.boolean(),
  misfits: z.boolean(),
  width: z.number(),
  dpi: z.number(),
  textScale: z.number(),
  transparent: z.boolean(),
  paper: z.enum(PAPER_SIZES),
  mapOnly: z.boolean(),
}

export const exportOptions = objectOf<ExportOptions>()(exportFields)

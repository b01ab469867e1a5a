/** By their files' endings. */
export const EXPORT_FORMATS = ['png', 'svg', 'pdf', 'csv', 'geojson', 'json'] as const

export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const FORMAT_NAMES: Record<ExportFormat, string> = {
  png: 'PNG picture',
  svg: 'SVG picture',
  pdf: 'PDF document',
  csv: 'CSV table',
  geojson: 'GeoJSON shapes',
  json: 'JSON map',
}

export const PAPER_SIZES = ['a4', 'letter'] as const

/** The choices for exported files, beside the style that they share with the screen. */
export interface ExportOptions {
  /** The one that the app offers first. */
  format: ExportFormat
  /** Whether pictures show the project's title. A report always does. */
  showTitle: boolean
  caption: string
  /** Null shows a legend if the colours stand for groups or errors. */
  legend: boolean | null
  gridLines: boolean
  pins: boolean
  /** A line between lost neighbours, and a mark on each strange border. */
  misfits: boolean
  /** Of a PNG, in pixels. */
  width: number
  dpi: number
  /** Multiplies the size of a figure's letters, against its width. */
  textScale: number
  transparent: boolean
  paper: (typeof PAPER_SIZES)[number]
  /** A PDF of the map alone, in place of the report. */
  mapOnly: boolean
}

export const defaultExportOptions = (): ExportOptions => ({
  format: 'png',
  showTitle: true,
  caption: '',
  legend: null,
  gridLines: false,
  pins: false,
  misfits: false,
  width: 2000,
  dpi: 300,
  textScale: 1,
  transparent: false,
  paper: 'a4',
  mapOnly: false,
})

export const PICTURE_WIDTH = { least: 50, most: 16_000 }
export const DPI = { least: 10, most: 4800 }
export const TEXT_SCALE = { least: 0.5, most: 3 }
export const MM_PER_INCH = 25.4

type Size = Pick<ExportOptions, 'width' | 'dpi'>

/** In millimetres. A PNG, an SVG and a PDF of the map alone all print this wide. */
export const printedWidth = ({ width, dpi }: Size): number => (MM_PER_INCH * width) / dpi

export const pixelsFor = (millimetres: number, dpi: number): number => Math.round((millimetres * dpi) / MM_PER_INCH)

/** The scale at which the letters of a narrow figure print as large as those of the default one. */
export function textScaleFor(millimetres: number): number {
  const scale = Math.round((10 * printedWidth(defaultExportOptions())) / millimetres) / 10
  return Math.min(TEXT_SCALE.most, Math.max(1, scale))
}

/** What is wrong with a picture's size, if anything. */
export function sizeProblem({ width, dpi, textScale }: Size & Pick<ExportOptions, 'textScale'>): string | null {
  const check = (value: number, { least, most }: typeof DPI, subject: string, unit: string) =>
    value >= least && value <= most
      ? null
      : `${subject} must be from ${least} to ${most.toLocaleString('en')} ${unit}, not ${value.toLocaleString('en')}.`
  return (
    check(dpi, DPI, 'The resolution', 'DPI') ??
    check(width, PICTURE_WIDTH, "A picture's width", 'pixels') ??
    check(textScale, TEXT_SCALE, 'The text scale', 'times')
  )
}

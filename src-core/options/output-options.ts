// The options of the files that are written, and how they are laid over a project.
import { applyHouseStyle } from '../edit/restyle'
import { InputError } from '../model/errors'
import {
  defaultExportOptions,
  EXPORT_OPTIONS,
  MM_PER_INCH,
  pixelsFor,
  printedWidth,
  sizeProblem,
  textScaleFor,
  type ExportOptions,
} from '../model/export-options'
import type { HouseStyle } from '../model/house-style'
import * as kind from '../model/kinds'
import type { Project } from '../project/project'
import { list, quote } from '../text/words'
import { inGroup, option, optionsOf, valuesGiven, type Parsed } from './option'
import { readText, refuse } from './read-value'
import { STYLE_OPTIONS, withStyleOptions } from './style-options'

const MILLIMETRES = { mm: 1, cm: 10, in: MM_PER_INCH, pt: MM_PER_INCH / 72 }

const width = kind.readBy<{ pixels: number } | { millimetres: number }, number | string>((given) => {
  const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?(px|mm|cm|in|pt)?$/.exec(String(given).trim().toLowerCase()) ?? []
  if (!amount) refuse('pixels, such as 2000, or a printed width, such as 85mm or 7in')
  if (!unit || unit === 'px') return { pixels: Math.round(Number(amount)) }
  return { millimetres: Number(amount) * MILLIMETRES[unit as keyof typeof MILLIMETRES] }
})

/** False hides it. */
const title = kind.readBy<string | false, string | false>((given) => given !== false && readText(given))

export const OUTPUT_OPTIONS = inGroup('Output', {
  title: option(title, { help: 'the title above the map', opposite: 'leave the title out of pictures', common: true }),
  source: option(kind.text, { help: 'the credit for the data; "" for none' }),
  width: option(width, {
    argument: 'size',
    help: `in pixels, or as printed, such as 85mm or 7in; ${EXPORT_OPTIONS.width.byDefault} by default`,
  }),
  ...optionsOf(EXPORT_OPTIONS),
  period: option(kind.textOrNumber, { argument: 'name', help: 'of a series, write only this period' }),
  eachStage: option(kind.onOff, { help: "also write each stage's map, as NAME-stage-1 and so on" }),
  ...STYLE_OPTIONS,
})

export type OutputOptions = Parsed<typeof OUTPUT_OPTIONS>

function exportOptionsWith(before: ExportOptions, options: OutputOptions): ExportOptions {
  const { title, width, dpi = before.dpi } = options
  const wanted = width ?? { millimetres: printedWidth(before) }
  return {
    ...before,
    ...(width && 'millimetres' in width && { textScale: textScaleFor(width.millimetres) }),
    ...valuesGiven(EXPORT_OPTIONS, options),
    width: 'pixels' in wanted ? wanted.pixels : pixelsFor(wanted.millimetres, dpi),
    ...(title !== undefined && { showTitle: title !== false }),
  }
}

/** Refuses a size that no picture can have. It needs no project, so it can come before any work. */
export function checkPictureSize(options: OutputOptions): void {
  const problem = sizeProblem(exportOptionsWith(defaultExportOptions(), options))
  if (problem) throw new InputError(problem)
}

/** The index of the period that the options name, or else of the one on show. */
export function periodOf({ periods, current }: Project, { period }: OutputOptions): number {
  if (period === undefined) return current
  const names = periods.map(({ name }) => name)
  if (names.includes(period)) return names.indexOf(period)
  const known = names[0] ? `The periods are ${list(names, 30)}.` : 'The data has no periods.'
  throw new InputError(`There is no period ${quote(period)}. ${known}`)
}

/** `plain` with the house style, which the caller has read from `options.style`, and then the options laid over it. */
export function styledProject(
  plain: Project,
  options: OutputOptions,
  house: HouseStyle | null,
): { project: Project; notices: string[] } {
  const { project: base, notices } = house ? applyHouseStyle(plain, house) : { project: plain, notices: [] }
  const project = {
    ...withStyleOptions(base, options),
    title: typeof options.title === 'string' ? options.title : base.title,
    source: options.source ?? base.source,
    current: periodOf(base, options),
    exportOptions: exportOptionsWith(base.exportOptions, options),
  }
  return { project, notices }
}

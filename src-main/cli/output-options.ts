import { extname } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { houseStyleOf } from '@core/edit/restyle'
import { InputError } from '@core/model/errors'
import {
  defaultExportOptions,
  EXPORT_FORMATS,
  MM_PER_INCH,
  PAPER_SIZES,
  pixelsFor,
  printedWidth,
  sizeProblem,
  textScaleFor,
  type ExportFormat,
  type ExportOptions,
} from '@core/model/export-options'
import { STYLE_ENDING } from '@core/model/house-style'
import { list, quote } from '@core/text/words'
import type { Project } from '@core/project/project'
import { PROJECT_ENDING, isProjectName } from '@core/protocol/bridge'
import { filesAt, renderExport } from '../export/export'
import { isSameFile } from '../storage/file-system'
import { checkWritable, safeWriteAll, type OutputFile } from '../storage/safe-write'
import { withStyleOptions } from './apply-style'
import { styleOptions, toggle, type StyleOptions } from './style-options'
import { positive } from './values'

type Width = { pixels: number } | { millimetres: number }
type Copied = 'caption' | 'legend' | 'gridLines' | 'dpi' | 'textScale' | 'transparent' | 'paper' | 'mapOnly'

export interface OutputOptions extends StyleOptions, Partial<Pick<ExportOptions, Copied>> {
  output: string[]
  /** False hides it. */
  title?: string | false
  source?: string
  showPins?: boolean
  showMisfits?: boolean
  width?: Width
  period?: string
  eachStage?: boolean
}

const MILLIMETRES = { mm: 1, cm: 10, in: MM_PER_INCH, pt: MM_PER_INCH / 72 }

function width(text: string): Width {
  const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?(px|mm|cm|in|pt)?$/.exec(text.trim().toLowerCase()) ?? []
  if (!amount) throw new InvalidArgumentError('Expected pixels, such as 2000, or a printed width, such as 85mm or 7in.')
  if (!unit || unit === 'px') return { pixels: Math.round(Number(amount)) }
  return { millimetres: Number(amount) * MILLIMETRES[unit as keyof typeof MILLIMETRES] }
}

const ENDINGS = [...EXPORT_FORMATS.map((format) => `.${format}`), PROJECT_ENDING, STYLE_ENDING]

export const isStyleName = (path: string) => extname(path).toLowerCase() === STYLE_ENDING

export function addOutputOptions(command: Command): Command {
  const options = [
    new Option('-o, --output <file...>', `the files to write: ${ENDINGS.join(' ')}`).makeOptionMandatory(),
    new Option('--title <text>', 'the title above the map'),
    new Option('--no-title', 'leave the title out of pictures'),
    new Option('--caption <text>', 'a caption below the map'),
    new Option('--source <text>', 'the credit for the data; "" for none'),
    ...toggle('legend', 'add a legend; --no-legend, and the like for the switches below, turn one off'),
    ...toggle('grid-lines', 'show the cells'),
    ...toggle('show-pins', 'mark places, seeds, locks and frozen regions'),
    ...toggle('show-misfits', 'join lost neighbours by lines, and mark borders between unlike items'),
    ...toggle('transparent', 'no background'),
    ...toggle('map-only', 'a PDF of the map alone, in place of the report'),
    new Option('--width <size>', 'in pixels, or as printed, such as 85mm or 7in; 2000 by default').argParser(width),
    new Option('--dpi <N>', 'pixels to the inch; 300 by default. Alone, it keeps the printed width').argParser(
      positive,
    ),
    new Option('--text-scale <X>', 'the size of letters, from 0.5 to 3; a narrow printed width raises it').argParser(
      positive,
    ),
    new Option('--paper <size>', "the report's paper; a4 by default").choices(PAPER_SIZES).argParser(paper),
    new Option('--period <name>', 'of a series, write only this period'),
    new Option('--each-stage', "also write each stage's map, as NAME-stage-1 and so on"),
  ]
  for (const option of options) command.addOption(option.helpGroup('Output:'))
  for (const option of styleOptions()) command.addOption(option.helpGroup('Style:'))
  return command
}

function paper(text: string): ExportOptions['paper'] {
  const size = PAPER_SIZES.find((name) => name === text.toLowerCase())
  if (!size) throw new InvalidArgumentError(`Allowed choices are ${PAPER_SIZES.join(', ')}.`)
  return size
}

function formatOf(path: string): ExportFormat {
  const format = EXPORT_FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`)
  if (!format) throw new InputError(`Cannot write ${path}: its ending must be one of ${list(ENDINGS, Infinity)}.`)
  return format
}

function sizeWith(before: ExportOptions, { width, dpi = before.dpi, textScale }: OutputOptions) {
  const wanted = width ?? { millimetres: printedWidth(before) }
  return {
    dpi,
    width: 'pixels' in wanted ? wanted.pixels : pixelsFor(wanted.millimetres, dpi),
    textScale: textScale ?? (width && 'millimetres' in width ? textScaleFor(width.millimetres) : before.textScale),
  }
}

/** Options of other groups that name a file to read. */
type Inputs = Partial<Record<'weights' | 'dissimilarity' | 'pins' | 'outline', string>>

/** Refuses what it can before any work is spent. */
export async function checkOutputs(options: OutputOptions & Inputs): Promise<void> {
  const { weights, dissimilarity, pins, outline } = options
  for (const path of options.output) {
    if (!isProjectName(path) && !isStyleName(path)) formatOf(path)
    for (const input of [weights, dissimilarity, pins, outline])
      if (input && (await isSameFile(input, path)))
        throw new InputError(`Cannot write ${path}: it is one of the inputs.`)
    await checkWritable(path)
  }
  const problem = sizeProblem(sizeWith(defaultExportOptions(), options))
  if (problem) throw new InputError(problem)
}

const given = <Key extends keyof OutputOptions>(options: OutputOptions, ...keys: Key[]) =>
  Object.fromEntries(keys.flatMap((key) => (options[key] === undefined ? [] : [[key, options[key]]])))

/** The index of the period that the options name, or else of the one on show. */
export function periodOf({ periods, current }: Project, { period }: OutputOptions): number {
  const at = period === undefined ? current : periods.findIndex(({ name }) => name === period)
  if (at >= 0) return at
  const known = periods[0].name
    ? `The periods are ${list(
        periods.map(({ name }) => name),
        30,
      )}.`
    : 'The data has no periods.'
  throw new InputError(`There is no period ${quote(period!)}. ${known}`)
}

/** Lays the options over a project. It refuses a column, a font or a style that is not there, so call it before a solve too. */
export async function withOutputOptions(
  plain: Project,
  options: OutputOptions,
): Promise<{ project: Project; notices: string[] }> {
  const { title, showPins, showMisfits } = options
  const { project, notices } = await withStyleOptions(plain, options)
  const styled = {
    ...project,
    ...given(options, 'source'),
    ...(typeof title === 'string' && { title }),
    current: periodOf(project, options),
    exportOptions: {
      ...project.exportOptions,
      ...given(options, 'caption', 'legend', 'gridLines', 'transparent', 'paper', 'mapOnly'),
      ...sizeWith(project.exportOptions, options),
      ...(title !== undefined && { showTitle: title !== false }),
      ...(showPins !== undefined && { pins: showPins }),
      ...(showMisfits !== undefined && { misfits: showMisfits }),
    },
  }
  return { project: styled, notices }
}

/** Writes every file, or none. */
export async function writeOutputs(solved: Project, options: OutputOptions): Promise<void> {
  const { project, notices: ofStyle } = await withOutputOptions(solved, options)
  const stages = options.eachStage ? (await import('../export/stages')).stageProjects(project) : []
  const files: OutputFile[] = []
  const notices = new Set(ofStyle)
  for (const path of new Set(options.output)) {
    if (isProjectName(path)) {
      files.push({ path, bytes: (await import('../storage/project-file')).projectBytes(project) })
      continue
    }
    if (isStyleName(path)) {
      files.push({ path, bytes: (await import('@core/project/style-file')).serializeStyle(houseStyleOf(project)) })
      continue
    }
    const format = formatOf(path)
    const rendered = await renderExport({ project, format, onePeriod: options.period !== undefined })
    for (const notice of rendered.notices) notices.add(notice)
    for (const [at, stage] of stages.entries()) {
      const [{ bytes }] = (await renderExport({ project: stage, format, onePeriod: true })).files
      rendered.files.push({ suffix: `-stage-${at + 1}`, bytes })
    }
    const placed = filesAt(path, rendered)
    if (placed[0].path !== path) notices.add(`A series has a picture for each period: ${placed[0].path} and on.`)
    files.push(...placed)
  }
  await safeWriteAll(files)
  for (const notice of notices) console.error(`Notice: ${notice}`)
}

import { extname } from 'node:path'
import type { Command } from 'commander'
import { houseStyleOf } from '@core/edit/restyle'
import { InputError } from '@core/model/errors'
import { EXPORT_FORMATS, type ExportFormat } from '@core/model/export-options'
import { STYLE_ENDING } from '@core/model/house-style'
import {
  checkPictureSize,
  OUTPUT_OPTIONS,
  styledProject,
  type OutputOptions as Look,
} from '@core/options/output-options'
import { list } from '@core/text/words'
import type { Project } from '@core/project/project'
import { PROJECT_ENDING, isProjectName } from '@core/protocol/bridge'
import { filesAt, renderExport } from '../export/export'
import { isSameFile } from '../storage/file-system'
import { checkWritable, safeWriteAll, type OutputFile } from '../storage/safe-write'
import { addOptions, outputFiles } from './add-options'

export type OutputOptions = Look & { output: string[] }

const ENDINGS = [...EXPORT_FORMATS.map((format) => `.${format}`), PROJECT_ENDING, STYLE_ENDING]

export const isStyleName = (path: string) => extname(path).toLowerCase() === STYLE_ENDING

export const addOutputOptions = (command: Command): Command =>
  addOptions(command, { ...outputFiles(`the files to write: ${ENDINGS.join(' ')}`), ...OUTPUT_OPTIONS })

function formatOf(path: string): ExportFormat {
  const format = EXPORT_FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`)
  if (!format) throw new InputError(`Cannot write ${path}: its ending must be one of ${list(ENDINGS, Infinity)}.`)
  return format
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
  checkPictureSize(options)
}

/** Lays the options over a project. It refuses a column, a font or a style that is not there, so call it before a solve too. */
export async function withOutputOptions(
  plain: Project,
  options: OutputOptions,
): Promise<{ project: Project; notices: string[] }> {
  const house =
    options.style === undefined ? null : await (await import('../export/house-style')).readHouseStyle(options.style)
  const styled = styledProject(plain, options, house)
  const problem = options.font && (await import('../export/fonts/installed')).fontProblem(options.font)
  if (problem) throw new InputError(problem)
  return styled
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

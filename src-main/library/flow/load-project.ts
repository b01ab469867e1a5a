import { autoGridOf } from '@core/edit/auto-grid'
import { gatherItems, plannedOthers } from '@core/edit/gather'
import { allLabels, gridOfProject, labelledMapOf } from '@core/edit/periods'
import { describePins, regrid } from '@core/edit/regrid'
import { updateData } from '@core/edit/update-data'
import { InputError } from '@core/model/errors'
import type { GridSize } from '@core/model/grid'
import type { LabelledMap } from '@core/model/map'
import type { Outline } from '@core/model/outline'
import { largestPiece, piecesOf } from '@core/model/pieces'
import type { Pin } from '@core/model/pins'
import { settingsWith, type SolveOptions } from '@core/options/solve-options'
import { count, list, quote } from '@core/text/words'
import { currentPeriod, type Project } from '@core/project/project'
import { NO_DISSIMILARITIES } from '@core/protocol/import'
import { holdsProject, readFile, type FileInput } from '../node/files'
import { describeInput, isOpen, opened, type MapInputs, type ProjectInput } from './inputs'
import { hasData, loadData, type Loaded } from './load-data'

async function outlineOf(given: FileInput): Promise<Outline | null> {
  if (given === 'circle' || given === 'hemicycle') return { kind: given }
  if (given === 'none') return null
  if (typeof given === 'string' && !/[./\\]/.test(given))
    throw new InputError(
      `--outline ${given} is not known. Give circle, hemicycle, none, or the path of a GeoJSON file.`,
    )
  const { readOutline } = await import('../../import/outline')
  return readOutline(await readFile(given))
}

/** Tells whether a file that was given with no role is a project or a table. */
export async function sortedFile(file?: ProjectInput): Promise<{ saved?: ProjectInput; table?: FileInput }> {
  return file === undefined || isOpen(file) || (await holdsProject(file)) ? { saved: file } : { table: file }
}

function ownDataError(saved: ProjectInput): InputError {
  const [subject, path] = typeof saved === 'string' ? [`A project such as ${saved}`, ` ${saved}`] : ['A project', '']
  return new InputError(`${subject} brings its own data. To refit it to new data, give it as --start${path}.`)
}

async function loadSource(inputs: MapInputs): Promise<Loaded> {
  const { saved: given, table } = await sortedFile(inputs.file)
  if (given !== undefined && (hasData(inputs) || inputs.start !== undefined)) throw ownDataError(given)
  const saved = given ?? inputs.start
  if (saved !== undefined && !hasData(inputs) && table === undefined)
    return { project: await opened(saved), notices: [] }
  const loaded = await loadData(inputs, table)
  if (saved === undefined) return loaded
  const { periods, title, source } = loaded.project
  const project = updateData(await opened(saved), periods)
  const notices = loaded.notices.filter((notice) => notice !== NO_DISSIMILARITIES)
  return { notices, project: source ? { ...project, title, source } : project }
}

/** A pin may name an item that gathering is about to make. */
async function pinsOf(project: Project, file: FileInput, gather?: number): Promise<Pin[]> {
  const { readPins } = await import('../../import/pins')
  const others = gather ? plannedOthers(project, gather).flat() : []
  return readPins(
    await readFile(file),
    [...new Set([...allLabels(project), ...others.map(({ label }) => label)])],
    project.settings.grid,
    project.periods.map(({ dataset }) => dataset),
  )
}

function gatherNotice(project: Project): string {
  const others = currentPeriod(project).gathered?.others ?? []
  if (!others.length) return 'Nothing is gathered: no group has two unpinned items under that share.'
  const parts = others.map(({ label, members }) => `${quote(label)} (${members.length})`)
  return `${count(others.flatMap(({ members }) => members).length, 'small item')} are gathered in ${list(parts, 8)}.`
}

/** The automatic grid suits the items as they are once the small ones are gathered, and the way that the map is turned. */
function gridAskedFor(project: Project, { grid, stage, gather, turn }: MapInputs): GridSize {
  const { settings } = project
  if (grid !== 'auto') return grid ?? stage?.at(-1)?.grid ?? settings.grid
  const orientation = { ...settings.orientation, quarterTurns: turn ?? settings.orientation.quarterTurns }
  return autoGridOf({ ...(gather ? gatherItems(project, gather) : project), settings: { ...settings, orientation } })
}

/** The project to work on: from a file, from data or from both, with the options laid over it. */
export async function loadProject(inputs: MapInputs): Promise<Loaded> {
  const { pins, outline } = inputs
  const { project: source, notices } = await loadSource(inputs)
  let project = source
  const given = outline === undefined ? project.outline : await outlineOf(outline)
  const grid = gridAskedFor({ ...source, outline: given }, inputs)
  const moveTo = (shape: Outline | null) => {
    const moved = regrid(project, grid, shape)
    if (moved.lost.length && pins === undefined)
      notices.push(`The new grid has no place for ${describePins(moved.lost)}.`)
    project = moved.project
  }
  moveTo(given)
  const leftOut = inputs.largestPiece || inputs.trimOutline ? piecesOf(gridOfProject(project)).slice(1) : []
  if (leftOut.length) {
    notices.push(
      `Only the largest piece of the outline is filled: ${count(leftOut.flat().length, 'cell')} are left out.`,
    )
    moveTo(largestPiece(gridOfProject(project)))
  }
  if (pins !== undefined)
    project = { ...project, pins: pins === null ? [] : await pinsOf(project, pins, inputs.gather) }
  if (inputs.gather !== undefined) {
    project = gatherItems(project, inputs.gather || null)
    if (inputs.gather) notices.push(gatherNotice(project))
  }
  const itemCount = Math.max(...project.periods.map(({ dataset }) => dataset.labels.length))
  return {
    project: { ...project, settings: settingsWith(project.settings, inputs as SolveOptions, itemCount) },
    notices,
  }
}

/** The map that `--start` asks to go on from, or null without that option. */
export function mapToStartFrom(project: Project, { start }: MapInputs): LabelledMap | null {
  if (start === undefined) return null
  const map = labelledMapOf(currentPeriod(project))
  if (!map) throw new InputError(`${describeInput(start)} holds no map to start from. Solve it first.`)
  return map
}

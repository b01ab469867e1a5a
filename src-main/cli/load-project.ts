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
import { count, list, quote } from '@core/text/words'
import { currentPeriod, type Project } from '@core/project/project'
import { NO_DISSIMILARITIES } from '@core/protocol/import'
import { isProjectFile, readInputFile } from '../import/read-file'
import { hasData, loadData, type DataOptions } from './data-options'
import { settingsWith, type SolveOptions } from './solve-options'

export interface Loaded {
  project: Project
  notices: string[]
}

const readProject = async (path: string) => (await import('../storage/project-file')).readProject(path)

async function outlineNamed(name: string): Promise<Outline | null> {
  if (name === 'circle' || name === 'hemicycle') return { kind: name }
  if (name === 'none') return null
  if (!/[./\\]/.test(name))
    throw new InputError(`--outline ${name} is not known. Give circle, hemicycle, none, or the path of a GeoJSON file.`)
  const { readOutline } = await import('../import/outline')
  return readOutline(await readInputFile(name))
}

async function loadSource(given: string | undefined, options: DataOptions & SolveOptions): Promise<Loaded> {
  const [path, table] = given === undefined || (await isProjectFile(given)) ? [given] : [undefined, given]
  if (path !== undefined && (hasData(options) || options.start !== undefined))
    throw new InputError(
      `A project such as ${path} brings its own data. To refit it to new data, give it as --start ${path}.`,
    )
  const saved = path ?? options.start
  if (saved !== undefined && !hasData(options) && table === undefined)
    return { project: await readProject(saved), notices: [] }
  const loaded = await loadData(options, table)
  if (saved === undefined) return loaded
  const { periods, title, source } = loaded.project
  const project = updateData(await readProject(saved), periods)
  const notices = loaded.notices.filter((notice) => notice !== NO_DISSIMILARITIES)
  return { notices, project: source ? { ...project, title, source } : project }
}

function gatherNotice(project: Project): string {
  const others = currentPeriod(project).gathered?.others ?? []
  if (!others.length) return 'Nothing is gathered: no group has two unpinned items under that share.'
  const parts = others.map(({ label, members }) => `${quote(label)} (${members.length})`)
  return `${count(others.flatMap(({ members }) => members).length, 'small item')} are gathered in ${list(parts, 8)}.`
}

/** The automatic grid suits the items as they are once the small ones are gathered, and the way that the map is turned. */
function gridAskedFor(project: Project, { grid, stage, gather, turn }: SolveOptions): GridSize {
  const { settings } = project
  if (grid !== 'auto') return grid ?? stage?.at(-1)?.grid ?? settings.grid
  const orientation = { ...settings.orientation, quarterTurns: turn ?? settings.orientation.quarterTurns }
  return autoGridOf({ ...(gather ? gatherItems(project, gather) : project), settings: { ...settings, orientation } })
}

/** The project that a command works on: from a file, from data or from both, with the options laid over it. */
export async function loadProject(path: string | undefined, options: DataOptions & SolveOptions): Promise<Loaded> {
  const { project: source, notices } = await loadSource(path, options)
  let project = source
  const given = options.outline === undefined ? project.outline : await outlineNamed(options.outline)
  const grid = gridAskedFor({ ...source, outline: given }, options)
  const moveTo = (outline: Outline | null) => {
    const moved = regrid(project, grid, outline)
    if (moved.lost.length && options.pins === undefined)
      notices.push(`The new grid has no place for ${describePins(moved.lost)}.`)
    project = moved.project
  }
  moveTo(given)
  const leftOut = options.largestPiece || options.trimOutline ? piecesOf(gridOfProject(project)).slice(1) : []
  if (leftOut.length) {
    notices.push(
      `Only the largest piece of the outline is filled: ${count(leftOut.flat().length, 'cell')} are left out.`,
    )
    moveTo(largestPiece(gridOfProject(project)))
  }
  if (options.pins !== undefined) {
    const { readPins } = await import('../import/pins')
    const others = options.gather ? plannedOthers(project, options.gather).flat() : []
    project = {
      ...project,
      pins: await readPins(
        await readInputFile(options.pins),
        [...new Set([...allLabels(project), ...others.map(({ label }) => label)])],
        project.settings.grid,
        project.periods.map(({ dataset }) => dataset),
      ),
    }
  }
  if (options.gather !== undefined) {
    project = gatherItems(project, options.gather || null)
    if (options.gather) notices.push(gatherNotice(project))
  }
  const itemCount = Math.max(...project.periods.map(({ dataset }) => dataset.labels.length))
  return { project: { ...project, settings: settingsWith(project.settings, options, itemCount) }, notices }
}

/** The map that `--start` asks to go on from, or null without that option. */
export function mapToStartFrom(project: Project, { start }: SolveOptions): LabelledMap | null {
  if (start === undefined) return null
  const map = labelledMapOf(currentPeriod(project))
  if (!map) throw new InputError(`${start} holds no map to start from. Solve it first.`)
  return map
}

import { hasDissimilarities } from '../model/dataset'
import { atlasOf } from '../model/derivation'
import { newProject, type PeriodData, type Project } from './project'

/** A new project for imported data. Groups colour it, and stay whole where no numbers of the user's say what belongs together. */
export function importedProject(periods: PeriodData[], title = '', source = ''): Project {
  const project = newProject(periods, title, source)
  const [{ dataset }] = periods
  if (!dataset.groups) return project
  return {
    ...project,
    style: { ...project.style, colourBy: 'group' },
    settings: { ...project.settings, keepGroups: !hasDissimilarities(dataset) || atlasOf(dataset) !== undefined },
  }
}

/** How the atlas bears on data that is to update a project: it never takes the place of the project's own dissimilarities. */
export const atlasUseFor = ({ periods }: Project): 'instead' | 'none' =>
  atlasOf(periods[0].dataset) ? 'instead' : 'none'

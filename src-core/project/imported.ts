import { hasDissimilarities } from '../model/dataset'
import { newProject, type PeriodData, type Project } from './project'

/** A new project for imported data. Groups colour it, and stay whole where nothing else says what belongs together. */
export function importedProject(periods: PeriodData[], title = '', source = ''): Project {
  const project = newProject(periods, title, source)
  const [{ dataset }] = periods
  if (!dataset.groups) return project
  return {
    ...project,
    style: { ...project.style, colourBy: 'group' },
    settings: { ...project.settings, keepGroups: !hasDissimilarities(dataset) },
  }
}

import type { GridSize } from '../model/grid'
import type { Project } from '../project/project'
import { autoGridSize } from '../schedule/auto-grid'
import { regrid } from './regrid'

/**
 * The grid that suits the project's fullest period, as the user has turned the map.
 * `proportions`, as width over height on the screen, overrides those of the data.
 */
export function autoGridOf({ periods, outline, settings }: Project, proportions?: number): GridSize {
  const { dataset } = periods.reduce((a, b) => (b.dataset.labels.length > a.dataset.labels.length ? b : a))
  const { rows, cols } = autoGridSize(dataset, outline, proportions)
  const isTurned = proportions === undefined && !outline && settings.orientation.quarterTurns % 2 === 1
  return isTurned ? { rows: cols, cols: rows } : { rows, cols }
}

export const onAutoGrid = (project: Project): Project => regrid(project, autoGridOf(project), project.outline).project

import { defineStore } from 'pinia'
import { restoreKept } from '@core/edit/gallery'
import { describePins, type Regridded } from '@core/edit/regrid'
import { regridAlong, type GridTrail } from '@core/edit/retrace'
import { sameSize, type GridSize } from '@core/model/grid'
import type { Outline } from '@core/model/outline'
import type { KeptMap } from '@core/model/run'
import type { Project } from '@core/project/project'
import { jobs } from './jobs'
import { useModelStore } from './model'
import { useProjectStore } from './project'
import { useRunStore } from './run'
import { useToastStore } from './toasts'

/** Changes of the grid and the outline. Each leaves a valid map, and going back restores the pins and the map. */
export const useGridStore = defineStore('grid', () => {
  const model = useModelStore()
  const projects = useProjectStore()
  const run = useRunStore()
  const toasts = useToastStore()

  /** Each change gives the settings a grid object of their own. So a trail comes and goes with undo and redo. */
  const trails = new WeakMap<GridSize, GridTrail>()

  function trailOf(project: Project): GridTrail | null {
    const trail = trails.get(project.settings.grid)
    return trail?.after.outline === project.outline ? trail : null
  }

  function moveTo(project: Project, size: GridSize, outline: Outline | null): Regridded {
    if (sameSize(size, project.settings.grid) && outline === project.outline) return { project, lost: [] }
    const { project: moved, lost, before } = regridAlong(trailOf(project), project, size, outline)
    const after = { ...moved, settings: { ...moved.settings, grid: { ...moved.settings.grid } } }
    trails.set(after.settings.grid, { before, after })
    return { project: after, lost }
  }

  function apply(name: string, { project, lost }: Regridded) {
    projects.edit(name, () => project)
    if (lost.length) toasts.show(`There is no room here for ${describePins(lost)}. Going back restores all.`, 'warning')
  }

  /** Makes the map valid, with the right areas, on a grid or outline that has just changed. */
  async function refit() {
    const isBarred = model.outlineFailure || model.roomError || model.conflicts.length
    if (!model.map || model.period.run || isBarred || !model.staleness.length) return
    const trail = trailOf(model.project)
    if ((await run.start(jobs.followGrid())) && trail)
      trail.after = { ...trail.after, periods: projects.committed!.periods }
  }

  function change(name: string, size: GridSize, outline: Outline | null) {
    apply(name, moveTo(model.project, size, outline))
    return refit()
  }

  const setSize = (size: GridSize) => change('change grid', size, model.outline)
  const setOutline = (outline: Outline | null, size: GridSize = model.grid) => change('change outline', size, outline)
  const restore = (kept: KeptMap) => apply('restore', restoreKept(model.project, kept, moveTo))

  /** The grid that the project last had with an outline of this kind, if the user has come straight from there. */
  const earlierSizeFor = (outline: Outline | null): GridSize | undefined =>
    trailOf(model.project)
      ?.before.filter((earlier) => earlier.outline?.kind === outline?.kind)
      .at(-1)?.settings.grid

  return { setSize, setOutline, restore, refit, earlierSizeFor }
})

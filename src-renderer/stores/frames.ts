import { suitedSettings } from '@core/check/frame-problems'
import { isCoast } from '@core/model/outline'
import type { Project } from '@core/project/project'
import type { Frame, FrameWish } from '@core/protocol/frame'
import { host } from '../host'

/** As `frameFor`, in another process, so that the window goes on while a cartogram is made. */
export function sizeFrame(project: Project, wish: FrameWish, signal?: AbortSignal): Promise<Frame> {
  const periods = project.periods.map(({ name, dataset }) => ({ name, dataset }))
  return host.call('sizeFrame', { periods, outline: project.outline, settings: project.settings, wish }, { signal })
}

/** The project without the settings that its outline or its value of a cell rules out. */
export function withSuitedSettings(project: Project): Project {
  const settings = suitedSettings(project.settings, isCoast(project.outline))
  return settings === project.settings ? project : { ...project, settings }
}

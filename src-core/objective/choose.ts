import { objectiveOf, type Settings } from '../model/settings'
import type { Outline } from '../model/outline'
import { coastal } from './coastal'
import { distance } from './distance'
import type { Objective } from './objective'
import { published } from './published'
import { readable } from './readable'

const NAMED = { readable, distance }

/** The one place where settings decide what a run minimises. */
export function chosenObjective(settings: Settings, outline: Outline | null = null): Objective {
  if (outline?.kind === 'coast') return coastal
  const isPublished = settings.preset === 'paper' || settings.stages?.some(({ kind }) => kind === 'exact')
  return isPublished ? published : NAMED[objectiveOf(settings)]
}

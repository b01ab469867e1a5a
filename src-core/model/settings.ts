import { defaultGridSize, type GridSize } from './grid'
import type { Stage } from './schedule'

export const PRESETS = ['compact', 'balanced', 'fit', 'paper'] as const
export const LINKAGES = ['average', 'single', 'complete'] as const
export const OBJECTIVES = ['readable', 'distance'] as const
export const CONNECTIVITY_FORMS = ['cut', 'box'] as const

export type Preset = (typeof PRESETS)[number]
export type Linkage = (typeof LINKAGES)[number]
/** `readable` counts what a reader sees: who touches whom, north, and whole shapes. `distance` is the paper's. */
export type Objective = (typeof OBJECTIVES)[number]
/** The paper's constraints (6a–6f), or its looser (6). */
export type ConnectivityForm = (typeof CONNECTIVITY_FORMS)[number]

/** How the user has turned the map from the way that a fresh run lays it: mirrored left to right first, then turned. */
export interface Orientation {
  mirrored: boolean
  /** Clockwise, 0 to 3. */
  quarterTurns: number
}

/** Everything, beside data, outline and pins, that decides a map. Null leaves a choice to the preset. */
export interface Settings {
  preset: Preset
  objective: Objective | null
  /** The regions of each group, at every level, form one piece. */
  keepGroups: boolean
  orientation: Orientation
  /** The final grid. */
  grid: GridSize
  linkage: Linkage
  seed: number
  /** Multiplies the work of the run. The searches grow by its root, both in number and in length. */
  effort: number
  alpha: number | null
  /** If set, the run solves the β-model. */
  beta: number | null
  /** From 0 (the shapes of `compact`) through 0.5 (`balanced`) to 1 (`fit`). */
  shapeFreedom: number | null
  /** The limit on the worst shape. */
  maxShape: number | null
  /** In seconds. The one setting that makes a result depend on the machine. */
  timeLimit: number | null
  connectivity: ConnectivityForm
  /** The whole schedule. */
  stages: Stage[] | null
  /** In a refit: from 0 (only the fit counts) to 1 (move as few cells as the areas allow). */
  stay: number
}

export const defaultSettings = (itemCount: number): Settings => ({
  preset: 'balanced',
  objective: null,
  keepGroups: false,
  orientation: { mirrored: false, quarterTurns: 0 },
  grid: defaultGridSize(itemCount),
  linkage: 'average',
  seed: 1,
  effort: 1,
  alpha: null,
  beta: null,
  shapeFreedom: null,
  maxShape: null,
  timeLimit: null,
  connectivity: 'cut',
  stages: null,
  stay: 0.5,
})

/** Why the settings can only have the paper's objective, or null if they may have either. */
export function reasonForDistance({ preset, beta, stages }: Settings): string | null {
  if (preset === 'fit' || preset === 'paper') return `the ${preset} preset`
  if (beta !== null || stages?.some(({ kind, model }) => model === 'beta' && kind !== 'seed')) return 'the β-model'
  return stages?.some(({ kind }) => kind === 'exact') ? 'an exact solve' : null
}

/** The objective that a run with these settings minimises. */
export const objectiveOf = (settings: Settings): Objective =>
  reasonForDistance(settings) ? 'distance' : (settings.objective ?? 'readable')

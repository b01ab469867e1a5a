import type { TermPrices } from './prices'

export interface ShapeLimits {
  mean: number
  /** The mean with each region counted by its weight. */
  weighted: number
  worst: number
}

/** A start that anneals slicing trees of the grid, from clusters of items down to the items. */
export interface SlicingStart {
  /** A search starts hot on the coarsest level and warm on the others; it ends cold on the finest and cool on the others. */
  temperatures: { hot: number; warm: number; cool: number; cold: number }
  /** About this many clusters make the coarsest level. */
  fewestBlocks: number
  /** A level with more blocks is searched one subtree at a time. */
  mostAtOnce: number
  /** Multiplies the work of a start. */
  work: { few: number; many: number; manyFrom: number }
  /** Where no term knows north well enough, a layout is turned afterwards. */
  turnsNorthUp: boolean
}

export interface Annealing {
  /** In typical costs of moving a cell. */
  hot: number
  cold: number
  /** Whether a cell costs as much to move in every region, as along a coast. Otherwise a large region's cost less. */
  isEven: boolean
  /** Few items get as many sweeps as fit into the same time, up to a most. `inAll` is items summed over sweeps. */
  sweeps: { inAll: number; most: number; upTo: number }
  /** From this many items on, one map is annealed in tiles, and not several maps side by side. */
  tilesFrom: number
}

/** What a run minimises, and how it searches. It is plain data, and each search is handed it with its problem. */
export interface Objective {
  /** A term that is not named here has no part in the objective. */
  terms: Partial<TermPrices>
  /** Null where shapes are free whatever the preset. */
  shapeLimits: Record<'compact' | 'balanced', ShapeLimits> | null
  /** Whether each region must be near its share, beside the limit on the area error as a whole. */
  limitsEachArea: boolean
  /** A cartogram is drawn once, and the annealing does the rest. */
  start: SlicingStart | 'cartogram'
  annealing: Annealing
  /** What a guided repair frees: the cells round a fault that a term reports, or the paper's holes and some corners. */
  destroy: 'faults' | 'corners'
}

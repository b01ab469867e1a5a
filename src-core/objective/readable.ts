import type { Objective } from './objective'
import { DEMANDS } from './prices'

/** What a reader sees: who touches whom, where the large regions lie, north, and whole shapes. */
export const readable = {
  terms: {
    ...DEMANDS,
    distances: {
      isWeighted: true,
      isRatio: true,
      mostExact: 64,
      estimatesTrials: true,
      mostGain: { cells: 0.07, boxes: 0.03 },
    },
    neighbours: { loss: 0.198, gap: 0.16, isPerItem: false },
    strangeBorders: { price: 0.52 },
    north: { price: 1.45, isHint: false },
    meanShape: { price: 0.005, surcharge: 0.00035 },
    sprawl: { price: 0.15 },
    worstShape: { price: { cells: 3, boxes: 0.17 }, hardening: 10 },
    looseness: { price: 0.13 },
    worstLooseness: { price: 2 },
    necks: { price: 0.06 },
    corners: { price: 0.0045 },
    groupBorders: { price: 0.05 },
    stay: { price: 1.2 },
  },
  shapeLimits: {
    compact: { mean: 1.12, weighted: 1.12, worst: 1.45 },
    balanced: { mean: 1.25, weighted: 1.22, worst: 1.6 },
  },
  limitsEachArea: true,
  // These costs are mostly local, so subtrees serve well.
  start: {
    temperatures: { hot: 0.2, warm: 0.028, cool: 0.011, cold: 0.005 },
    fewestBlocks: 18,
    mostAtOnce: 120,
    work: { few: 1, many: 1, manyFrom: 60 },
    turnsNorthUp: false,
  },
  // Borders make the costs rough, so cells need more heat to move than for distances alone.
  annealing: { hot: 0.085, cold: 0.01, isEven: false, sweeps: { inAll: 64_000, most: 4000, upTo: 0 }, tilesFrom: 150 },
  destroy: 'faults',
} satisfies Objective

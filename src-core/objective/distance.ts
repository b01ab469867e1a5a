import type { Objective } from './objective'
import { DEMANDS } from './prices'

/** Every pair counts alike here, so the searches see them all for as long as that can be afforded. */
const MOST_FOR_ALL_PAIRS = 400

/** The distance error, with small costs for shapes and corners. */
export const distance = {
  terms: {
    ...DEMANDS,
    distances: {
      isWeighted: false,
      isRatio: true,
      mostExact: MOST_FOR_ALL_PAIRS,
      estimatesTrials: false,
      mostGain: { cells: 0.14, boxes: 0.06 },
    },
    north: { price: 0.05, isHint: true },
    meanShape: { price: 0.007, surcharge: 0.002 },
    sprawl: { price: 0.016 },
    worstShape: { price: { cells: 0.6, boxes: 0.6 }, hardening: 1 },
    corners: { price: 0.003 },
    groupBorders: { price: 0.05 },
    stay: { price: 0.25 },
  },
  shapeLimits: {
    compact: { mean: 1.12, weighted: Infinity, worst: 1.7 },
    balanced: { mean: 1.25, weighted: Infinity, worst: 2.2 },
  },
  limitsEachArea: true,
  start: {
    temperatures: { hot: 0.1, warm: 0.02, cool: 0.006, cold: 0.003 },
    fewestBlocks: 24,
    mostAtOnce: MOST_FOR_ALL_PAIRS,
    work: { few: 4, many: 1.5, manyFrom: 60 },
    turnsNorthUp: true,
  },
  // This cost is smooth, so more sweeps still pay.
  annealing: {
    hot: 0.035,
    cold: 0.003,
    isEven: false,
    sweeps: { inAll: 180_000, most: 12_000, upTo: MOST_FOR_ALL_PAIRS },
    tilesFrom: MOST_FOR_ALL_PAIRS + 1,
  },
  destroy: 'corners',
} satisfies Objective

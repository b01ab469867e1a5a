import type { Objective } from './objective'
import { DEMANDS } from './prices'

/** A map with coasts: each region lies on its land in a cartogram, keeps its true borders, and makes no others. */
export const coastal = {
  terms: {
    ...DEMANDS,
    homeland: { price: 1.5 },
    neighbours: { loss: 8, gap: 8, isPerItem: true },
    landBorders: { neighbour: 0.15, stranger: 1.3, overseas: 3 },
    shore: { side: 0.3, corner: 0, lake: 3 },
    corners: { price: 0.35 },
    necks: { price: 0.06 },
    sprawl: { price: 0.15 },
    worstShape: { price: { cells: 3, boxes: 0 }, hardening: 1 },
    stay: { price: 3 },
  },
  // Chile is long, and so is its region.
  shapeLimits: {
    compact: { mean: Infinity, weighted: 1.25, worst: Infinity },
    balanced: { mean: Infinity, weighted: 1.35, worst: Infinity },
  },
  limitsEachArea: true,
  start: 'cartogram',
  annealing: {
    hot: 0.9,
    cold: 0.06,
    isEven: true,
    sweeps: { inAll: 64_000, most: 4000, upTo: 0 },
    tilesFrom: Infinity,
  },
  destroy: 'faults',
} satisfies Objective

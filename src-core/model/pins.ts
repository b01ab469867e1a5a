import type { Cell } from './grid'

export const PIN_KINDS = ['lock', 'seed', 'frozen', 'place'] as const

/**
 * - seed: the region starts here, and may drift;
 * - lock: the cell belongs to the item in every result;
 * - frozen: a lock, and the item has no cells but its locked and frozen ones;
 * - place: the cell belongs to the item, and the region's body lies round it. An item has one place at most.
 */
export type PinKind = (typeof PIN_KINDS)[number]

/** Pins name items by label, so that they outlive changes to the dataset. Cells are those of the final grid. */
export interface Pin extends Cell {
  label: string
  kind: PinKind
}

import type { Projection } from '@core/picture/marks'
import type { MapView } from '@core/picture/part'
import { measureIn } from './fonts'

/** In pixels. */
export const LETTERS = { smallest: 9, largest: 24 }

/** Thin where regions are small, so that the borders do not eat them. */
const borderFor = (usualSide: number): number => (usualSide > 70 ? 2 : usualSide > 16 ? 1 : 0.4)

export const projectionAt = (cell: number): Projection => ({ cell, at: (x, y) => [x * cell, y * cell] })

/** How a map is drawn on the screen, from its top left corner, with cells of `cell` pixels. */
export const screenView = (cell: number, cellsPerRegion: number, font: string | null): MapView => ({
  ...LETTERS,
  ...projectionAt(cell),
  measure: measureIn(font),
  border: borderFor(cell * Math.sqrt(cellsPerRegion)),
  numbered: false,
  gridLines: false,
  pins: 'none',
  misfits: null,
})

// What the editor draws over a map: selections, warnings and the pointer's own marks.
import { ALARM } from '@core/picture/misfit-marks'
import type { Ring } from '@core/scene/rings'
import { pathOf } from './paths'
import { crosses, DARK, fill, LIGHT, rimmed, type Pen } from './pen'
import { toScreen, type Viewport } from './viewport'

export function drawPointedAt(pen: Pen, rings: Ring[], view: Viewport): void {
  const path = pathOf(rings, view)
  fill(pen, path, LIGHT, 0.12)
  rimmed(pen, path, DARK, 1)
}

export const drawSelected = (pen: Pen, rings: Ring[], view: Viewport): void =>
  rimmed(pen, pathOf(rings, view, 3), DARK, 3)

/** A region that is not box-connected. Its colour still shows, to tell whose it is. */
export const drawBroken = (pen: Pen, rings: Ring[], view: Viewport): void =>
  rimmed(pen, pathOf(rings, view, 3), ALARM, 3, [7, 4])

/** Cells that bar a run. */
export function drawAtFault(pen: Pen, rings: Ring[], view: Viewport): void {
  const path = pathOf(rings, view, 2)
  fill(pen, path, LIGHT, 0.5)
  fill(pen, path, crosses(pen, ALARM))
  rimmed(pen, path, ALARM, 2)
}

/** The area to re-optimise stays bright, and the rest of the grid is veiled. */
export function drawArea(pen: Pen, rings: Ring[], whole: Ring, view: Viewport, veil: string): void {
  fill(pen, pathOf([whole, ...rings], view), veil, 0.6)
  rimmed(pen, pathOf(rings, view, 2), DARK, 2, [5, 4])
}

/** One of the selected item's true nearest. */
export const drawNear = (pen: Pen, rings: Ring[], view: Viewport): void =>
  rimmed(pen, pathOf(rings, view), DARK, 1, [4, 3])

/** A region in the user's hand, moved by this many cells. */
export function drawCarried(
  pen: Pen,
  rings: Ring[],
  colour: string,
  by: { x: number; y: number },
  view: Viewport,
): void {
  const path = pathOf(rings, { ...view, ...toScreen(view, by) })
  fill(pen, path, colour, 0.75)
  rimmed(pen, path, DARK, 1, [4, 3])
}

export function drawBrush(pen: Pen, ring: Ring, colour: string | null, view: Viewport): void {
  const path = pathOf([ring], view)
  if (colour) fill(pen, path, colour, 0.7)
  rimmed(pen, path, DARK, 1)
}

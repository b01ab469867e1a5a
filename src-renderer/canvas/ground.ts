// The empty grid, where no region lies.
import type { GridSize } from '@core/model/grid'
import type { Ring } from '@core/scene/rings'
import type { Scene } from '@core/scene/scene'
import { pathOf, ringOfGrid, snapping } from './paths'
import { fill, stroke, type Pen } from './pen'
import type { Size, Viewport } from './viewport'

/** How many pixels wide a cell must be for its sides to show. */
const LINES_FROM = 5

/** The lines between the cells in view, within an outline. */
function drawGridLines(
  pen: Pen,
  within: Ring[],
  { rows, cols }: GridSize,
  view: Viewport,
  { width, height }: Size,
  colour: string,
): void {
  if (view.scale < LINES_FROM) return
  const snap = snapping(1)
  const linesOf = (start: number, count: number, room: number) =>
    Array.from({ length: count + 1 }, (_, line) => snap(start + line * view.scale) - 0.5).filter(
      (at) => at >= 0 && at <= room,
    )
  pen.save()
  pen.clip(pathOf(within, view), 'evenodd')
  pen.fillStyle = colour
  for (const x of linesOf(view.left, cols, width)) pen.fillRect(x, 0, 1, height)
  for (const y of linesOf(view.top, rows, height)) pen.fillRect(0, y, width, 1)
  pen.restore()
}

/** With `showsOutside`, the cells beyond the outline too, for the tools that can reach them. */
export function drawGround(
  pen: Pen,
  scene: Scene,
  view: Viewport,
  size: Size,
  { surface, lines, edge }: Record<'surface' | 'lines' | 'edge', string>,
  showsOutside: boolean,
): void {
  if (showsOutside) {
    drawGridLines(pen, [ringOfGrid(scene)], scene, view, size, lines)
    stroke(pen, pathOf([ringOfGrid(scene)], view), edge, 1, [4, 4])
  }
  const { rings } = scene.vacant
  if (!rings.length) return
  fill(pen, pathOf(rings, view), surface)
  drawGridLines(pen, rings, scene, view, size, lines)
  stroke(pen, pathOf(rings, view), edge, 1)
}

// A map is laid out upright, but a message must name its grid and its cells as the user sees them.
import { moveCell, transformsOf, turnedSize } from '@core/edit/transform'
import { cellAt, type Cell, type GridSize } from '@core/model/grid'
import type { Problem } from './problem'

export const seenGrid = ({ grid, orientation }: Problem): GridSize =>
  transformsOf(orientation).reduce<GridSize>(turnedSize, grid)

export function seenCell({ grid, orientation }: Problem, index: number): Cell {
  let [cell, size]: [Cell, GridSize] = [cellAt(grid, index), grid]
  for (const transform of transformsOf(orientation))
    [cell, size] = [moveCell(cell, size, transform), turnedSize(size, transform)]
  return cell
}

import { cellCounts, OUTSIDE, type CellMap } from '@core/model/map'
import type { Problem } from '../problem/problem'

/**
 * A draft in which each item that has no cell in `draft` gets its home in the guide; with no draft, all do. Pinned items
 * lie on top, and otherwise small ones, so that a crowded place hides none for good.
 */
export function withHomelands({ n, grid, coast, locked, seeds }: Problem, draft?: CellMap): CellMap {
  const { homes } = coast!
  const cells = draft?.cells.slice() ?? new Int16Array(grid.inside.length).fill(OUTSIDE)
  const counts = cellCounts({ ...grid, cells }, n)
  const pinned = new Set([...locked, ...seeds])
  const items = [...homes.keys()]
    .filter((item) => !counts[item])
    .sort((a, b) => Number(pinned.has(a)) - Number(pinned.has(b)) || homes[b].length - homes[a].length)
  for (const item of items) for (const cell of homes[item]) cells[cell] = item
  return { rows: grid.rows, cols: grid.cols, cells }
}

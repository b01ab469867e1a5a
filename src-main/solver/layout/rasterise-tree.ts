import { isBoxConnected } from '@core/measure/connectivity'
import type { Grid } from '@core/model/grid'
import type { Slicing } from './slicing'

/** The first `count` cells along an axis, and the rest; both ascending. The line that is cut starts at one end or the other. */
function split(cells: Int32Array, { rows, cols }: Grid, count: number, axis: number, fromEnd: boolean): Int32Array[] {
  const inLine = new Int32Array(axis ? rows : cols)
  for (let at = 0; at < cells.length; at++) inLine[axis ? (cells[at] / cols) | 0 : cells[at] % cols]++
  let cutLine = 0
  let rest = count
  while (cutLine < inLine.length - 1 && rest >= inLine[cutLine]) rest -= inLine[cutLine++]
  const first = fromEnd ? inLine[cutLine] - rest : 0
  const [before, after] = [new Int32Array(count), new Int32Array(cells.length - count)]
  for (let at = 0, along = 0, taken = 0; at < cells.length; at++) {
    const line = axis ? (cells[at] / cols) | 0 : cells[at] % cols
    const isBefore = line === cutLine ? along >= first && along < first + rest : line < cutLine
    if (line === cutLine) along++
    if (isBefore) before[taken++] = cells[at]
    else after[at - taken] = cells[at]
  }
  return [before, after]
}

/**
 * Shares the cells inside `grid` among a tree's items, each getting exactly its count. A cut that falls within a line
 * has a step. Where no way of placing that step keeps both sides in one piece, a thin region comes out broken.
 */
export function rasteriseTree(slicing: Slicing, counts: ArrayLike<number>, grid: Grid, owners: Int16Array): void {
  const needs = new Map<Slicing, number>()
  const need = (part: Slicing): number => {
    if (!needs.has(part))
      needs.set(part, typeof part === 'number' ? counts[part] : need(part.before) + need(part.after))
    return needs.get(part)!
  }
  const share = (part: Slicing, cells: Int32Array): void => {
    if (typeof part === 'number') return cells.forEach((cell) => (owners[cell] = part))
    const cut = (way: number) =>
      split(cells, grid, Math.min(cells.length, need(part.before)), part.axis ^ (way >> 1), way % 2 === 1)
    const areWhole = (sides: Int32Array[]) => sides.every((side) => isBoxConnected(side, grid.cols))
    let sides = cut(0)
    if (!areWhole(sides) && isBoxConnected(cells, grid.cols)) sides = [1, 2, 3].map(cut).find(areWhole) ?? sides
    share(part.before, sides[0])
    share(part.after, sides[1])
  }
  share(
    slicing,
    Int32Array.from(grid.inside.keys()).filter((cell) => grid.inside[cell]),
  )
}

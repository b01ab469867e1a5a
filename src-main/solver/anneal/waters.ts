import { OUTSIDE, type CellMap } from '@core/model/map'

/**
 * The cells whose nearest land belongs to none of `items`. A search of those items leaves them alone, so that searches of
 * the others can move their own coasts at the same time.
 */
export function nearerToOthers({ cols, cells }: CellMap, itemCount: number, items: number[]): Int32Array {
  const nearest = cells.slice()
  const queue = new Int32Array(cells.length)
  let length = 0
  const reach = (cell: number, item: number) => {
    if (nearest[cell] !== OUTSIDE) return
    nearest[cell] = item
    queue[length++] = cell
  }
  for (let cell = 0; cell < cells.length; cell++) if (cells[cell] >= 0) queue[length++] = cell
  const isOwn = new Uint8Array(itemCount)
  for (const item of items) isOwn[item] = 1
  // The answer takes the place of the queue's spent part.
  let found = 0
  for (let at = 0; at < length; at++) {
    const cell = queue[at]
    const item = nearest[cell]
    if (cell >= cols) reach(cell - cols, item)
    if (cell % cols > 0) reach(cell - 1, item)
    if (cell % cols < cols - 1) reach(cell + 1, item)
    if (cell + cols < cells.length) reach(cell + cols, item)
    if (!isOwn[item]) queue[found++] = cell
  }
  return queue.subarray(0, found)
}

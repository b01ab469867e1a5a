// A peer draws a convex polygon for each item, as [x, y] points in cells, with y running down.
import { VACANT } from '@core/model/map'

export const rectangle = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
]

/** Each cell goes to the polygon that holds its centre. On a coarse grid, a small item may get none. */
export function rasterise(polygons, { rows, cols }) {
  const cells = new Int16Array(rows * cols).fill(VACANT)
  polygons.forEach((polygon = [], item) => {
    const heights = polygon.map(([, y]) => y)
    const end = Math.min(rows, Math.max(...heights))
    for (let row = Math.max(0, Math.floor(Math.min(...heights))); row < end; row++) {
      const crossings = polygon.flatMap(([x, y], at) => {
        const [nextX, nextY] = polygon[(at + 1) % polygon.length]
        if (y <= row + 0.5 === nextY <= row + 0.5) return []
        return Math.round(x + ((row + 0.5 - y) / (nextY - y)) * (nextX - x))
      })
      if (crossings.length) cells.fill(item, row * cols + Math.min(...crossings), row * cols + Math.max(...crossings))
    }
  })
  return { rows, cols, cells }
}

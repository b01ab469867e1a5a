import { rowRuns } from './linkage'

/** The area between the line x = 0 and the right side of the convex hull of some points, given from the top down. */
function areaToRightSide(points: { x: number; y: number }[]): number {
  const hull: typeof points = []
  for (const next of points) {
    while (hull.length > 1) {
      const [before, last] = [hull[hull.length - 2], hull[hull.length - 1]]
      if ((last.x - before.x) * (next.y - before.y) > (next.x - before.x) * (last.y - before.y)) break
      hull.pop()
    }
    hull.push(next)
  }
  return hull.reduce((area, { x, y }, at) => (at ? area + ((x + hull[at - 1].x) * (y - hull[at - 1].y)) / 2 : 0), 0)
}

/** A region's area over that of its convex hull, so 1 for a rectangle; NaN if it is empty. Its cells are ascending. */
export function convexityOf(region: number[], cols: number): number {
  const runs = rowRuns(region, cols)
  // For each line between rows that the region meets, how far it reaches on that line. The left side is mirrored.
  const sides = [(at: number) => -runs[at + 1], (at: number) => runs[at + 2] + 1].map((reachOf) => {
    const points: { x: number; y: number }[] = []
    for (let at = 0; at < runs.length; at += 3)
      for (let y = runs[at]; y <= runs[at] + 1; y++) {
        const known = points.at(-1)?.y === y ? points.at(-1) : points.at(-2)?.y === y ? points.at(-2) : null
        if (known) known.x = Math.max(known.x, reachOf(at))
        else points.push({ x: reachOf(at), y })
      }
    return areaToRightSide(points)
  })
  return region.length / (sides[0] + sides[1])
}

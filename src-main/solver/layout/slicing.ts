import type { Points } from '../problem/mds'

/** A slicing tree as plain nested data: a block, or a cut along an axis with what lies before and after it. */
export type Slicing = number | { axis: number; before: Slicing; after: Slicing }

export const blocksIn = (slicing: Slicing): number[] => toList(slicing).filter((entry) => entry >= 0)

/** The same tree with whatever `replace` gives in place of each block. */
export const withBlocksReplaced = (slicing: Slicing, replace: (block: number) => Slicing): Slicing =>
  typeof slicing === 'number'
    ? replace(slicing)
    : {
        axis: slicing.axis,
        before: withBlocksReplaced(slicing.before, replace),
        after: withBlocksReplaced(slicing.after, replace),
      }

/** In the form that tree.kernel.ts reads. */
export function toList(slicing: Slicing, list: number[] = []): number[] {
  list.push(typeof slicing === 'number' ? slicing : -1 - slicing.axis)
  return typeof slicing === 'number' ? list : toList(slicing.after, toList(slicing.before, list))
}

export function fromList(list: ArrayLike<number>): Slicing {
  let position = 0
  const read = (): Slicing => {
    const entry = list[position++]
    return entry >= 0 ? entry : { axis: -1 - entry, before: read(), after: read() }
  }
  return read()
}

/** The blocks to slice: where each should lie, its area, and the groups that hold it, outermost first. */
export interface Unsliced {
  points: Points
  areas: ArrayLike<number>
  groupPaths: number[][]
}

/**
 * A tree that keeps the points' order: it cuts across the longer side, as near to the middle of the area as it can.
 * No cut passes through a group until that group is alone in its rectangle.
 */
export function sliceByPoints({ points, areas, groupPaths }: Unsliced, width: number, height: number): Slicing {
  const areaOf = (blocks: number[]) => blocks.reduce((sum, block) => sum + areas[block], 0)
  const bundled = (blocks: number[], level: number) => {
    const byGroup = new Map<number, number[]>()
    for (const block of blocks) {
      const key = groupPaths[block][level] ?? -1 - block
      if (!byGroup.get(key)?.push(block)) byGroup.set(key, [block])
    }
    return [...byGroup.values()].map((members) => {
      const area = areaOf(members)
      const mean = (along: Float64Array) => members.reduce((sum, block) => sum + areas[block] * along[block], 0) / area
      return { members, area, centre: [mean(points.x), mean(points.y)] }
    })
  }
  const slice = (bundles: ReturnType<typeof bundled>, level: number, sides: number[]): Slicing => {
    if (bundles.length === 1) {
      const [{ members }] = bundles
      return members.length === 1 ? members[0] : slice(bundled(members, level + 1), level + 1, sides)
    }
    const axis = sides[0] >= sides[1] ? 0 : 1
    const sorted = [...bundles].sort((a, b) => a.centre[axis] - b.centre[axis])
    const total = sorted.reduce((sum, { area }) => sum + area, 0)
    let [count, area] = [1, sorted[0].area]
    while (count < sorted.length - 1 && area + sorted[count].area / 2 < total / 2) area += sorted[count++].area
    const narrowed = (share: number) => sides.map((side, along) => (along === axis ? side * share : side))
    return {
      axis,
      before: slice(sorted.slice(0, count), level, narrowed(area / total)),
      after: slice(sorted.slice(count), level, narrowed(1 - area / total)),
    }
  }
  return slice(bundled([...groupPaths.keys()], 0), 0, [width, height])
}

import { extentOf, signedAreaOf, type Extent, type FlatRing } from '../model/scan'

/** By item: its rings in a plane with y pointing down. Shells have a positive area, and holes a negative one. */
export type Land = FlatRing[][]

export const areaOf = (rings: FlatRing[]): number => rings.reduce((sum, ring) => sum + signedAreaOf(ring), 0)

/** The longer of the two gaps between two rectangles, across and down; 0 or less if they meet. */
export const gapBetween = (a: Extent, b: Extent): number =>
  Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom)

/** Scales the land in place, and puts its middle at the given point. */
export function placeLand(land: Land, scale: number, middleX: number, middleY: number): void {
  const rings = land.flat()
  const { left, top, right, bottom } = extentOf(rings)
  for (const ring of rings)
    for (let at = 0; at < ring.length; at += 2) {
      ring[at] = middleX + scale * (ring[at] - (left + right) / 2)
      ring[at + 1] = middleY + scale * (ring[at + 1] - (top + bottom) / 2)
    }
}

/** The ring, with points added so that no edge is longer than `most`. */
export function densified(ring: FlatRing, most: number): FlatRing {
  const points: number[] = []
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    const across = ring[at] - ring[before]
    const down = ring[at + 1] - ring[before + 1]
    const steps = Math.ceil(Math.max(Math.abs(across), Math.abs(down)) / most)
    for (let left = steps - 1; left >= 0; left--)
      points.push(ring[at] - (across * left) / steps, ring[at + 1] - (down * left) / steps)
  }
  return points.length > ring.length ? Float64Array.from(points) : ring
}

/** Sorts things into sets that are joined by links. Gives each one's set, named by its first member. */
export function joinedSets(count: number, links: Iterable<readonly [number, number]>): number[] {
  const parents = [...Array(count).keys()]
  const rootOf = (member: number): number => {
    while (parents[member] !== member) member = parents[member] = parents[parents[member]]
    return member
  }
  for (const [a, b] of links) {
    const [one, other] = [rootOf(a), rootOf(b)]
    parents[Math.max(one, other)] = Math.min(one, other)
  }
  return parents.map((_, member) => rootOf(member))
}

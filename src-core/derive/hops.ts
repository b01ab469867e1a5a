/** Each entry's neighbours, once each. Links hold both ways. */
export function neighbourLists(size: number, links: Iterable<readonly [number, number]>): Int32Array[] {
  const lists = Array.from({ length: size }, (): number[] => [])
  for (const [a, b] of links) {
    if (a === b) continue
    lists[a].push(b)
    lists[b].push(a)
  }
  return lists.map((list) =>
    Int32Array.from(list)
      .sort()
      .filter((other, at, all) => other !== all[at - 1]),
  )
}

/** Gives the hops from one entry to all, with −1 where no path leads. Each call overwrites the list of the last. */
export function hopCounter(neighbours: Int32Array[]): (start: number) => Int32Array {
  const size = neighbours.length
  const words = Math.ceil(size / 32)
  // An entry with many neighbours has them as a set of bits too, which finds the unseen ones 32 at a time.
  const sets = neighbours.map((others) => {
    if (others.length <= words) return null
    const bits = new Int32Array(words)
    for (const other of others) bits[other >> 5] |= 1 << (other & 31)
    return bits
  })
  const [hops, queue, seen] = [new Int32Array(size), new Int32Array(size), new Int32Array(words)]
  let length = 0
  const reach = (entry: number, count: number) => {
    seen[entry >> 5] |= 1 << (entry & 31)
    hops[entry] = count
    queue[length++] = entry
  }
  return (start) => {
    hops.fill(-1)
    seen.fill(0)
    length = 0
    reach(start, 0)
    for (let next = 0; next < length && length < size; next++) {
      const entry = queue[next]
      const others = neighbours[entry]
      const bits = sets[entry]
      if (!bits) {
        for (let at = 0; at < others.length; at++) if (hops[others[at]] < 0) reach(others[at], hops[entry] + 1)
        continue
      }
      for (let word = 0; word < words; word++)
        for (let fresh = bits[word] & ~seen[word]; fresh; fresh &= fresh - 1)
          reach(32 * word + 31 - Math.clz32(fresh & -fresh), hops[entry] + 1)
    }
    return hops
  }
}

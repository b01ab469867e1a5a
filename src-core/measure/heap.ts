/** A binary heap of numbers. `pop` gives the one that comes before all others. */
export class Heap {
  private readonly entries: number[] = []

  constructor(private readonly comesBefore: (a: number, b: number) => boolean) {}

  get size(): number {
    return this.entries.length
  }

  get first(): number {
    return this.entries[0]
  }

  push(entry: number): void {
    const { entries } = this
    let at = entries.length
    for (; at > 0 && this.comesBefore(entry, entries[(at - 1) >> 1]); at = (at - 1) >> 1)
      entries[at] = entries[(at - 1) >> 1]
    entries[at] = entry
  }

  pop(): number {
    const { entries, first } = this
    const last = entries.pop()!
    if (!entries.length) return first
    let at = 0
    for (let child = 1; child < entries.length; at = child, child = 2 * at + 1) {
      if (child + 1 < entries.length && this.comesBefore(entries[child + 1], entries[child])) child++
      if (!this.comesBefore(entries[child], last)) break
      entries[at] = entries[child]
    }
    entries[at] = last
    return first
  }
}

/** sfc32: integer arithmetic only, so a seed gives the same stream in every runtime. */
export class Random {
  private readonly state = new Int32Array([0x243f6a88, 0x13198a2e, 0x03707344, 1])

  /** Any list of integers names a stream, such as the run's seed, the stage and the start. */
  constructor(...keys: number[]) {
    for (const key of keys) {
      this.state[0] ^= key
      this.state[1] ^= Math.floor(key / 2 ** 32)
      for (let round = 0; round < 12; round++) this.next()
    }
  }

  /** In [0, 1). */
  next(): number {
    const { state } = this
    const result = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result
    return (result >>> 0) / 4294967296
  }

  /** A whole number in [0, limit). */
  below(limit: number): number {
    return (this.next() * limit) | 0
  }

  /** How much worse a move may be and still pass the Metropolis test. */
  allowance(temperature: number): number {
    return -temperature * Math.log(1 - this.next())
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const moved = list[last]
      list[last] = list[other]
      list[other] = moved
    }
    return list
  }
}

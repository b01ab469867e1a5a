const ALLOWANCES = 1024

/** Weyl's sequence, mixed by one wide multiplication. A seed gives the same stream in every runtime. */
export class Random {
  private state: u64
  /** Quantiles of the exponential distribution. */
  private allowances: StaticArray<f32> = new StaticArray<f32>(ALLOWANCES)

  constructor(seed: i32) {
    this.state = u64(seed) * 0xd1342543de82ef95
    for (let at = 0; at < ALLOWANCES; at++) this.allowances[at] = -Mathf.log((f32(at) + 0.5) / f32(ALLOWANCES))
  }

  @inline bits(): u32 {
    const state = (this.state += 0x9e3779b97f4a7c15)
    return u32(((state ^ (state >> 32)) * 0xd6e8feb86659fd93) >> 32)
  }

  /** In [0, 1). */
  @inline next(): f32 {
    return f32(i32(this.bits() >> 8)) * f32(1.0 / 16777216)
  }

  /** A whole number in [0, limit). */
  @inline below(limit: i32): i32 {
    return i32((u64(this.bits()) * u64(limit)) >> 32)
  }

  /** How much worse a move may be and still pass the Metropolis test. */
  @inline allowance(temperature: f32): f32 {
    return temperature * this.allowances[this.below(ALLOWANCES)]
  }
}

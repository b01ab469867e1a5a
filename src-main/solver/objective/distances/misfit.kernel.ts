import { floatsArgument, integerArgument } from '../../kernel/arguments.kernel'
import { sumOfLanes, vectorAt } from '../../kernel/vectors.kernel'

/** Each halves the range in which κ may lie. */
const BISECTIONS = 20

/**
 * Σ weight · (|d − κδ| − reward · d) / scale over a table of pairs, with κ, the reward and the scale fixed between
 * refits. With the reward equal to the error and the scale to Σ weight · d, it changes as that ratio does, to first order.
 */
export class Misfit {
  /** The length of a row, a whole number of vectors. */
  stride: i32 = integerArgument('stride')
  /** δ has a greatest value of 1, so that single precision holds any unit. A pair that does not count has no weight. */
  private deltas: StaticArray<f32> = floatsArgument('deltas')
  private weights: StaticArray<f32> = floatsArgument('weights')
  private rewardsDistance: bool = integerArgument('isRatio') !== 0
  kappa: f32 = 0
  reward: f32 = 0
  scale: f32 = 1
  error: f32 = 0

  /** The cost of one row with the distances from distances[first] on, each pair counting by `shares`. */
  ofRow(row: i32, distances: StaticArray<f32>, first: i32, shares: StaticArray<f32>): f32 {
    let total = f32x4.splat(0)
    for (let other = 0, at = row * this.stride; other < this.stride; other += 4) {
      const distance = vectorAt(distances, first + other)
      const miss = f32x4.abs(f32x4.sub(distance, f32x4.mul(f32x4.splat(this.kappa), vectorAt(this.deltas, at + other))))
      const weight = f32x4.mul(vectorAt(this.weights, at + other), vectorAt(shares, other))
      total = f32x4.add(total, f32x4.mul(weight, f32x4.sub(miss, f32x4.mul(f32x4.splat(this.reward), distance))))
    }
    return sumOfLanes(total) / this.scale
  }

  /** The change if one row of the table of distances became that from next[first] on. */
  rowChange(row: i32, table: StaticArray<f32>, next: StaticArray<f32>, first: i32, shares: StaticArray<f32>): f32 {
    const kappa = f32x4.splat(this.kappa)
    const reward = f32x4.splat(this.reward)
    const deltas = this.deltas
    const weights = this.weights
    let total = f32x4.splat(0)
    for (let other = 0, end = this.stride, at = row * end; other < end; other += 4) {
      const wanted = f32x4.mul(kappa, vectorAt(deltas, at + other))
      const before = vectorAt(table, at + other)
      const after = vectorAt(next, first + other)
      const misses = f32x4.sub(f32x4.abs(f32x4.sub(after, wanted)), f32x4.abs(f32x4.sub(before, wanted)))
      const weight = f32x4.mul(vectorAt(weights, at + other), vectorAt(shares, other))
      total = f32x4.add(total, f32x4.mul(weight, f32x4.sub(misses, f32x4.mul(reward, f32x4.sub(after, before)))))
    }
    return sumOfLanes(total) / this.scale
  }

  /** Fits κ, the weighted median of d / δ, to a square table of distances, in which each pair comes twice. */
  refit(distances: StaticArray<f32>): void {
    const totalDistance = this.weightedSum(distances)
    const totalDelta = this.weightedSum(this.deltas)
    let low: f32 = 0
    let high: f32 = totalDelta > 0 ? (2 * totalDistance) / totalDelta : 0
    for (let step = 0; step < BISECTIONS; step++) {
      this.kappa = (low + high) / 2
      if (this.deltaBeyond(distances) * 2 > totalDelta) low = this.kappa
      else high = this.kappa
    }
    this.reward = 0
    this.scale = totalDistance > 0 ? totalDistance / 2 : 1
    let misfit = f32x4.splat(0)
    for (let at = 0; at < this.weights.length; at += 4) {
      const miss = f32x4.sub(vectorAt(distances, at), f32x4.mul(f32x4.splat(this.kappa), vectorAt(this.deltas, at)))
      misfit = f32x4.add(misfit, f32x4.mul(vectorAt(this.weights, at), f32x4.abs(miss)))
    }
    this.error = sumOfLanes(misfit) / this.scale / 2
    if (this.rewardsDistance) this.reward = this.error
  }

  private weightedSum(values: StaticArray<f32>): f32 {
    let total = f32x4.splat(0)
    for (let at = 0; at < this.weights.length; at += 4)
      total = f32x4.add(total, f32x4.mul(vectorAt(this.weights, at), vectorAt(values, at)))
    return sumOfLanes(total)
  }

  /** Σ weight · δ over the pairs that are further apart than κδ. */
  private deltaBeyond(distances: StaticArray<f32>): f32 {
    let total = f32x4.splat(0)
    for (let at = 0; at < this.weights.length; at += 4) {
      const delta = vectorAt(this.deltas, at)
      const isBeyond = f32x4.gt(vectorAt(distances, at), f32x4.mul(f32x4.splat(this.kappa), delta))
      total = f32x4.add(total, v128.and(isBeyond, f32x4.mul(vectorAt(this.weights, at), delta)))
    }
    return sumOfLanes(total)
  }
}

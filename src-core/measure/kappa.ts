// κ is a weighted median of d / δ over all pairs, of which there may be 12.5 million. To keep few of them, a sample
// first gives a bracket that should hold κ. For a pair outside the bracket the sign of d − κδ is already known, so it
// goes into two sums. Only the pairs inside are kept. If κ turns out to lie outside, the bracket is widened.
import type { DistanceRows } from './linkage'
import { valueAtWeight } from './weighted-rank'

export interface DistanceFit {
  kappa: number
  /** Σ |d − κδ| over ordered pairs. */
  objective: number
  /** Σ d over the same pairs. */
  totalDistance: number
  distanceError: number
}

/** The pairs to fit. One that is NaN or negative in either its distance or its dissimilarity is left out. */
export interface Pairs {
  itemCount: number
  distances: DistanceRows
  dissimilarity: ArrayLike<number>
  /** How far apart the rows of `dissimilarity` are. */
  stride: number
}

/** Up to this many, keeping every pair is quicker than sampling. */
const FEW_PAIRS = 4000
/** Half of the bracket's width, in standard errors of the sample's median. Wider keeps more pairs, and misses less. */
const STANDARD_ERRORS = 4

type Bracket = [low: number, high: number]
/** The upper end is finite, so that its product with a δ of 0 is 0. */
const EVERY_RATIO: Bracket = [0, Number.MAX_VALUE]

const enlarged = (values: Float64Array, length: number) => {
  const larger = new Float64Array(length)
  larger.set(values)
  return larger
}

/** The sums of one fit, in which the pair (r, s) counts `factors[r] · factors[s]` times. */
class Tally {
  private distance = 0
  private delta = 0
  /** Over the pairs above the bracket, less those below it. */
  private signedDistance = 0
  private signedDelta = 0
  /** Of the pairs inside the bracket: d / δ, and the pair's weight times δ. */
  private ratios: Float64Array = new Float64Array(0)
  private weights: Float64Array = new Float64Array(0)
  private length = 0

  constructor(
    private readonly factors: Float64Array,
    private readonly bracket: Bracket,
  ) {}

  /** Adds the pairs of r with the items from `first` up to `end`, whose distances are in `row`. */
  add({ dissimilarity, stride }: Pairs, r: number, first: number, end: number, row: Float64Array): void {
    if (this.length + end - first > this.ratios.length) {
      this.ratios = enlarged(this.ratios, 2 * (this.length + end - first))
      this.weights = enlarged(this.weights, this.ratios.length)
    }
    const { factors, ratios, weights } = this
    const [low, high] = this.bracket
    let { length, distance, delta, signedDistance, signedDelta } = this
    for (let s = first; s < end; s++) {
      const d = row[s]
      const given = dissimilarity[r * stride + s]
      if (!(given >= 0 && d >= 0)) continue
      const weight = factors[r] * factors[s]
      // Arithmetic and not a branch, since the side cannot be predicted.
      const side = +(d > high * given) - +(d < low * given)
      distance += weight * d
      delta += weight * given
      signedDistance += side * weight * d
      signedDelta += side * weight * given
      if (side !== 0 || given === 0) continue
      ratios[length] = d / given
      weights[length++] = weight * given
    }
    this.length = length
    this.distance = distance
    this.delta = delta
    this.signedDistance = signedDistance
    this.signedDelta = signedDelta
  }

  /** Taking these pairs as a sample, the ratios within some standard errors of their median. */
  bracketOfMedian(standardErrors: number): Bracket {
    const { ratios, weights, length, delta } = this
    let squares = 0
    for (let at = 0; at < length; at++) squares += (weights[at] / delta) ** 2
    const margin = (standardErrors * Math.sqrt(squares)) / 2
    if (!(margin > 0 && margin < 0.5)) return EVERY_RATIO
    const ratioAt = (share: number) => valueAtWeight(ratios, weights, length, share * delta)
    // A little more, so that rounding puts no pair that ties with an end on the wrong side of it.
    return [ratioAt(0.5 - margin) * (1 - 1e-12), ratioAt(0.5 + margin) * (1 + 1e-12)]
  }

  /** Null if κ lies outside the bracket. */
  fit(): DistanceFit | null {
    const { ratios, weights, length, distance } = this
    let inside = 0
    for (let at = 0; at < length; at++) inside += weights[at]
    if (this.bracket !== EVERY_RATIO && !(Math.abs(this.signedDelta) < inside)) return null
    const kappa = valueAtWeight(ratios, weights, length, (inside + this.signedDelta) / 2)
    let misfit = Math.max(0, this.signedDistance - kappa * this.signedDelta)
    for (let at = 0; at < length; at++) misfit += weights[at] * Math.abs(ratios[at] - kappa)
    return { kappa, objective: 2 * misfit, totalDistance: 2 * distance, distanceError: distance && misfit / distance }
  }
}

/** Multiples of these two, modulo 1, cover the unit square evenly. */
const SAMPLE_STEPS = [0.7548776662466927, 0.5698402909980532]

function bracketsOf(pairs: Pairs, weightings: Float64Array[], standardErrors: number): Bracket[] {
  const n = pairs.itemCount
  const pairCount = (n * (n - 1)) / 2
  if (pairCount <= FEW_PAIRS || standardErrors === Infinity) return weightings.map(() => EVERY_RATIO)
  const samples = weightings.map((factors) => new Tally(factors, EVERY_RATIO))
  const row = new Float64Array(n)
  // At this size, the sample takes about as much memory as the pairs that its bracket keeps.
  for (let drawn = Math.ceil(2 * pairCount ** (2 / 3)); drawn > 0; drawn--) {
    const one = Math.floor(((drawn * SAMPLE_STEPS[0]) % 1) * n)
    const other = Math.floor(((drawn * SAMPLE_STEPS[1]) % 1) * n)
    if (one === other) continue
    const [r, s] = [Math.max(one, other), Math.min(one, other)]
    pairs.distances(r, s, s + 1, row)
    for (const sample of samples) sample.add(pairs, r, s, s + 1, row)
  }
  return samples.map((sample) => sample.bracketOfMedian(standardErrors))
}

/** One fit for each weighting, from one pass. A weighting has a factor for each item; a pair has their product. */
export function fitPairs(pairs: Pairs, weightings: Float64Array[]): DistanceFit[] {
  const row = new Float64Array(pairs.itemCount)
  const fitWithin = (standardErrors: number) => {
    const brackets = bracketsOf(pairs, weightings, standardErrors)
    const tallies = weightings.map((factors, at) => new Tally(factors, brackets[at]))
    for (let r = 1; r < pairs.itemCount; r++) {
      pairs.distances(r, 0, r, row)
      for (const tally of tallies) tally.add(pairs, r, 0, r, row)
    }
    const fits = tallies.map((tally) => tally.fit())
    return fits.every((fit) => fit !== null) ? fits : null
  }
  return fitWithin(STANDARD_ERRORS) ?? fitWithin(8 * STANDARD_ERRORS) ?? fitWithin(Infinity)!
}

/** The weighting in which every pair counts once. */
export const equalFactors = (itemCount: number): Float64Array => new Float64Array(itemCount).fill(1)

/** Fits κ to two n × n matrices, with rows `stride` apart. A pair that is NaN or negative in either is left out. */
export function fitDistances(
  distances: ArrayLike<number>,
  dissimilarity: ArrayLike<number>,
  n: number,
  stride = n,
  factors = equalFactors(n),
): DistanceFit {
  const rows: DistanceRows = (r, first, end, into) => {
    for (let s = first; s < end; s++) into[s] = distances[r * stride + s]
  }
  return fitPairs({ itemCount: n, distances: rows, dissimilarity, stride }, [factors])[0]
}

import { floatArgument, floatsArgument, integerArgument } from '../../kernel/arguments.kernel'
import { Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { NONE } from '../../kernel/regions.kernel'
import { Term, terms } from '../../kernel/term.kernel'
import { inWholeVectors, positiveLanes, sumOfLanes, vectorAt } from '../../kernel/vectors.kernel'

const MOST_CURVES = 8
// Each block has these rows of MOST_CURVES numbers.
const THRESHOLDS = 0
const LINEAR = MOST_CURVES
const QUADRATIC = 2 * MOST_CURVES
const BLOCK_LENGTH = 3 * MOST_CURVES

/** All the costs that extent.ts describes, worked out side by side. */
class Extents extends Term {
  private sizes: StaticArray<f32> = floatsArgument('sizes')
  private mobileCount: i32 = integerArgument('mobileCount')
  private perSide: StaticArray<f32> = new StaticArray<f32>(this.sizes.length)
  private curveCount: i32 = 0
  private curves: StaticArray<f32> = new StaticArray<f32>(this.sizes.length * BLOCK_LENGTH)
  /** By curve: 1 if it measures looseness, and 0 if shape. */
  private isLooseness: StaticArray<f32> = new StaticArray<f32>(MOST_CURVES)
  /** For cells: at 10 · block + 1 + side, the change if that side moves out; 5 further on, if it moves in. 0 for NONE. */
  private changes: StaticArray<f32> = new StaticArray<f32>(10 * this.sizes.length)
  /** By block, for boxes. */
  private costs: StaticArray<f32> = new StaticArray<f32>(this.sizes.length)
  private trialCosts: StaticArray<f32> = new StaticArray<f32>(this.sizes.length)
  private boxes: Boxes | null = null

  /** Gives the curve's number. */
  addCurve(): i32 {
    assert(this.curveCount < MOST_CURVES)
    this.isLooseness[this.curveCount] = floatArgument('isLooseness')
    this.setCurve(this.curveCount)
    return this.curveCount++
  }

  setCurve(curve: i32): void {
    const thresholds = floatsArgument('thresholds')
    const weights = floatsArgument('weights')
    const linear = floatArgument('linear')
    const quadratic = floatArgument('quadratic')
    for (let block = 0; block < weights.length; block++) {
      this.curves[block * BLOCK_LENGTH + THRESHOLDS + curve] = thresholds[block]
      this.curves[block * BLOCK_LENGTH + LINEAR + curve] = weights[block] * linear
      this.curves[block * BLOCK_LENGTH + QUADRATIC + curve] = weights[block] * quadratic
    }
  }

  @inline private costAt(block: i32, shape: f32, looseness: f32): f32 {
    let total = f32x4.splat(0)
    for (let curve = 0; curve < inWholeVectors(this.curveCount); curve += 4) {
      const at = block * BLOCK_LENGTH + curve
      const toLooseness = f32x4.mul(vectorAt(this.isLooseness, curve), f32x4.splat(looseness - shape))
      const measure = f32x4.add(f32x4.splat(shape), toLooseness)
      const past = positiveLanes(f32x4.sub(measure, vectorAt(this.curves, at + THRESHOLDS)))
      const slope = f32x4.add(
        vectorAt(this.curves, at + LINEAR),
        f32x4.mul(past, vectorAt(this.curves, at + QUADRATIC)),
      )
      total = f32x4.add(total, f32x4.mul(past, slope))
    }
    return sumOfLanes(total)
  }

  /** A box too small for the block's size first grows to hold it. Gives width + height, or else width · height. */
  @inline private grown(block: i32, width: i32, height: i32, asSpan: bool): f32 {
    while (f32(width * height) < this.sizes[block])
      if (height < width) height++
      else width++
    return f32(asSpan ? width + height : width * height)
  }

  private costOfExtent(block: i32, width: i32, height: i32): f32 {
    const perSide = this.perSide[block]
    const shape = this.grown(block, width, height, true) * 0.5 * perSide
    const boxCells = this.grown(block, width, height, false)
    return this.costAt(block, shape, boxCells * perSide * perSide)
  }

  private shapeOfBox(block: i32, boxes: Boxes): f32 {
    return (boxes.halfWidth[block] + boxes.halfHeight[block]) * this.perSide[block]
  }

  private shapeOfRegion(block: i32): f32 {
    const span = this.grown(block, this.regions.extent(block, 0), this.regions.extent(block, 1), true)
    return span * 0.5 * this.perSide[block]
  }

  /** Over the mobile blocks, each counting alike or by its size. */
  meanShape(isWeighted: bool): f32 {
    const boxes = this.boxes
    let total: f32 = 0
    let weights: f32 = 0
    for (let block = 0; block < this.mobileCount; block++) {
      const weight: f32 = isWeighted ? this.sizes[block] : 1
      total += weight * (boxes ? this.shapeOfBox(block, boxes) : this.shapeOfRegion(block))
      weights += weight
    }
    return total / weights
  }

  override refresh(): void {
    const boxes = this.boxes
    if (!boxes) this.sizes = this.regions.wanted
    for (let block = 0; block < this.sizes.length; block++) {
      this.perSide[block] = 1 / sqrt(this.sizes[block])
      if (boxes) this.costs[block] = this.costAt(block, this.shapeOfBox(block, boxes), 1)
      else this.foresee(block)
    }
  }

  override startCells(): void {
    this.refresh()
  }

  private foresee(block: i32): void {
    const width = this.regions.extent(block, 0)
    const height = this.regions.extent(block, 1)
    const now = this.costOfExtent(block, width, height)
    const changes = this.changes
    const at = 10 * block + 1
    changes[at] = changes[at + 2] = this.costOfExtent(block, width + 1, height) - now
    changes[at + 1] = changes[at + 3] = this.costOfExtent(block, width, height + 1) - now
    changes[at + 5] = changes[at + 7] = this.costOfExtent(block, max(1, width - 1), height) - now
    changes[at + 6] = changes[at + 8] = this.costOfExtent(block, width, max(1, height - 1)) - now
  }

  override moveChange(move: Move): f32 {
    // The sea moves no side, so any block's 0 stands for it.
    return (
      this.changes[10 * max(0, move.taker) + 1 + move.takerSide] +
      this.changes[10 * max(0, move.loser) + 6 + move.loserSide]
    )
  }

  override moved(move: Move): void {
    if (move.loserSide !== NONE) this.foresee(move.loser)
    if (move.takerSide !== NONE) this.foresee(move.taker)
  }

  private costInRegionOf(block: i32, other: i32): f32 {
    return this.costOfExtent(block, this.regions.extent(other, 0), this.regions.extent(other, 1))
  }

  private areAlike(a: i32, b: i32): bool {
    for (let curve = THRESHOLDS; curve < THRESHOLDS + this.curveCount; curve++)
      if (this.curves[a * BLOCK_LENGTH + curve] !== this.curves[b * BLOCK_LENGTH + curve]) return false
    return this.sizes[a] === this.sizes[b]
  }

  override swapChange(swap: Swap): f32 {
    if (this.areAlike(swap.a, swap.b)) return 0
    const after = this.costInRegionOf(swap.a, swap.b) + this.costInRegionOf(swap.b, swap.a)
    return after - this.costInRegionOf(swap.a, swap.a) - this.costInRegionOf(swap.b, swap.b)
  }

  override swapped(swap: Swap): void {
    this.foresee(swap.a)
    this.foresee(swap.b)
  }

  override startBoxes(boxes: Rearrangement): void {
    this.boxes = boxes.kept
    this.refresh()
  }

  override boxCost(block: i32, _boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    return this.costs[block]
  }

  override boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) {
      const block = boxes.moved[at]
      this.trialCosts[block] = this.costAt(block, this.shapeOfBox(block, boxes.trial), 1)
      change += this.trialCosts[block] - this.costs[block]
    }
    return change
  }

  override rearranged(boxes: Rearrangement): void {
    for (let at = 0; at < boxes.movedCount; at++) this.costs[boxes.moved[at]] = this.trialCosts[boxes.moved[at]]
  }
}

function extents(): Extents {
  for (let at = 0; at < terms.count; at++) if (terms.list[at] instanceof Extents) return terms.list[at] as Extents
  const added = new Extents()
  terms.add(added)
  return added
}

export function addExtentCurve(): i32 {
  return extents().addCurve()
}

export function setExtentCurve(): void {
  extents().setCurve(integerArgument('curve'))
}

export function meanShape(): f32 {
  return extents().meanShape(integerArgument('isWeighted') !== 0)
}

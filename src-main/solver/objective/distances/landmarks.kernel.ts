import { floatArgument, floatsArgument, integerArgument } from '../../kernel/arguments.kernel'
import { Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Swap } from '../../kernel/changes.kernel'
import { terms } from '../../kernel/term.kernel'
import { CentreSlope } from '../forms/centre-slope.kernel'
import { boxDistances } from './box-distances.kernel'
import { Misfit } from './misfit.kernel'

/**
 * The misfit of the distances from each mobile block to a sample of the items, which stand still. A change costs the
 * same however many items there are. For the move of a cell, the misfit is taken as linear in the block's centre.
 */
class Landmarks extends CentreSlope {
  private linkage: i32 = integerArgument('linkage')
  private misfit: Misfit = new Misfit()
  private landmarks: Boxes = new Boxes(this.misfit.stride)
  private row: StaticArray<f32> = new StaticArray<f32>(this.misfit.stride)
  private ones: StaticArray<f32> = new StaticArray<f32>(this.misfit.stride).fill(1)
  /** By mobile block, for boxes. */
  private costs: StaticArray<f32> = new StaticArray<f32>(integerArgument('mobileCount'))
  private trialCosts: StaticArray<f32> = new StaticArray<f32>(this.costs.length)

  readFit(): void {
    this.landmarks.setAll(floatsArgument('landmarks'), 0)
    this.misfit.kappa = floatArgument('kappa')
    this.misfit.reward = floatArgument('reward')
    this.misfit.scale = floatArgument('scale')
  }

  private costAt(block: i32, x: f32, y: f32, halfWidth: f32, halfHeight: f32): f32 {
    boxDistances(this.linkage, x, y, halfWidth, halfHeight, this.landmarks, this.row, 0)
    return this.misfit.ofRow(block, this.row, 0, this.ones)
  }

  /** With the block in the region of `other`, moved by some cells. */
  private costInRegionOf(block: i32, other: i32, across: f32, down: f32): f32 {
    const regions = this.regions
    const x = regions.centre(other, 0) + 0.5 + across
    const y = regions.centre(other, 1) + 0.5 + down
    return this.costAt(block, x, y, f32(regions.extent(other, 0)) / 2, f32(regions.extent(other, 1)) / 2)
  }

  override refresh(): void {
    if (!changetype<usize>(this.regions)) return
    for (let block = 0; block < this.costs.length; block++) {
      const step: f32 = 0.5 + 0.1 * sqrt(this.regions.wanted[block])
      const across = this.costInRegionOf(block, block, step, 0) - this.costInRegionOf(block, block, -step, 0)
      const down = this.costInRegionOf(block, block, 0, step) - this.costInRegionOf(block, block, 0, -step)
      this.slopes[2 * block] = across / (2 * step)
      this.slopes[2 * block + 1] = down / (2 * step)
    }
  }

  override startCells(): void {
    this.refresh()
  }

  override swapChange(swap: Swap): f32 {
    const after = this.costInRegionOf(swap.a, swap.b, 0, 0) + this.costInRegionOf(swap.b, swap.a, 0, 0)
    return after - this.costInRegionOf(swap.a, swap.a, 0, 0) - this.costInRegionOf(swap.b, swap.b, 0, 0)
  }

  private costOfBox(block: i32, boxes: Boxes): f32 {
    return this.costAt(block, boxes.x[block], boxes.y[block], boxes.halfWidth[block], boxes.halfHeight[block])
  }

  override startBoxes(boxes: Rearrangement): void {
    for (let block = 0; block < this.costs.length; block++) this.costs[block] = this.costOfBox(block, boxes.kept)
  }

  override boxCost(block: i32, _boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    return block < this.costs.length ? this.costs[block] : 0
  }

  override boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) {
      const block = boxes.moved[at]
      this.trialCosts[block] = this.costOfBox(block, boxes.trial)
      change += this.trialCosts[block] - this.costs[block]
    }
    return change
  }

  override rearranged(boxes: Rearrangement): void {
    for (let at = 0; at < boxes.movedCount; at++) this.costs[boxes.moved[at]] = this.trialCosts[boxes.moved[at]]
  }
}

export function addLandmarks(): void {
  const term = new Landmarks(new StaticArray<f32>(2 * integerArgument('mobileCount')))
  term.readFit()
  terms.add(term)
}

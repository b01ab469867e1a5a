import type { Grid } from '@core/model/grid'
import { Kernel } from '../kernel/kernel'
import { loadTerms } from '../objective/objective'
import type { Steering, Term } from '../objective/term'
import type { Part, Rectangle } from '../problem/part'
import type { Random } from '../problem/random'
import { fromList, toList, type Slicing } from './slicing'

/** Where a search lays its blocks out. */
export interface Frame {
  /** The cells that the mobile blocks of the whole layout share. */
  freeCells: Grid
  /** What this search's mobile blocks fill. */
  rectangle: Rectangle
  /** Those of the blocks that stand still. */
  fixedRectangles: Rectangle[]
}

/** Temperatures are in typical costs of a block. */
export interface Cooling {
  hot: number
  cold: number
  /** In nodes laid out. */
  work: number
  /** Told how far the search is; may answer that it should be further. */
  pace: (fraction: number) => number
}

const FEWEST_PLATEAUS = 6
const MOST_PLATEAUS = 30
/** A time limit is heeded between plateaus, so one with more work than this is cut up. */
const LONGEST_PLATEAU = 2e6
/** Steering refits every pair, which takes about as long as this many nodes for each. It must stay a small part of the work. */
const STEERING_WORK = 2

/** Simulated annealing of a slicing tree, in box-search.kernel.ts. */
export class BoxSearch {
  private readonly kernel = Kernel.cleared()
  private readonly steering: Steering

  /** `typicalCost` is that of one block's box. */
  constructor(
    terms: Term[],
    private readonly part: Part,
    { freeCells, rectangle, fixedRectangles }: Frame,
    private readonly typicalCost: number,
    random: Random,
  ) {
    this.steering = loadTerms(terms, this.kernel, part)
    this.kernel.call('openBoxes', {
      rows: freeCells.rows,
      cols: freeCells.cols,
      freeCells: freeCells.inside.includes(0) ? freeCells.inside : [],
      frame: rectangle,
      fixedRectangles: fixedRectangles.flat(),
      sizes: part.sizes,
      mobileCount: part.mobileCount,
      typicalCost,
      seed: random.below(2 ** 31),
    })
  }

  start(slicing: Slicing): void {
    this.kernel.call('startBoxes', { slicing: toList(slicing) })
  }

  /** Gives the change of cost that its edits were predicted to make. */
  annealAt(temperature: number, work: number): number {
    return this.kernel.call('annealBoxes', {
      temperature: temperature * this.typicalCost,
      work: Math.min(2 ** 30, work),
    })
  }

  anneal({ hot, cold, work, pace }: Cooling): void {
    const affordable = Math.floor(work / (STEERING_WORK * this.part.blocks.length ** 2))
    const plateaus = Math.max(FEWEST_PLATEAUS, Math.min(MOST_PLATEAUS, affordable))
    const steps = Math.max(plateaus, Math.ceil(work / LONGEST_PLATEAU))
    for (let fraction = 0, done = 1; fraction < 1; fraction = pace(done++ / steps)) {
      this.steering.steer(fraction)
      this.annealAt(hot * (cold / hot) ** fraction, work / steps)
    }
  }

  get cost(): number {
    return this.kernel.call('costOfBoxes')
  }

  get slicing(): Slicing {
    return fromList(this.kernel.integers('slicingOfBoxes'))
  }

  /** By mobile block. */
  get rectangles(): Rectangle[] {
    const sides = this.kernel.floats('rectanglesOfBoxes')
    return Array.from({ length: this.part.mobileCount }, (_, block) => [
      sides[4 * block],
      sides[4 * block + 1],
      sides[4 * block + 2],
      sides[4 * block + 3],
    ])
  }
}

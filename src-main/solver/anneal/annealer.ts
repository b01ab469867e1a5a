import { boundsOf } from '@core/model/hull'
import { OUTSIDE, regionsOf, type CellMap } from '@core/model/map'
import { Kernel } from '../kernel/kernel'
import { loadTerms, termsOf } from '../objective/objective'
import type { Steering, Term } from '../objective/term'
import { wantedCounts } from '../problem/areas'
import { areWithin, enclosing, partOf, rectangleOf, type Part } from '../problem/part'
import { typicalMoveCost, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { nearerToOthers } from './waters'
import { freeCellCount, sharedOut } from './free-cells'

/** In one sweep, for each region. Regions of a few cells can hardly move in any other way, and swap more. */
const SWAPS = { usual: 0.2, tiny: 4 }
const TINY_SIZE = 3
/** With coasts, a region of more cells than this is never in another's home. */
const LARGEST_SWAPPED = 12
/** A search of some items sees the others within this many spacings. */
const SIGHT = 1.5

export interface AnnealerOptions {
  /** Only these items change, and only among themselves. All do, unless given. */
  items?: number[]
  terms?: Term[]
  isTrial?: boolean
}

function partFor({ n, grid, cellCount }: Problem, map: CellMap, counts: Int32Array, items?: number[]): Part {
  const rectangles = regionsOf(map, n).map((region) => rectangleOf(boundsOf(region, grid.cols)))
  let seen = [...counts.keys()]
  if (items) {
    const [own, frame] = [new Set(items), enclosing(items.map((item) => rectangles[item]))]
    const sight = SIGHT * Math.sqrt(cellCount / n)
    seen = [...items, ...seen.filter((item) => !own.has(item) && areWithin(rectangles[item], frame, sight))]
  }
  return partOf(counts, {
    search: 'cells',
    blocks: seen.map((item) => [item]),
    mobileCount: items?.length ?? n,
    rectangleOfItem: (item) => rectangles[item],
  })
}

/** A valid map under change, in annealer.kernel.ts and settle.kernel.ts. */
export class Annealer {
  readonly kernel = Kernel.cleared()
  readonly steering: Steering
  /** By block: its item; the cells that give the least area error; and those that it strives for. */
  private readonly items: number[]
  private readonly exact: Int32Array
  private wanted: Int32Array
  private readonly typicalCosts: Float64Array
  private readonly mobileCount: number

  constructor(
    private readonly problem: Problem,
    private readonly start: CellMap,
    random: Random,
    { items, terms = termsOf(problem), isTrial }: AnnealerOptions = {},
  ) {
    const { n, grid, coast, objective } = problem
    const { leastCost } = objective.annealing
    const part = { ...partFor(problem, start, wantedCounts(problem), items), isTrial }
    const { sizes, mobileCount, blockOf } = part
    this.items = part.blocks.flat()
    this.mobileCount = mobileCount
    this.wanted = this.exact = Int32Array.from(sizes)
    this.typicalCosts = sizes.map((cells) => Math.max(leastCost * typicalMoveCost(problem), 1 / (n * Math.sqrt(cells))))
    this.steering = loadTerms(terms, this.kernel, part)
    const bySize = Array.from({ length: mobileCount }, (_, block) => block)
      .filter((block) => !coast || sizes[block] <= LARGEST_SWAPPED)
      .sort((a, b) => sizes[a] - sizes[b])
    this.kernel.call('startCells', {
      rows: grid.rows,
      cols: grid.cols,
      hasSea: coast !== null,
      barredCells: coast && items ? nearerToOthers(start, n, items) : [],
      owners: start.cells.map((item) => (item < 0 ? item : blockOf[item])),
      sizes,
      mobileCount,
      typicalCosts: this.typicalCosts,
      meanTypicalCost: typicalMoveCost(problem),
      bySize,
      swapsInSweep: Math.ceil(
        bySize.reduce((sum, block) => sum + (sizes[block] <= TINY_SIZE ? SWAPS.tiny : SWAPS.usual), 0),
      ),
      seed: random.below(2 ** 31),
    })
  }

  /** Steers the terms' prices, shares out the cells that α leaves free, and then makes a few proposals for each region. */
  sweep(sweeps: number, temperature: number, stiffness: number): void {
    if (freeCellCount(this.problem)) {
      const prices = this.kernel.floats('areaPrices')
      this.wanted = sharedOut(this.problem, {
        exact: this.exact,
        wanted: this.wanted,
        prices,
        typicalCosts: this.typicalCosts,
      })
      this.kernel.call('setWantedSizes', { sizes: this.wanted })
    }
    this.steering.steer(1)
    this.kernel.call('sweepCells', { sweeps, temperature, stiffness })
  }

  /** Brings the areas within their limits, or with `exactly` as near to their shares as they can be. */
  settle(exactly = false): void {
    const { n, targets, cellCount, goal } = this.problem
    const { minCells, maxCells } = goal
    const wanted = wantedCounts(this.problem).slice()
    this.items.forEach((item, block) => (wanted[item] = this.wanted[block]))
    const leastError = wanted.reduce((sum, cells, item) => sum + Math.abs(cells - targets[item]), 0)
    const spareError = goal.model === 'alpha' && !exactly ? Math.min(2, goal.bound) * cellCount - leastError : 0
    const byBlock = (values: ArrayLike<number>) => this.items.map((item) => values[item])
    this.kernel.call('settleAreas', {
      targets: byBlock(targets),
      least: byBlock(minCells),
      most: byBlock(maxCells),
      // The kernel has single precision, so it keeps a little in hand.
      spareError: Math.max(0, (spareError * this.mobileCount) / n - 0.01),
    })
  }

  get map(): CellMap {
    const owners = this.kernel.integers('cellOwners')
    const { rows, cols, cells } = this.start
    const isSeen = new Set(this.items)
    const ownerOf = (item: number, cell: number) =>
      owners[cell] >= 0 ? this.items[owners[cell]] : isSeen.has(item) ? OUTSIDE : item
    return { rows, cols, cells: cells.map(ownerOf) }
  }
}

import { cellAt, sideNeighbours } from '@core/model/grid'
import { boundsOf, type Bounds } from '@core/model/hull'
import { regionsOf, vacantMap, type CellMap } from '@core/model/map'
import { NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { bestRegionIn } from './best-region'

const MOST_URGENCY = 1e4
/** A region takes the sea only where its draft had it, or to reach a lock. */
const SEA_PRICE = 0.1
/** Outweighs all other gains of the largest grid together. */
const LOCK_GAIN = 4e9

/**
 * Finds a valid map where growing regions cannot. Regions are always box-connected, but may overlap and leave gaps.
 * A cell with no holder or with two grows more urgent, and an item nearby answers with its best region at those
 * prices, until every cell has one holder. So a region threads its locks, others give way, and a far one comes to
 * fill a bay.
 */
export class Negotiation {
  private readonly regions: number[][]
  private readonly locks: number[][]
  /** By cell: how many regions hold it; the last to take it; the gain of filling it; the cost of sharing it. */
  private readonly holders: Int16Array
  private readonly lastHolder: Int16Array
  private readonly gapUrgency: Float64Array
  private readonly clashUrgency: Float64Array
  /** The cells inside that have no holder, or several. */
  readonly disputed = new Set<number>()
  /** States visited so far. */
  work = 0

  constructor(
    private readonly problem: Problem,
    private readonly draft: CellMap,
    start: CellMap,
    private readonly random: Random,
  ) {
    const { n, grid, locked } = problem
    this.regions = regionsOf(start, n)
    this.locks = regionsOf({ ...grid, cells: locked }, n)
    this.holders = start.cells.map((owner) => (owner >= 0 ? 1 : 0))
    this.lastHolder = start.cells.slice()
    this.gapUrgency = new Float64Array(locked.length).fill(1)
    this.clashUrgency = new Float64Array(locked.length).fill(1)
    this.holders.forEach((count, cell) => grid.inside[cell] && !this.isSettled(count) && this.disputed.add(cell))
  }

  private isSettled(holders: number): boolean {
    return holders === 1 || (holders === 0 && this.problem.coast !== null)
  }

  /** Gives every item a region with all its locks. Returns an item that can have none, or NONE. */
  placeAll(): number {
    const { grid, locked, frozen } = this.problem
    const lacksLocks = (item: number) =>
      this.regions[item].filter((cell) => locked[cell] === item).length < this.locks[item].length
    for (const item of this.random.shuffle([...this.regions.keys()])) {
      if (this.regions[item].length && !lacksLocks(item)) continue
      if (frozen[item]) this.hold(item, this.locks[item])
      else if (this.locks[item].length) this.respond(item, this.locks[item][0], 1)
      else this.hold(item, [this.anyFreeCell(grid.inside.length)])
      if (lacksLocks(item)) return item
    }
    return NONE
  }

  /** One round over a disputed cell. */
  step(): void {
    const { random, problem } = this
    const cell = [...this.disputed][random.below(this.disputed.size)]
    const isGap = this.holders[cell] === 0
    const urgency = isGap ? this.gapUrgency : this.clashUrgency
    for (const other of this.patchAround(cell)) urgency[other] = Math.min(MOST_URGENCY, urgency[other] * 1.3 + 0.3)
    const reach =
      1 +
      Math.floor(random.next() ** 2 * Math.min(2 * Math.sqrt(urgency[cell]) + 2, problem.grid.rows + problem.grid.cols))
    const item = isGap ? this.itemNear(cell, reach) : this.holderOf(cell)
    if (item >= 0 && !problem.frozen[item]) this.respond(item, cell, 1 + random.below(reach + 1))
  }

  /** Disputed cells are left vacant, so regions may be broken until none is disputed. */
  toMap(): CellMap {
    const map = vacantMap(this.problem.grid)
    this.regions.forEach((cells, item) => cells.forEach((cell) => this.disputed.has(cell) || (map.cells[cell] = item)))
    return map
  }

  private anyFreeCell(cellCount: number): number {
    const { grid, locked } = this.problem
    let cell = this.random.below(cellCount)
    while (!grid.inside[cell] || locked[cell] !== NONE) cell = (cell + 1) % cellCount
    return cell
  }

  /** The cell, and those joined to it that are disputed in the same way. */
  private patchAround(cell: number): Set<number> {
    const patch = new Set([cell])
    for (const inner of patch)
      for (const next of sideNeighbours(this.problem.grid, inner))
        if (this.disputed.has(next) && this.holders[next] === this.holders[cell]) patch.add(next)
    return patch
  }

  private holderOf(cell: number): number {
    const holders = [...this.regions.keys()].filter((item) => this.regions[item].includes(cell))
    return holders[this.random.below(holders.length)]
  }

  /** Looks ever further, until it meets an item. */
  private itemNear(cell: number, reach: number): number {
    const { rows, cols } = this.problem.grid
    const { row, col } = cellAt(this.problem.grid, cell)
    const near = (line: number, lines: number, span: number) =>
      Math.max(0, Math.min(lines - 1, line - span + this.random.below(2 * span + 1)))
    for (let tries = 0; tries < 8 * (rows + cols); tries++) {
      const span = reach + (tries >> 2)
      const item = this.lastHolder[near(row, rows, span) * cols + near(col, cols, span)]
      if (item >= 0 && !this.problem.frozen[item]) return item
    }
    return NONE
  }

  private hold(item: number, cells: number[]): void {
    const recount = (cell: number, change: number) => {
      if (this.isSettled((this.holders[cell] += change))) this.disputed.delete(cell)
      else this.disputed.add(cell)
    }
    for (const cell of this.regions[item]) recount(cell, -1)
    for (const cell of cells) {
      recount(cell, 1)
      this.lastHolder[cell] = item
    }
    this.regions[item] = cells
  }

  private gain(item: number, cell: number): number {
    const { grid, locked } = this.problem
    if (locked[cell] === item) return LOCK_GAIN
    if (!grid.inside[cell] || locked[cell] !== NONE) return -Infinity
    const unheld = this.problem.coast ? -SEA_PRICE : this.gapUrgency[cell]
    const price = this.holders[cell] ? -this.clashUrgency[cell] : unheld
    return price * (0.75 + 0.5 * this.random.next()) + (this.draft.cells[cell] === item ? 0.5 : 0)
  }

  /** The item takes its best region within `margin` of its present one, its locks and `cell`. */
  private respond(item: number, cell: number, margin: number): void {
    const { rows, cols } = this.problem.grid
    const near = boundsOf([...this.regions[item], ...this.locks[item], cell], cols)
    const window: Bounds = {
      top: Math.max(0, near.top - margin),
      bottom: Math.min(rows - 1, near.bottom + margin),
      left: Math.max(0, near.left - margin),
      right: Math.min(cols - 1, near.right + margin),
    }
    this.hold(item, [])
    this.hold(
      item,
      bestRegionIn(window, cols, (each) => this.gain(item, each)),
    )
    const [height, width] = [window.bottom - window.top + 1, window.right - window.left + 1]
    this.work += height * width * (Math.min(height, width) + 20)
  }
}

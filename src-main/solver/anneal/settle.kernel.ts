import { floatArgument, floatsArgument, integersArgument } from '../kernel/arguments.kernel'
import { NONE } from '../kernel/regions.kernel'
import { FORBIDDEN } from '../kernel/term.kernel'
import { Annealer } from './annealer.kernel'
import { CellSearch } from './cell-search.kernel'

/** What each link of a chain costs at least, in typical moves, so that short chains are preferred. */
const LINK_COST: f32 = 0.01
/** In the same unit, for shifting a region of one cell. It is dear, since the region may lose all its neighbours. */
const SHIFT_COST: f32 = 100
/** A chain can break, since one move may bar the next. That link then costs so many times more, to try another way. */
const BROKEN_LINK: f32 = 8
/** The size of the table of broken links. Two links that share an entry only cost a detour. */
const LINK_ENTRIES = 4096

/**
 * Brings the areas within their limits, as far as moves of single cells can. Each chain takes a cell from a region that
 * has more than it wants, through its neighbours, to one that has less. The sea can take or give any number.
 */
export class AreaSettler {
  /** By block: its exact share, and the least and the most cells that it may have. */
  private targets: StaticArray<f32> = floatsArgument('targets')
  private least: StaticArray<i32> = integersArgument('least')
  private most: StaticArray<i32> = integersArgument('most')
  /** How much more area error, in cells, the blocks may have than at the sizes that they want. */
  private spareError: f32 = floatArgument('spareError')
  private linkCosts: StaticArray<f32> = new StaticArray<f32>(LINK_ENTRIES)
  private isStuck: StaticArray<u8> = new StaticArray<u8>(this.targets.length)
  private outline: StaticArray<i32>
  // For the search of a chain: by block, its cost so far, the block before it, and the search that last reached it.
  private costs: StaticArray<f32> = new StaticArray<f32>(this.targets.length + 1)
  private previous: StaticArray<i32> = new StaticArray<i32>(this.targets.length + 1)
  private reachedIn: StaticArray<i32> = new StaticArray<i32>(this.targets.length + 1)
  private open: StaticArray<i32> = new StaticArray<i32>(this.targets.length + 1)
  private searches: i32 = 0
  /** What stands for the sea in those lists. */
  private sea: i32 = this.targets.length

  constructor(
    private search: CellSearch,
    private annealer: Annealer,
  ) {
    this.outline = search.regions.newOutlineList()
    this.linkCosts.fill(LINK_COST * annealer.meanTypical)
  }

  settle(): void {
    for (let setbacks = 0; setbacks < 50 + 2 * this.search.mobileCount;) {
      const start = this.neediest()
      if (start === NONE) return
      const outwards = this.surplus(start) > 0
      const end = this.findChain(start, outwards)
      if (end === NONE) this.isStuck[start] = 1
      else if (!this.passAlong(start, end, outwards)) setbacks++
    }
  }

  private surplus(block: i32): f32 {
    return f32(this.search.regions.size[block]) - this.search.regions.wanted[block]
  }

  /** The block furthest from its size, of those past their limits; or of all, while the error is too large. */
  private neediest(): i32 {
    const regions = this.search.regions
    let extraError: f64 = 0
    let furthest = NONE
    let greatestNeed: f32 = 0
    let isPastLimit = false
    for (let block = 0; block < this.search.mobileCount; block++) {
      const size = regions.size[block]
      if (f32(size) === regions.wanted[block]) continue
      extraError += abs(f32(size) - this.targets[block]) - abs(regions.wanted[block] - this.targets[block])
      const isPast = size < this.least[block] || size > this.most[block]
      const need = abs(this.surplus(block)) * (isPast ? f32(regions.owner.length) : 1)
      if (this.isStuck[block] || need <= greatestNeed) continue
      furthest = block
      greatestNeed = need
      isPastLimit = isPast
    }
    return isPastLimit || extraError > this.spareError ? furthest : NONE
  }

  private linkOf(loser: i32, taker: i32): i32 {
    return (loser * 61 + taker) & (LINK_ENTRIES - 1)
  }

  /** A region of one cell can pass a cell on once it has been given another, at a cost that cannot yet be known. */
  private costOfLink(cell: i32, taker: i32, isPassedOn: bool): f32 {
    const search = this.search
    const regions = search.regions
    const loser = i32(regions.owner[cell])
    if (search.isLegal(cell, taker))
      return max<f32>(
        0,
        search.wholeCostOfMove(cell, taker) + this.annealer.priceOf(taker) - this.annealer.priceOf(loser),
      )
    const mayTake = taker === NONE ? regions.hasSea : !regions.isFrozen[taker] && regions.canGain(cell, taker)
    const isShifted = isPassedOn && loser !== NONE && regions.size[loser] === 1 && mayTake
    return isShifted ? SHIFT_COST * this.annealer.meanTypical : FORBIDDEN
  }

  /** Dijkstra's search for the nearest block with the opposite need. Cells go outwards from `start`, or towards it. */
  private findChain(start: i32, outwards: bool): i32 {
    const search = this.search
    const open = this.open
    const reached = 2 * ++this.searches
    const done = reached + 1
    let openCount = 1
    open[0] = start
    this.costs[start] = 0
    while (openCount > 0) {
      let cheapest = 0
      for (let at = 1; at < openCount; at++) if (this.costs[open[at]] < this.costs[open[cheapest]]) cheapest = at
      const block = open[cheapest]
      open[cheapest] = open[--openCount]
      this.reachedIn[block] = done
      if (block === this.sea || (outwards ? this.surplus(block) < 0 : this.surplus(block) > 0)) return block
      for (let at = search.regions.listOutline(block, this.outline) - 2; at >= 0; at -= 2) {
        const beside = i32(search.regions.owner[this.outline[at + 1]])
        const next = beside === NONE ? this.sea : beside
        const cell = this.outline[outwards ? at : at + 1]
        const taker = outwards ? beside : block
        if (!search.isListed(cell) || this.reachedIn[next] === done) continue
        const loser = outwards ? block : beside
        const cost =
          this.costs[block] + this.costOfLink(cell, taker, loser !== start) + this.linkCosts[this.linkOf(loser, taker)]
        const isNew = this.reachedIn[next] !== reached
        if (cost >= (isNew ? FORBIDDEN : this.costs[next])) continue
        if (isNew) open[openCount++] = next
        this.reachedIn[next] = reached
        this.costs[next] = cost
        this.previous[next] = block
      }
    }
    return NONE
  }

  /** Passes a cell along the chain that was found, in the direction that cells go. False if the chain broke. */
  private passAlong(start: i32, end: i32, outwards: bool): bool {
    const chain = this.open
    let last = 0
    for (chain[0] = end; chain[last] !== start; last++) chain[last + 1] = this.previous[chain[last]]
    if (end === this.sea) chain[0] = NONE
    for (let link = 0; link < last; link++) {
      const loser = chain[outwards ? last - link : link]
      const taker = chain[outwards ? last - link - 1 : link + 1]
      if (this.passCell(loser, taker)) continue
      this.linkCosts[this.linkOf(loser, taker)] *= BROKEN_LINK
      return false
    }
    return true
  }

  /** Moves the cheapest cell from one region to the next; false if none can go. */
  private passCell(loser: i32, taker: i32): bool {
    const search = this.search
    let best = NONE
    let least = FORBIDDEN
    const inwards = i32(loser === NONE)
    for (let at = search.regions.listOutline(inwards ? taker : loser, this.outline) - 2; at >= 0; at -= 2) {
      const cell = this.outline[at + inwards]
      const owner = search.regions.owner
      if (owner[cell] !== loser || owner[this.outline[at + 1 - inwards]] !== taker || !search.isListed(cell)) continue
      const cost = search.isLegal(cell, taker) ? search.wholeCostOfMove(cell, taker) : FORBIDDEN
      if (cost >= least) continue
      best = cell
      least = cost
    }
    if (best === NONE) return false
    search.wholeCostOfMove(best, taker)
    search.makeMove()
    return true
  }
}

import { floatArgument } from './arguments.kernel'
import { Boxes, Rearrangement } from './boxes.kernel'
import { Move, Swap } from './changes.kernel'
import { Regions } from './regions.kernel'

/** What a constraint answers for a change that would break it. */
export const FORBIDDEN: f32 = Infinity

/** A cost or a constraint as the searches see it. A term overrides the methods that concern it. */
export class Term {
  /**
   * The most that the term usually gains from one change, in typical costs of such a change. The searches do not ask
   * it about a change that would need more, so the terms that take longest come last. Every call that adds a term
   * must give it: a quick term gives Infinity, and is always asked.
   */
  mostGain: f32 = floatArgument('mostGain')
  regions: Regions = changetype<Regions>(0)

  /** Called between spells of a search, to refit what the term holds fixed during one. */
  refresh(): void {}

  /** Called once, before a search over cells. `regions` is set. */
  startCells(): void {}

  moveChange(_move: Move): f32 {
    return 0
  }

  /** Called once the regions have made the move that the term was last asked about. */
  moved(_move: Move): void {}

  swapChange(_swap: Swap): f32 {
    return 0
  }

  swapped(_swap: Swap): void {}

  /** Called for each new layout that a search over boxes starts from. */
  startBoxes(_boxes: Rearrangement): void {}

  /** An estimate of one block's cost from its box. Its pairs count by `pairShare`. */
  boxCost(_block: i32, _boxes: Boxes, _pairShare: StaticArray<f32>): f32 {
    return 0
  }

  boxChange(boxes: Rearrangement): f32 {
    let change: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) {
      const block = boxes.moved[at]
      change += this.boxCost(block, boxes.trial, boxes.pairShare) - this.boxCost(block, boxes.kept, boxes.pairShare)
    }
    return change
  }

  /** Called when the trial that the term was last asked about is about to be adopted. */
  rearranged(_boxes: Rearrangement): void {}

  /** The whole cost of the kept boxes. Every block counts as moved. */
  boxTotal(boxes: Rearrangement): f32 {
    let total: f32 = 0
    for (let at = 0; at < boxes.movedCount; at++) total += this.boxCost(boxes.moved[at], boxes.kept, boxes.pairShare)
    return total
  }
}

const MOST_TERMS = 32

/** The terms of one search, in the order in which they are asked. */
export class TermList {
  count: i32 = 0
  list: StaticArray<Term> = new StaticArray<Term>(MOST_TERMS)
  /** By position: the most that the later terms usually gain together. */
  laterGain: StaticArray<f32> = new StaticArray<f32>(MOST_TERMS)

  /** A term that is always asked goes before those that may be spared, since none before it could be. */
  add(term: Term): void {
    assert(this.count < MOST_TERMS)
    const list = this.list
    let place = this.count++
    for (; place > 0 && term.mostGain === Infinity && list[place - 1].mostGain < Infinity; place--)
      list[place] = list[place - 1]
    list[place] = term
    this.laterGain.fill(0)
    for (let at = 0; at < this.count; at++)
      for (let later = at + 1; later < this.count; later++) this.laterGain[at] += list[later].mostGain
  }
}

export let terms: TermList = changetype<TermList>(0)

/** Frees all memory, and begins the list of terms for a new search. */
export function clear(): void {
  heap.reset()
  terms = new TermList()
}

export function refresh(): void {
  for (let at = 0; at < terms.count; at++) terms.list[at].refresh()
}

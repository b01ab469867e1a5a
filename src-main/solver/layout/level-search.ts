import type { Grid } from '@core/model/grid'
import type { Term } from '../objective/term'
import { areWithin, enclosing, partOf, type Rectangle } from '../problem/part'
import type { Random } from '../problem/random'
import { BoxSearch, type Cooling } from './box-search'
import { blocksIn, withBlocksReplaced, type Slicing } from './slicing'

/** What all the searches of one start share. */
export interface LayoutSetting {
  terms: Term[]
  /** By item: its cells. */
  counts: Int32Array
  freeCells: Grid
  /** No tree holds these. */
  frozen: { item: number; rectangle: Rectangle }[]
  random: Random
  /** An edit costs time for every block that the search sees. Past this many, it takes one subtree at a time. */
  mostAtOnce: number
}

/** A tree of a level's blocks, with the rectangle that it gives each. */
export interface Layout {
  slicing: Slicing
  rectangles: Rectangle[]
}

const MOST_IN_SUBTREE = 100
/** A subtree's search sees the blocks within this many spacings of it, up to a number that its tables can hold. */
const SIGHT = 1.5
const MOST_SEEN = 600

function wholeSearch(
  { counts, freeCells, frozen, random }: LayoutSetting,
  terms: Term[],
  blocks: number[][],
): BoxSearch {
  const part = partOf(counts, {
    search: 'boxes',
    blocks: [...blocks, ...frozen.map(({ item }) => [item])],
    mobileCount: blocks.length,
    rectangleOfItem: null,
  })
  const rectangle: Rectangle = [0, 0, freeCells.cols, freeCells.rows]
  const fixedRectangles = frozen.map((each) => each.rectangle)
  return new BoxSearch(terms, part, { freeCells, rectangle, fixedRectangles }, 1 / part.blocks.length, random)
}

export function laidOut(setting: LayoutSetting, blocks: number[][], slicing: Slicing): Layout {
  const search = wholeSearch(setting, [], blocks)
  search.start(slicing)
  return { slicing, rectangles: search.rectangles }
}

/** Anneals the largest subtrees that are small enough, one after another, each among the blocks round it. */
function annealSubtrees(setting: LayoutSetting, mobile: number[][], start: Slicing, cooling: Cooling): Layout {
  const { terms, counts, freeCells, frozen, random } = setting
  const blocks = [...mobile, ...frozen.map(({ item }) => [item])]
  const rectangles = [...laidOut(setting, mobile, start).rectangles, ...frozen.map(({ rectangle }) => rectangle)]
  const blockOf = new Int32Array(counts.length)
  blocks.forEach((items, block) => items.forEach((item) => (blockOf[item] = block)))
  const sight = SIGHT * Math.sqrt(freeCells.inside.length / blocks.length)
  let done = 0
  const anneal = (subtree: Slicing): Slicing => {
    if (typeof subtree === 'number') return subtree
    const own = blocksIn(subtree)
    if (own.length > MOST_IN_SUBTREE)
      return { axis: subtree.axis, before: anneal(subtree.before), after: anneal(subtree.after) }
    const rectangle = enclosing(own.map((block) => rectangles[block]))
    const positions = new Map(own.map((block, at) => [block, at]))
    const isSeen = (block: number) => !positions.has(block) && areWithin(rectangles[block], rectangle, sight)
    const seen = [...blocks.keys()].filter(isSeen).slice(0, MOST_SEEN)
    const part = partOf(counts, {
      search: 'boxes',
      blocks: [...own, ...seen].map((block) => blocks[block]),
      mobileCount: own.length,
      rectangleOfItem: (item) => rectangles[blockOf[item]],
    })
    const frame = { freeCells, rectangle, fixedRectangles: seen.map((block) => rectangles[block]) }
    const search = new BoxSearch(terms, part, frame, 1 / blocks.length, random)
    const [from, share] = [done, own.length / mobile.length]
    search.start(withBlocksReplaced(subtree, (block) => positions.get(block)!))
    search.anneal({
      ...cooling,
      work: cooling.work * share,
      pace: (fraction) => (cooling.pace(from + share * fraction) - from) / share + 1e-9,
    })
    done += share
    search.rectangles.forEach((laid, at) => (rectangles[own[at]] = laid))
    return withBlocksReplaced(search.slicing, (at) => own[at])
  }
  return { slicing: anneal(start), rectangles }
}

/** Anneals each of some trees of one level's blocks, with `cooling.work` for them all. Gives the best first. */
export function annealLevel(setting: LayoutSetting, blocks: number[][], starts: Slicing[], cooling: Cooling): Layout[] {
  if (blocks.length + setting.frozen.length > setting.mostAtOnce)
    return [annealSubtrees(setting, blocks, starts[0], cooling)]
  const search = wholeSearch(setting, setting.terms, blocks)
  const layouts = starts.map((start, at): Layout => {
    const pace = (fraction: number) => cooling.pace((at + fraction) / starts.length) * starts.length - at + 1e-9
    search.start(start)
    search.anneal({ ...cooling, work: cooling.work / starts.length, pace })
    return { slicing: search.slicing, rectangles: search.rectangles }
  })
  if (layouts.length === 1) return layouts
  // Prices are steered as the search goes, so the costs are taken only now, at the same prices for all.
  const costs = new Map(layouts.map((layout) => [layout, (search.start(layout.slicing), search.cost)]))
  return layouts.sort((a, b) => costs.get(a)! - costs.get(b)!)
}

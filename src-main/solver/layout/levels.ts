import { groupPathsOf } from '../problem/group-levels'
import { nearestOf } from '../problem/nearest'
import { meanBetween, samplesOf } from '../problem/part'
import { NONE, type Problem } from '../problem/problem'

/**
 * The items, or clusters of them, as the layout search sees them: blocks. A search among few blocks settles the broad
 * picture cheaply, and each finer level starts from it.
 */
export interface Level {
  /** The items of each block. */
  blocks: number[][]
  /** By block: the one or two blocks of the next finer level that make it. */
  parts: number[][]
}

/** The share of a level's blocks that take a partner with them into the next coarser one. */
const MERGED_SHARE = 0.4
/** A block may pair with those that hold this many of its items' nearest. */
const NEAREST_ASKED = 5
/** The loss from moving a block's items with a larger box, against that from their distance. */
const BLUR = 0.3

export const finestLevel = (items: number[]): Level => ({ blocks: items.map((item) => [item]), parts: [] })

/** By block: the others that it might pair with. Two blocks pair only within the innermost group that holds more than either. */
function candidatesOf(problem: Problem, blocks: number[][], samples: number[][], areas: number[]): number[][] {
  const families = groupPathsOf(problem, blocks).map((path) => path.at(-1) ?? NONE)
  const blockOf = new Int32Array(problem.n).fill(NONE)
  blocks.forEach((items, block) => items.forEach((item) => (blockOf[item] = block)))
  // Blocks of like size serve where none is near, as in data with no dissimilarities.
  const order = [...blocks.keys()].sort((a, b) => families[a] - families[b] || areas[a] - areas[b])
  const candidates: number[][] = []
  order.forEach((block, at) => {
    const near = samples[block].flatMap((item) => nearestOf(problem.dataset, item).slice(0, NEAREST_ASKED))
    const all = new Set([...near.map((item) => blockOf[item]), ...order.slice(Math.max(0, at - 1), at + 2)])
    candidates[block] = [...all].filter(
      (other) => other !== block && other !== NONE && families[other] === families[block],
    )
  })
  return candidates
}

/** Pairs off blocks that lose little by moving as one: they are alike, few, and do not blur each other's place. */
function pairOff(problem: Problem, blocks: number[][], wanted: number, isPinned: Uint8Array): number[][] {
  const { n, dataset, targets, cellCount } = problem
  const deltaOf = (r: number, s: number) => (r === s ? NaN : dataset.dissimilarity[r * n + s])
  const spread = blocks.filter((_, at) => at % Math.ceil(Math.sqrt(blocks.length) / 2) === 0).map(([item]) => item)
  const typical = meanBetween(spread, spread, deltaOf) || 1
  // Two random cells of a square are two thirds of its side apart.
  const kappa = ((2 / 3) * Math.sqrt(cellCount)) / typical
  const samples = samplesOf(blocks)
  const areas = blocks.map((items) => items.reduce((sum, item) => sum + targets[item], 0))
  // An item counts as it does in the distances.
  const massOf = (item: number) => (problem.objective.terms.distances?.isWeighted ? Math.sqrt(targets[item]) : 1)
  const masses = blocks.map((items) => items.reduce((sum, item) => sum + massOf(item), 0))
  const loss = (a: number, b: number) => {
    const delta = meanBetween(samples[a], samples[b], deltaOf)
    const [inA, inB] = [masses[a], masses[b]]
    const joined = Math.sqrt(areas[a] + areas[b])
    const blur = inA * (joined - Math.sqrt(areas[a])) + inB * (joined - Math.sqrt(areas[b]))
    return (kappa * (Number.isNaN(delta) ? typical : delta) * inA * inB) / (inA + inB) + BLUR * blur
  }
  const isTaken = Uint8Array.from(blocks, ([item]) => isPinned[item])
  const offers = candidatesOf(problem, blocks, samples, areas).flatMap((others, a) =>
    others.filter((b) => !isTaken[a] && !isTaken[b]).map((b) => ({ a, b, loss: loss(a, b) })),
  )
  const couples: number[][] = []
  for (const { a, b } of offers.sort((p, q) => p.loss - q.loss)) {
    if (couples.length === wanted) break
    if (isTaken[a] || isTaken[b]) continue
    isTaken[a] = isTaken[b] = 1
    couples.push([a, b])
  }
  const coupled = new Set(couples.flat())
  return [...couples, ...[...blocks.keys()].filter((block) => !coupled.has(block)).map((block) => [block])]
}

/** Levels from about `fewest` blocks up to `finest`. Pinned items stay blocks of their own. */
export function levelsOf(problem: Problem, finest: Level, fewest: number): Level[] {
  const isPinned = Uint8Array.from(problem.places, (place) => Number(place !== null))
  for (const pins of [problem.locked, problem.seeds]) for (const item of pins) if (item !== NONE) isPinned[item] = 1
  const levels = [finest]
  while (levels[0].blocks.length > 1.2 * fewest) {
    const { blocks } = levels[0]
    const wanted = Math.min(blocks.length - fewest, Math.floor(MERGED_SHARE * blocks.length))
    const parts = pairOff(problem, blocks, wanted, isPinned)
    if (parts.length > 0.9 * blocks.length) break
    levels.unshift({ blocks: parts.map((own) => own.flatMap((block) => blocks[block])), parts })
  }
  return levels
}

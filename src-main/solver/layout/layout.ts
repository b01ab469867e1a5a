import { vacantMap, type CellMap } from '@core/model/map'
import type { SlicingStart } from '@core/objective/objective'
import { termsOf } from '../objective/objective'
import { wantedCounts } from '../problem/areas'
import { groupPathsOf } from '../problem/group-levels'
import { nearestOf } from '../problem/nearest'
import { centreAlong, samplesOf } from '../problem/part'
import { NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { embeddedPoints, pinRectanglesOf, pointsIn } from './first-points'
import { annealLevel, laidOut, type Layout, type LayoutSetting } from './level-search'
import { finestLevel, levelsOf, type Level } from './levels'
import { rasteriseTree } from './rasterise-tree'
import { sliceByPoints, withBlocksReplaced, type Slicing } from './slicing'

/** Coarse levels are cheap and settle the broad picture, so up to this many trees are tried there and the best go on. */
const MOST_RIVALS = 8

/** A half of a cluster is drawn towards this many of each of its items' nearest. */
const NEAREST_DRAWING = 6

export interface LayoutOptions {
  /** In nodes laid out; 0 gives the sliced MDS embedding as it is. */
  work: number
  /** A map whose arrangement is the start, in place of MDS. */
  like: CellMap | null
  pace: (fraction: number) => number
}

/** The next finer level's tree. Each cluster is cut across its longer side, with each half towards its items' nearest. */
function refined(
  { n, dataset }: Problem,
  { blocks, parts }: Level,
  finer: Level,
  { slicing, rectangles }: Layout,
): Slicing {
  const blockOf = new Int32Array(n).fill(NONE)
  blocks.forEach((items, block) => items.forEach((item) => (blockOf[item] = block)))
  const samples = samplesOf(finer.blocks)
  const drawnTo = (half: number, axis: number) => {
    const near = samples[half]
      .flatMap((item) => nearestOf(dataset, item).slice(0, NEAREST_DRAWING))
      .filter((item) => blockOf[item] !== NONE)
    return near.reduce((sum, item) => sum + centreAlong(rectangles[blockOf[item]], axis), 0) / near.length
  }
  return withBlocksReplaced(slicing, (block) => {
    const [one, other] = parts[block]
    if (other === undefined) return one
    const [left, top, right, bottom] = rectangles[block]
    const axis = right - left >= bottom - top ? 0 : 1
    return drawnTo(one, axis) > drawnTo(other, axis)
      ? { axis, before: other, after: one }
      : { axis, before: one, after: other }
  })
}

/** One start of the layout search. The draft has the right areas, but may miss pins and have broken regions. */
export function layOut(
  problem: Problem,
  start: SlicingStart,
  { work, like, pace }: LayoutOptions,
  random: Random,
): CellMap {
  const { n, grid, locked, frozen } = problem
  const draft = vacantMap(grid)
  locked.forEach((item, cell) => item !== NONE && (draft.cells[cell] = item))
  if (!frozen.includes(0)) return draft

  const { temperatures, fewestBlocks } = start
  const { hot, warm, cool, cold } = temperatures
  const counts = wantedCounts(problem)
  const setting: LayoutSetting = {
    terms: termsOf(problem),
    counts,
    freeCells: { ...grid, inside: grid.inside.map((inside, cell) => (frozen[locked[cell]] ? 0 : inside)) },
    frozen: pinRectanglesOf(problem).flatMap((rectangle, item) =>
      frozen[item] ? [{ item, rectangle: rectangle! }] : [],
    ),
    random,
    mostAtOnce: problem.objective.mostAtOnce,
  }
  const finest = finestLevel([...frozen.keys()].filter((item) => !frozen[item]))
  const levels = like ? [finest] : levelsOf(problem, finest, fewestBlocks)
  const rivals = levels.map(({ blocks }) =>
    work && blocks.length <= setting.mostAtOnce
      ? Math.max(1, Math.min(MOST_RIVALS, Math.floor(n / 2 / blocks.length)))
      : 1,
  )
  // Each level gets about half the work of the finest.
  const efforts = levels.map(({ blocks: { length } }, depth) => Math.max(length * rivals[depth], n / 2))
  const totalEffort = efforts.reduce((sum, effort) => sum + effort, 0)

  const coarsest = levels[0].blocks
  const areas = coarsest.map((items) => items.reduce((sum, item) => sum + counts[item], 0))
  let slicings = Array.from({ length: rivals[0] }, () => {
    const points = like ? pointsIn(like, problem, coarsest) : embeddedPoints(problem, coarsest, random)
    return sliceByPoints({ points, areas, groupPaths: groupPathsOf(problem, coarsest) }, grid.cols, grid.rows)
  })
  let done = 0
  levels.forEach((level, depth) => {
    const [from, share] = [done, efforts[depth] / totalEffort]
    const layouts = work
      ? annealLevel(setting, level.blocks, slicings, {
          hot: depth || like ? warm : hot,
          cold: level === finest ? cold : cool,
          work: work * share,
          pace: (fraction) => (pace(from + share * fraction) - from) / share + 1e-9,
        })
      : [laidOut(setting, level.blocks, slicings[0])]
    done += share
    slicings =
      level === finest
        ? [withBlocksReplaced(layouts[0].slicing, (block) => level.blocks[block][0])]
        : layouts.slice(0, rivals[depth + 1]).map((layout) => refined(problem, level, levels[depth + 1], layout))
  })
  rasteriseTree(slicings[0], counts, setting.freeCells, draft.cells)
  return draft
}

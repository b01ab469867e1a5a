// The tables that the kernels of the distances work from.
import { fitDistances } from '@core/measure/kappa'
import { greatestOf } from '@core/model/dataset'
import { LINKAGES } from '@core/model/settings'
import type { TermPrices } from '@core/objective/prices'
import type { Kernel } from '../../kernel/kernel'
import { centreAlong, samplesOf, sumsOver, type Part } from '../../problem/part'
import type { Problem } from '../../problem/problem'

/** Each change of a search over landmarks reads them all. Fewer would leave each item's best position to chance. */
const LANDMARKS = 96

const units = new WeakMap<Float64Array, number>()
const unitOf = (matrix: Float64Array) => units.get(matrix) ?? units.set(matrix, greatestOf(matrix)).get(matrix)!

/** Some items that stand for more: `total` is the sum of the factors of all that they stand for. */
interface Sampled {
  items: number[]
  total: number
}

/** For each row and column: the weight of all the pairs between the two, and their mean δ. */
function pairTables({ n, dataset }: Problem, factors: Float64Array, rows: Sampled[], columns: Sampled[]) {
  const { dissimilarity } = dataset
  const unit = unitOf(dissimilarity)
  const stride = 4 * Math.ceil(columns.length / 4)
  const [deltas, weights] = [new Float32Array(rows.length * stride), new Float32Array(rows.length * stride)]
  for (let row = 0; row < rows.length; row++)
    for (let column = 0; column < (rows === columns ? row + 1 : columns.length); column++) {
      const first = rows[row].items
      const second = columns[column].items
      let all = 0
      let known = 0
      let total = 0
      for (let i = 0; i < first.length; i++)
        for (let j = 0; j < second.length; j++) {
          const weight = factors[first[i]] * factors[second[j]]
          const delta = dissimilarity[first[i] * n + second[j]]
          all += weight
          if (first[i] === second[j] || !(delta >= 0)) continue
          known += weight
          total += (weight * delta) / unit
        }
      if (!known) continue
      const at = row * stride + column
      deltas[at] = total / known
      weights[at] = (rows[row].total * columns[column].total * known) / all
      if (rows !== columns) continue
      deltas[column * stride + row] = deltas[at]
      weights[column * stride + row] = weights[at]
    }
  return { stride, deltas, weights }
}

/** Items drawn at even steps of the factors' running sum, along a path that sweeps the map, with what each stands for. */
function landmarksOf(
  { grid }: Problem,
  factors: Float64Array,
  rectangleOfItem: NonNullable<Part['rectangleOfItem']>,
): Sampled[] {
  if (factors.length <= LANDMARKS) return Array.from(factors, (total, item) => ({ items: [item], total }))
  const bands = Math.sqrt((LANDMARKS * grid.rows) / grid.cols)
  const along = Array.from(factors, (_, item) => {
    const rectangle = rectangleOfItem(item)
    return Math.floor((centreAlong(rectangle, 1) / grid.rows) * bands) + centreAlong(rectangle, 0) / grid.cols
  })
  const step = factors.reduce((sum, factor) => sum + factor, 0) / LANDMARKS
  const landmarks: Sampled[] = []
  let running = step / 2
  for (const item of [...factors.keys()].sort((a, b) => along[a] - along[b])) {
    const draws = Math.floor((running += factors[item]) / step)
    if (draws) landmarks.push({ items: [item], total: draws * step })
    running -= draws * step
  }
  return landmarks
}

/** κ, the reward and the scale, from the landmarks' pairs among themselves. Their centres stand for their regions. */
function fitOfLandmarks(
  problem: Problem,
  factors: Float64Array,
  landmarks: Sampled[],
  rectangles: number[][],
  kernel: Kernel,
) {
  const { stride, deltas, weights } = pairTables(problem, factors, landmarks, landmarks)
  const between = kernel.floats('distancesOfBoxes', {
    rectangles: rectangles.flat(),
    linkage: LINKAGES.indexOf(problem.linkage),
  })
  const known = deltas.map((delta, at) => (weights[at] ? delta : NaN))
  const totals = Float64Array.from(landmarks, ({ total }) => total)
  const { kappa, distanceError, totalDistance } = fitDistances(between, known, landmarks.length, stride, totals)
  return { kappa, reward: distanceError, scale: totalDistance / 2 || 1 }
}

export function loadDistances(
  kernel: Kernel,
  part: Part,
  problem: Problem,
  factors: Float64Array,
  { isRatio, mostGain, estimatesTrials }: TermPrices['distances'],
): void {
  const { blocks, mobileCount, search, isWhole, rectangleOfItem } = part
  const totals = sumsOver(part, (item) => factors[item])
  const sampled = samplesOf(blocks).map((items, block) => ({ items, total: totals[block] }))
  const common = {
    linkage: LINKAGES.indexOf(problem.linkage),
    isRatio,
    mostGain: mostGain[search],
  }
  const isExact = isWhole && blocks.length <= problem.objective.mostAtOnce && !(part.isTrial && estimatesTrials)
  if (!rectangleOfItem || isExact) {
    kernel.call('addAllPairs', {
      ...common,
      blockCount: blocks.length,
      ...pairTables(problem, factors, sampled, sampled),
    })
    return
  }
  const landmarks = landmarksOf(problem, factors, rectangleOfItem)
  const rectangles = landmarks.map(({ items }) => rectangleOfItem(items[0]))
  const fit = fitOfLandmarks(problem, factors, landmarks, rectangles, kernel)
  kernel.call('addLandmarks', {
    ...common,
    mobileCount,
    landmarks: rectangles.flat(),
    ...fit,
    reward: isRatio ? fit.reward : 0,
    ...pairTables(problem, factors, sampled.slice(0, mobileCount), landmarks),
  })
}

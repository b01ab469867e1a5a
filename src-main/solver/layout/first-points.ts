// Where the blocks lie before they are sliced.
import { boundsOf } from '@core/model/hull'
import { regionsOf, type CellMap } from '@core/model/map'
import { compassOf } from '../problem/compass'
import { alignTo, centred, embed, type Points } from '../problem/mds'
import { centreAlong, meanBetween, rectangleOf, samplesOf, type Rectangle } from '../problem/part'
import type { Problem } from '../problem/problem'
import type { Random } from '../problem/random'

/** How much a place on Earth turns an embedding, against a pin at the edge of the grid, which has ½. */
const COMPASS_PULL = 0.1

/** By item: the rectangle round its seeds and locks. */
export function pinRectanglesOf({ n, grid, locked, seeds }: Problem): (Rectangle | null)[] {
  const seeded = regionsOf({ ...grid, cells: seeds }, n)
  return regionsOf({ ...grid, cells: locked }, n).map((locks, item) =>
    locks.length + seeded[item].length ? rectangleOf(boundsOf([...locks, ...seeded[item]], grid.cols)) : null,
  )
}

function meanPoints(blocks: number[][], along: (item: number, axis: number) => number): Points {
  const [x, y] = [0, 1].map((axis) =>
    Float64Array.from(blocks, (items) => items.reduce((sum, item) => sum + along(item, axis), 0) / items.length),
  )
  return { x, y }
}

/** An MDS embedding of the blocks at a random turn; or, where pins or a compass say which way is up, near to that. */
export function embeddedPoints(problem: Problem, blocks: number[][], random: Random): Points {
  const { n, dataset, grid } = problem
  const samples = samplesOf(blocks)
  const count = blocks.length
  const dissimilarity = new Float64Array(count * count).fill(NaN)
  const deltaOf = (r: number, s: number) => dataset.dissimilarity[r * n + s]
  for (let a = 1; a < count; a++)
    for (let b = 0; b < a; b++)
      dissimilarity[a * count + b] = dissimilarity[b * count + a] = meanBetween(samples[a], samples[b], deltaOf)
  const [pins, compass] = [pinRectanglesOf(problem), compassOf(dataset)]
  const model = meanPoints(blocks, (item, axis) =>
    pins[item]
      ? centreAlong(pins[item], axis) / (axis ? grid.rows : grid.cols) - 0.5
      : COMPASS_PULL * ((axis ? compass?.y : compass?.x)?.[item] ?? 0),
  )
  // Noise in the model lets the starts differ, and decides what one pin alone leaves open.
  const size = model.x.reduce((sum, value, block) => sum + Math.abs(value) + Math.abs(model.y[block]), 0) / count
  const shaken = (values: Float64Array) => centred(values.map((value) => value + size * (random.next() - 0.5)))
  return alignTo(embed({ dissimilarity }, random), { x: shaken(model.x), y: shaken(model.y) })
}

/** Where the blocks are on a map, or where their pins are. */
export function pointsIn(map: CellMap, problem: Problem, blocks: number[][]): Points {
  const pins = pinRectanglesOf(problem)
  const rectangles = regionsOf(map, problem.n).map(
    (cells, item) => pins[item] ?? rectangleOf(boundsOf(cells, map.cols)),
  )
  return meanPoints(blocks, (item, axis) => centreAlong(rectangles[item], axis))
}

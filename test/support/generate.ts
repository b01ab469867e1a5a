// Seeded inputs for the solver's tests and benchmark.
import { bordersOf } from '@core/measure/borders'
import { defaultSettings } from '@core/model/settings'
import { problemOf as stageProblemOf } from '@main/solver/problem/from-request'
import { gridOf } from '@core/model/rasterise'
import { boxConnectedByDefinition, regionCells } from './reference'

export function datasetOf(weights, deltaOf) {
  const n = weights.length
  const dissimilarity = new Float64Array(n * n)
  for (let r = 0; r < n; r++)
    for (let s = 0; s < r; s++) dissimilarity[r * n + s] = dissimilarity[s * n + r] = deltaOf(r, s)
  return { labels: weights.map((_, item) => `item ${item}`), weights, dissimilarity, groups: null, places: null }
}

/** Noisy distances between points in clusters, and skewed weights. `missing` is the share of pairs with no δ. */
export function randomDataset(random, n, missing = 0) {
  const centres = Array.from({ length: 6 }, () => [random.next(), random.next(), random.next() / 3])
  const points = Array.from({ length: n }, () => centres[random.below(6)].map((value) => value + 0.4 * random.next()))
  const weights = points.map(() => Math.exp(2 * (random.next() + random.next())))
  return datasetOf(weights, (r, s) =>
    random.next() < missing
      ? NaN
      : Math.hypot(...points[r].map((value, axis) => value - points[s][axis])) * (0.9 + 0.2 * random.next()),
  )
}

export const requestOf = (dataset, settings = {}, more = {}) => ({
  dataset,
  outline: null,
  pins: [],
  start: null,
  settings: { ...defaultSettings(dataset.labels.length), effort: 0.02, ...settings },
  ...more,
})

export function problemOf(request) {
  const grid = gridOf(request.settings.grid, request.outline)
  return stageProblemOf(request, request.pins, grid, { grid, model: 'alpha', bound: null })
}

/** A valid map made without the solver: random rectangles, shaken by moves that the definition allows. */
export function randomMap(random, n, { rows, cols }, shaking = 3) {
  const cells = new Int16Array(rows * cols)
  const boxes = [[0, 0, rows, cols]]
  while (boxes.length < n) {
    const at = random.below(boxes.length)
    const [top, left, height, width] = boxes[at]
    if (height * width === 1) continue
    const across = random.below(height + width - 2) < height - 1
    const cut = 1 + random.below((across ? height : width) - 1)
    boxes[at] = across ? [top, left, cut, width] : [top, left, height, cut]
    boxes.push(across ? [top + cut, left, height - cut, width] : [top, left + cut, height, width - cut])
  }
  random.shuffle(boxes).forEach(([top, left, height, width], item) => {
    for (let row = top; row < top + height; row++) cells.fill(item, row * cols + left, row * cols + left + width)
  })
  const map = { rows, cols, cells }
  for (let moves = shaking * cells.length; moves > 0; moves--) {
    const cell = random.below(cells.length)
    const [was, taker] = [cells[cell], cells[cell + [-1, 1, -cols, cols][random.below(4)]]]
    if (taker === undefined || taker === was) continue
    cells[cell] = taker
    const regions = regionCells(map, n)
    if (!boxConnectedByDefinition(regions[was]) || !boxConnectedByDefinition(regions[taker])) cells[cell] = was
  }
  return map
}

/** Pins that can all hold, since `map` holds them. */
export function pinsFrom(random, map, labels) {
  const density = [0.02, 0.1, 0.4][random.below(3)]
  return regionCells(map, labels.length).flatMap((region, item) => {
    const kind = ['none', 'lock', 'lock', 'frozen', 'seed'][random.below(5)]
    const cells = {
      none: [],
      frozen: region,
      lock: region.filter(() => random.next() < density),
      seed: [region[random.below(region.length)]],
    }[kind]
    return cells.map(([row, col]) => ({ label: labels[item], row, col, kind }))
  })
}

/** A star-shaped polygon with bays of up to `roughness` of its radius. */
export function randomOutline(random, roughness) {
  const corners = 5 + random.below(12)
  const shell = Array.from({ length: corners }, (_, at) => {
    const [angle, radius] = [(2 * Math.PI * at) / corners, 1 - roughness * random.next()]
    return [radius * Math.cos(angle), radius * Math.sin(angle)]
  })
  return { kind: 'polygon', name: 'star', polygons: [[[...shell, shell[0]]]] }
}

/** Two levels of groups that are whole on `map`: each grows from one item through its neighbours. */
export function withGroupsOf(random, map, dataset) {
  const borders = bordersOf(map, dataset.labels.length)
  const grown = (names, mayJoin) => {
    for (const { r, s } of random.shuffle([...borders]))
      if (mayJoin(r, s) && (!names[r] || !names[s])) names[r] = names[s] = names[r] || names[s] || `group ${r}`
    return names
  }
  const none = () => dataset.labels.map(() => '')
  const groups = grown(none(), () => true)
  return { ...dataset, groups, subgroups: [grown(none(), (r, s) => groups[r] === groups[s] && random.next() < 0.5)] }
}

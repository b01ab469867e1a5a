// Slow twins of the measures of what a reader sees, written straight from the definitions, with no code of the product.
import { linkageByDefinition, regionCells } from './reference'

const sum = (values) => values.reduce((total, value) => total + value, 0)
const meanBy = (list, weightOf, valueOf) =>
  list.length ? sum(list.map((each) => weightOf(each) * valueOf(each))) / sum(list.map(weightOf)) : null
const sidesBetween = (first, second) =>
  sum(first.map((a) => second.filter((b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) === 1).length))

const rowOf = ({ weights, dissimilarity }, r) => [...dissimilarity.slice(r * weights.length, (r + 1) * weights.length)]
const knownOthers = (dataset, r) => rowOf(dataset, r).filter((delta, s) => s !== r && !Number.isNaN(delta))

export function strangenessByDefinition(dataset, r, s) {
  const from = (one, other) => {
    const row = rowOf(dataset, one)
    const nearer = dataset.weights.filter((_, t) => t !== one && row[t] < row[other])
    return sum(nearer) / (sum(dataset.weights) - dataset.weights[one])
  }
  return (from(r, s) + from(s, r)) / 2
}

export function hopsByDefinition(dataset) {
  const rows = dataset.weights.map((_, r) => knownOthers(dataset, r))
  return rows.flat().every(Number.isInteger) && 2 * rows.filter((row) => row.includes(1)).length > rows.length
}

/** As [r, s], with r > s. */
export function nearPairsByDefinition(dataset) {
  const hops = hopsByDefinition(dataset)
  const isAmongThree = (r, delta) => knownOthers(dataset, r).filter((other) => other < delta).length < 3
  const isNear = (r, s, delta) => (hops ? delta <= 1 : delta >= 0 && (isAmongThree(r, delta) || isAmongThree(s, delta)))
  return dataset.weights.flatMap((_, r) =>
    rowOf(dataset, r).flatMap((delta, s) => (s < r && isNear(r, s, delta) ? [[r, s]] : [])),
  )
}

/** The least of Σ weight · |d − κδ| over κ, as a share of Σ weight · d. */
export function errorByDefinition(pairs) {
  const misfitAt = (kappa) => sum(pairs.map(({ d, delta, weight }) => weight * Math.abs(d - kappa * delta)))
  const kinks = [...new Set([0, ...pairs.filter(({ delta }) => delta > 0).map(({ d, delta }) => d / delta)])]
  // The misfit is convex in κ, so a search by thirds of the range closes in on its least.
  let [low, high] = [0, kinks.reduce((most, kink) => Math.max(most, kink))]
  for (let round = 0; round < 100; round++) {
    const third = (high - low) / 3
    if (misfitAt(low + third) <= misfitAt(high - third)) high -= third
    else low += third
  }
  return pairs.length ? misfitAt(low) / sum(pairs.map(({ d, weight }) => weight * d)) : null
}

/** By gift wrapping round all corners of all cells. */
function hullArea(region) {
  const corners = region.flatMap(([y, x]) => [0, 1, 2, 3].map((corner) => [y + (corner >> 1), x + (corner & 1)]))
  const start = corners.reduce((least, corner) => ((corner[0] - least[0] || corner[1] - least[1]) < 0 ? corner : least))
  let [at, area] = [start, 0]
  do {
    const turn = (a, b) => (a[0] - at[0]) * (b[1] - at[1]) - (a[1] - at[1]) * (b[0] - at[0])
    const away = (a) => Math.hypot(a[0] - at[0], a[1] - at[1])
    const next = corners.reduce((best, corner) =>
      (turn(best, corner) || away(corner) - away(best)) > 0 ? corner : best,
    )
    area += (at[0] * next[1] - at[1] * next[0]) / 2
    at = next
  } while (`${at}` !== `${start}`)
  return Math.abs(area)
}

function degreesOff(from, to, fromRegion, toRegion) {
  const centre = (region, axis) => sum(region.map((cell) => cell[axis])) / region.length
  const eastward = [-360, 0, 360].map((turn) => to.lon - from.lon + turn).find((span) => span >= -180)
  const real = Math.atan2(to.lat - from.lat, eastward * Math.cos(((from.lat + to.lat) / 2) * (Math.PI / 180)))
  const drawn = Math.atan2(centre(fromRegion, 0) - centre(toRegion, 0), centre(toRegion, 1) - centre(fromRegion, 1))
  const off = Math.abs(real - drawn) * (180 / Math.PI)
  return Math.min(off, 360 - off)
}

function isOnePiece(cells) {
  const reached = new Set(cells.slice(0, 1))
  for (const cell of reached) for (const other of cells) if (sidesBetween([cell], [other])) reached.add(other)
  return reached.size === cells.length
}

/** Each group is known by its path from the outermost level. */
function countGroupsInPieces({ groups, subgroups = [] }, regions) {
  const levels = groups ? [groups, ...subgroups] : []
  const pathsOf = (item) =>
    levels
      .map((_, depth) => levels.slice(0, depth + 1).map((names) => names[item]))
      .filter((path) => !path.includes(''))
  const paths = regions.map((_, item) => pathsOf(item).map((path) => path.join('/')))
  const all = [...new Set(paths.flat())]
  const cellsOf = (path) => regions.filter((_, item) => paths[item].includes(path)).flat()
  return all.length ? all.filter((path) => !isOnePiece(cellsOf(path))).length : null
}

export function readingByDefinition(dataset, map, linkage = 'average') {
  const { weights, places } = dataset
  const regions = regionCells(map, weights.length)
  const shown = [...weights.keys()].filter((item) => regions[item].length)
  const pairs = shown.flatMap((r, at) =>
    shown.slice(0, at).map((s) => ({
      r,
      s,
      d: linkageByDefinition(regions[r], regions[s], linkage),
      delta: dataset.dissimilarity[r * weights.length + s],
      weight: Math.sqrt(weights[r] * weights[s]),
      border: sidesBetween(regions[r], regions[s]),
    })),
  )
  const known = pairs.filter(({ delta }) => !Number.isNaN(delta))
  const near = new Set(nearPairsByDefinition(dataset).map(String))
  const isNear = ({ r, s }) => near.has(`${r},${s}`)
  const touches = ({ border }) => border > 0
  const shareOf = (list, holds) => meanBy(list, () => 1, holds)
  const byWeight = (valueOf) =>
    meanBy(
      shown,
      (item) => weights[item],
      (item) => valueOf(regions[item]),
    )
  const convexity = (region) => region.length / hullArea(region)
  const either = known.filter((pair) => isNear(pair) || touches(pair))
  return {
    weightedError: errorByDefinition(known),
    borderError: meanBy(
      known.filter(touches),
      ({ border }) => border,
      ({ r, s }) => strangenessByDefinition(dataset, r, s),
    ),
    neighboursKept: shareOf(known.filter(isNear), touches),
    topologyError: hopsByDefinition(dataset) ? shareOf(either, (pair) => isNear(pair) !== touches(pair)) : null,
    bearingError:
      places &&
      meanBy(
        pairs,
        ({ weight }) => weight,
        ({ r, s }) => degreesOff(places[r], places[s], regions[r], regions[s]),
      ),
    weightedShape: byWeight(
      (region) => (4 * region.length - sidesBetween(region, region)) / 4 / Math.sqrt(region.length),
    ),
    meanConvexity: byWeight(convexity),
    worstConvexity: shown.length ? Math.min(...shown.map((item) => convexity(regions[item]))) : null,
    groupsInPieces: countGroupsInPieces(dataset, regions),
  }
}

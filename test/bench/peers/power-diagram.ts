// A power diagram with the right areas: a point belongs to the site with the least squared distance minus its power.
// The powers solve an optimal transport, by a damped Newton's method. Then each site moves to its cell's centroid.
import { max, min, sum } from 'd3-array'
import { sharesOf } from '@core/model/dataset'
import { rectangle } from './polygons'
import { startingSites } from './sites'

const LLOYD_STEPS = 3
/** Of each item's own area. */
const TOLERANCE = 1e-3
const MOST_NEWTON_STEPS = 500
const FRAME = -1

/** Keeps the part where a·x + b·y ≤ c. A corner is [x, y, the site across the side that starts there]. */
function clip(corners, a, b, c, site) {
  const beyond = corners.map(([x, y]) => a * x + b * y - c)
  return corners.flatMap((corner, at) => {
    const next = (at + 1) % corners.length
    const kept = beyond[at] <= 0 ? [corner] : []
    if (beyond[at] <= 0 === beyond[next] <= 0) return kept
    const along = beyond[at] / (beyond[at] - beyond[next])
    const crossing = [0, 1].map((axis) => corner[axis] + along * (corners[next][axis] - corner[axis]))
    return [...kept, [...crossing, kept.length ? site : corner[2]]]
  })
}

/** `likely` sites are tried first, so that the cell is small at once and most others are seen to miss it. */
function cellOf(own, { x, y, lifts }, likely, { rows, cols }) {
  let corners = rectangle(0, 0, cols, rows).map((corner) => [...corner, FRAME])
  let [left, top, right, bottom] = [0, 0, cols, rows]
  for (let at = -likely.length; at < x.length && corners.length; at++) {
    const other = at < 0 ? likely[-1 - at] : at
    const a = x[other] - x[own]
    const b = y[other] - y[own]
    const c = lifts[other] - lifts[own]
    if (a * (a > 0 ? right : left) + b * (b > 0 ? bottom : top) <= c || (at >= 0 && likely.includes(other))) continue
    corners = clip(corners, a, b, c, other)
    ;[left, top, right, bottom] = [min, max].flatMap((end) => [0, 1].map((axis) => end(corners, (each) => each[axis])))
  }
  return corners
}

const sidesOf = (corners) => corners.map((from, at) => [from, corners[(at + 1) % corners.length]])
const cross = ([from, to]) => from[0] * to[1] - from[1] * to[0]
const areaOf = (corners) => sum(sidesOf(corners), cross) / 2
const centroidOf = (corners) =>
  [0, 1].map(
    (axis) => sum(sidesOf(corners), (side) => cross(side) * (side[0][axis] + side[1][axis])) / 6 / areaOf(corners),
  )

function diagramOf(sites, powers, grid, before) {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(sites, (site) => site[axis]))
  const lifts = x.map((_, at) => (x[at] ** 2 + y[at] ** 2 - powers[at]) / 2)
  const neighboursBefore = (own) => before?.[own].map(([, , site]) => site).filter((site) => site !== FRAME) ?? []
  return sites.map((_, own) => cellOf(own, { x, y, lifts }, neighboursBefore(own), grid))
}

/** The change of powers that would make up the missing areas if all were linear, by conjugate gradients. */
function newtonStep(sites, cells, missing) {
  const rates = cells.map((corners, own) =>
    sidesOf(corners)
      .filter(([from]) => from[2] !== FRAME)
      .map(([[x, y, other], to]) => ({
        other,
        rate:
          Math.hypot(x - to[0], y - to[1]) /
          2 /
          Math.hypot(...sites[own].map((value, axis) => value - sites[other][axis])),
      })),
  )
  const dot = (a, b) => a.reduce((total, value, at) => total + value * b[at], 0)
  const [step, residual, direction] = [missing.map(() => 0), missing.slice(), missing.slice()]
  for (let left = 4 * sites.length, square = dot(residual, residual), goal = 1e-10 * square; left-- && square > goal;) {
    const change = direction.map((value, own) =>
      rates[own].reduce((total, { other, rate }) => total + rate * (value - direction[other]), 0),
    )
    const length = square / dot(direction, change)
    step.forEach((_, at) => {
      step[at] += length * direction[at]
      residual[at] -= length * change[at]
    })
    const before = square
    square = dot(residual, residual)
    direction.forEach((value, at) => (direction[at] = residual[at] + (square / before) * value))
  }
  return step
}

function transport(sites, areas, grid) {
  const stateOf = (powers, before) => {
    const cells = diagramOf(sites, powers, grid, before)
    const missing = Float64Array.from(cells, (cell, item) => areas[item] - areaOf(cell))
    return { powers, cells, missing, error: Math.hypot(...missing), smallest: min(cells, areaOf) }
  }
  let state = stateOf(sites.map(() => 0))
  const leastArea = Math.min(state.smallest, min(areas)) / 2
  for (
    let steps = 0, length = 1;
    state.missing.some((area, item) => Math.abs(area) > TOLERANCE * areas[item]);
    steps++
  ) {
    const step = newtonStep(sites, state.cells, state.missing)
    // The step is halved until no cell vanishes and the error falls.
    for (length = Math.min(1, 2 * length); ; length /= 2) {
      if (steps > MOST_NEWTON_STEPS || length < 1e-12) throw new Error('does not converge')
      const next = stateOf(
        state.powers.map((power, item) => power + length * step[item]),
        state.cells,
      )
      if (next.smallest < leastArea || next.error > (1 - length / 2) * state.error) continue
      state = next
      break
    }
  }
  return state.cells
}

export function powerDiagram(dataset, grid, random) {
  const areas = sharesOf(dataset).map((share) => share * grid.rows * grid.cols)
  // Sites that coincide have no border between them.
  const parted = (site) => site.map((value) => value + 1e-4 * grid.rows * (random.next() - 0.5))
  return startingSites(dataset, grid, random).map((sites) => {
    let cells = transport(sites.map(parted), areas, grid)
    for (let step = 0; step < LLOYD_STEPS; step++) cells = transport(cells.map(centroidOf), areas, grid)
    return cells
  })
}

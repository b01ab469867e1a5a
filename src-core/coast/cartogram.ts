// A contiguous cartogram, by the flow of Gastner, Seguy and More (2018): crowded land spreads out until all is as dense.
import type { Place } from '../model/dataset'
import type { GridSize } from '../model/grid'
import { extentOf, forEachRun, type FlatRing } from '../model/scan'
import { blur } from './blur'
import { areaOf, densified, placeLand, type Land } from './land'
import { potentialOf } from './potential'
import { restore, type Truth } from './restore'

/** Each pass evens out densities within these bounds of the mean, so that its flow is smooth and nothing folds over. */
const DENSITY = { least: 0.3, most: 5 }
const PASSES = 14
const STEPS = 6
/** The blur of the first pass, as a share of the raster's side. Wide at first, it moves whole districts before they swell. */
const FIRST_BLUR = 1 / 40
/** The raster is this much wider and higher than the land, so that its walls do not flatten the coasts. */
const FRAME = 1.4
/** The raster's pixels, in all and for each item. */
const PIXELS = { least: 12_000, forAnItem: 100, most: 200_000 }
const BLOCK = 16

/** Puts the land in the middle of a raster that suits it. */
function framed(land: Land): GridSize {
  const { left, top, right, bottom } = extentOf(land.flat())
  const margin = ((FRAME - 1) * (right - left + bottom - top)) / 2
  const [width, height] = [right - left + margin, bottom - top + margin]
  const scale = Math.sqrt(Math.min(PIXELS.most, PIXELS.least + PIXELS.forAnItem * land.length) / (width * height))
  const [rows, cols] = [height, width].map((side) => BLOCK * Math.ceil((scale * side) / BLOCK))
  placeLand(land, scale, cols / 2, rows / 2)
  return { rows, cols }
}

/** The sea has the mean density, 1, and so keeps its area. An item too small for a pixel still adds all that it lacks. */
function densityOf(land: Land, sizes: number[], size: GridSize): Float64Array {
  const areas = land.map(areaOf)
  const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0)
  const scale = total(areas) / total(sizes)
  const density = new Float64Array(size.rows * size.cols).fill(1)
  land.forEach((rings, item) => {
    const runs: number[] = []
    forEachRun(rings, size, (first, end) => runs.push(first, end))
    if (!runs.length) {
      const { left, top, right, bottom } = extentOf(rings)
      const middle = Math.floor((top + bottom) / 2) * size.cols + Math.floor((left + right) / 2)
      runs.push(middle, middle + 1)
    }
    const pixels = runs.reduce((sum, cell, at) => sum + (at % 2 ? cell : -cell), 0)
    const excess = (scale * sizes[item] - areas[item]) / pixels
    for (let at = 0; at < runs.length; at += 2)
      for (let cell = runs[at]; cell < runs[at + 1]; cell++) {
        density[cell] += excess
      }
  })
  return density
}

/** By 3 · pixel: the flux across, the flux down, and the density, scaled to a mean of 1. */
function fluxOf(density: Float64Array, size: GridSize): Float64Array {
  const { rows, cols } = size
  let total = 0
  for (let cell = 0; cell < density.length; cell++)
    total += density[cell] = Math.max(DENSITY.least, Math.min(DENSITY.most, density[cell]))
  for (let cell = 0; cell < density.length; cell++) density[cell] = (density[cell] * density.length) / total - 1
  const field = potentialOf(density, size)
  const flux = new Float64Array(3 * density.length)
  for (let row = 0, cell = 0; row < rows; row++)
    for (let col = 0; col < cols; col++, cell++) {
      flux[3 * cell] = (field[col > 0 ? cell - 1 : cell] - field[col < cols - 1 ? cell + 1 : cell]) / 2
      flux[3 * cell + 1] = (field[row > 0 ? cell - cols : cell] - field[row < rows - 1 ? cell + cols : cell]) / 2
      flux[3 * cell + 2] = density[cell] + 1
    }
  return flux
}

/** Carries a ring's points along while the density goes evenly from what it is to 1. */
function carry(ring: FlatRing, flux: Float64Array, { rows, cols }: GridSize): void {
  for (let at = 0; at < ring.length; at += 2) {
    let x = ring[at] - 0.5
    let y = ring[at + 1] - 0.5
    for (let step = 0; step < STEPS; step++) {
      const col = Math.max(0, Math.min(cols - 2, Math.floor(x)))
      const row = Math.max(0, Math.min(rows - 2, Math.floor(y)))
      const right = Math.max(0, Math.min(1, x - col))
      const down = Math.max(0, Math.min(1, y - row))
      const se = right * down
      const ne = right - se
      const sw = down - se
      const nw = 1 - right - sw
      const upper = 3 * (row * cols + col)
      const lower = upper + 3 * cols
      const time = (step + 0.5) / STEPS
      const density = nw * flux[upper + 2] + ne * flux[upper + 5] + sw * flux[lower + 2] + se * flux[lower + 5]
      const pace = 1 / (STEPS * ((1 - time) * density + time))
      x += pace * (nw * flux[upper] + ne * flux[upper + 3] + sw * flux[lower] + se * flux[lower + 3])
      y += pace * (nw * flux[upper + 1] + ne * flux[upper + 4] + sw * flux[lower + 1] + se * flux[lower + 4])
    }
    ring[at] = x + 0.5
    ring[at + 1] = y + 0.5
  }
}

/** The land with each item's area nearly in proportion to its size. The given rings are used up, and `places` are flat. */
export function cartogramOf(given: Land, sizes: number[], places: Place[]): Land {
  let land = given
  const truth: Truth = {
    land: land.map((rings) => rings.map((ring) => ring.slice())),
    places,
    emphasis: sizes.map(Math.sqrt),
  }
  for (let pass = 0, reach = FIRST_BLUR; pass < PASSES; pass++, reach *= 0.75) {
    // The pull back fades, and the last passes see to the areas alone.
    const strength = Math.min(1, (PASSES - 2 - pass) / 3)
    if (pass > 0 && strength > 0) restore(land, truth, framed(land), strength)
    const size = framed(land)
    // An edge that has grown long could no longer bend with the flow.
    if (pass % 4 === 0)
      [land, truth.land] = [land, truth.land].map((each) =>
        each.map((rings, item) => rings.map((ring, part) => densified(ring, land[item][part], 2))),
      )
    const density = densityOf(land, sizes, size)
    const radius = Math.floor(reach * Math.sqrt(density.length))
    if (radius) blur(density, size, radius)
    const flux = fluxOf(density, size)
    for (const ring of land.flat()) carry(ring, flux, size)
  }
  return land
}

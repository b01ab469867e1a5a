// Any function of a region's height, width and size, as a linear expression.
import type { GridSize } from '@core/model/grid'
import type { Region } from '../../milp/assignment'
import { Linear } from '../../milp/linear'
import type { Milp } from '../../milp/milp'
import { oncePerRepair, type Repair } from '../term'

export const MEASURES = {
  /** A box-connected region has the perimeter of its bounding box. */
  shape: (width: number, height: number, size: number) => (width + height) / (2 * Math.sqrt(size)),
  /** 1 for a rectangle. */
  looseness: (width: number, height: number, size: number) => (width * height) / size,
}

export type ExtentMeasure = keyof typeof MEASURES

type Value = (measure: number) => number

const shapeOf = (span: number, size: number) => MEASURES.shape(span, 0, size)

/** The width and the height, wherever less is better. */
function extentsOf(milp: Milp, { kept, open, takes }: Region, { cols }: GridSize): Linear[] {
  const extent = (lineOf: (cell: number) => number, first = 0, last = -1) => {
    const beyond = new Map<number, Linear[]>()
    open.forEach((cell, at) => {
      const line = lineOf(cell)
      if (line < first || line > last) beyond.set(line, [...(beyond.get(line) ?? []), takes[at]])
    })
    const entered = [...beyond.values()].map((cells) => (cells.length > 1 ? milp.ceiling(cells) : cells[0]))
    return Linear.sum(entered).times(1, last - first + 1)
  }
  return [
    extent((cell) => cell % cols, kept?.bounds.left, kept?.bounds.right),
    extent((cell) => Math.floor(cell / cols), kept?.bounds.top, kept?.bounds.bottom),
  ]
}

/** Exact, with one binary for each pair of a span (height plus width) and a size that a region can have. */
function tabulated(milp: Milp, span: Linear, size: Linear): (value: Value) => Linear {
  const [[leastSpan, mostSpan], [leastSize, mostSize]] = [milp.range(span), milp.range(size)]
  const cases: { span: number; size: number; is: Linear }[] = []
  for (let cells = Math.max(1, leastSize); cells <= mostSize; cells++)
    for (let lines = Math.max(leastSpan, Math.ceil(2 * Math.sqrt(cells))); lines <= mostSpan; lines++) {
      if (lines > cells + 1) break
      const isNow = lines === milp.atStart(span) && cells === milp.atStart(size)
      cases.push({ span: lines, size: cells, is: milp.binary(isNow) })
    }
  const weighted = (weight: (entry: (typeof cases)[number]) => number) =>
    Linear.sum(cases.map((entry) => entry.is.times(weight(entry))))
  milp.require(Linear.sum(cases.map(({ is }) => is)), 1, 1)
  milp.require(weighted((entry) => entry.span).minus(span), 0, 0)
  milp.require(weighted((entry) => entry.size).minus(size), 0, 0)
  return (value) => weighted((entry) => value(shapeOf(entry.span, entry.size)))
}

/** To first order in the size, and along the chords to one line more and one less in each length. `value` is convex. */
function approximated(
  milp: Milp,
  lengths: Linear[],
  size: Linear,
  measureAt: (lengths: number[], size: number) => number,
) {
  const [lengthsNow, sizeNow] = [lengths.map((length) => milp.atStart(length)), milp.atStart(size)]
  const longer = lengths.map((length, which) => milp.positivePart(length.times(1, -lengthsNow[which])))
  return (value: Value): Linear => {
    const at = (which: number, lines: number, cells: number) =>
      value(
        measureAt(
          lengthsNow.map((length, other) => (other === which ? length + lines : length)),
          sizeNow + cells,
        ),
      )
    const [now, perCell] = [at(0, 0, 0), at(0, 0, 0.5) - at(0, 0, -0.5)]
    const total = size.times(perCell, now - perCell * sizeNow)
    lengths.forEach((length, which) => {
      const [down, up] = [now - at(which, -1, 0), at(which, 1, 0) - now]
      total.add(length.times(down, -down * lengthsNow[which])).add(longer[which], up - down)
    })
    return total
  }
}

const once = <Result>(make: () => Result) => {
  let known: Result | undefined
  return () => (known ??= make())
}

const formsOf = oncePerRepair(({ milp, start, regions, isExact }) => {
  const formsOfRegion = (region: Region) => {
    const extents = once(() => extentsOf(milp, region, start.map))
    return {
      shape: once(() =>
        isExact
          ? tabulated(milp, Linear.sum(extents()), region.size)
          : approximated(milp, [Linear.sum(extents())], region.size, ([span], size) => shapeOf(span, size)),
      ),
      looseness: once(() =>
        approximated(milp, extents(), region.size, ([width, height], size) => MEASURES.looseness(width, height, size)),
      ),
    }
  }
  return new Map(regions.map((region) => [region.item, formsOfRegion(region)]))
})

/** `value` of one item's measure. */
export function linearInExtent(repair: Repair, item: number, measure: ExtentMeasure, value: Value): Linear {
  const forms = formsOf(repair).get(item)
  if (forms) return forms[measure]()(value)
  const { left, top, right, bottom } = repair.start.bounds[item]
  return new Linear(value(MEASURES[measure](right - left + 1, bottom - top + 1, repair.start.regions[item].length)))
}

import { regionDistances } from '@core/measure/linkage'
import type { Problem } from '../../problem/problem'
import type { Region } from '../../milp/assignment'
import { cellDistance, distanceField, type DistanceField } from '../../milp/distance-field'
import { extremes, outdoes, type Witness } from '../../milp/extreme'
import { Linear } from '../../milp/linear'
import type { Milp } from '../../milp/milp'
import type { MapView } from '../map-view'
import type { Repair } from '../term'
import type { PairDistance } from './linear-misfit'

/** One of a pair of regions: the cells that it surely has, and those that it may take. */
interface Side extends Pick<Region, 'item' | 'open' | 'takes'> {
  sure: number[]
  /** Null if it surely has none. */
  away: DistanceField | null
}

type Between = (first: Side, second: Side) => Linear

/** The paper's (18): Σ distance · x · x over all pairs of cells, divided by the two shares in cells. */
function approximateAverage(milp: Milp, { grid, targets }: Problem): Between {
  const toSure = ({ sure, away }: Side, cell: number) => (away ? sure.length * away(cell) : 0)
  return (first, second) => {
    const [few, many] = first.open.length <= second.open.length ? [first, second] : [second, first]
    const total = new Linear(first.sure.reduce((sum, cell) => sum + toSure(second, cell), 0))
    many.open.forEach((cell, at) => total.add(many.takes[at], toSure(few, cell)))
    few.open.forEach((cell, at) => {
      // All of a cell's products with the other region's cells make one product, with the sum of its distances to them.
      const toOpen = new Linear()
      many.open.forEach((other, index) => toOpen.add(many.takes[index], cellDistance(cell, other, grid.cols)))
      total.add(few.takes[at], toSure(many, cell)).add(milp.switched(few.takes[at], toOpen, ...milp.range(toOpen)))
    })
    return total.times(1 / (targets[first.item] * targets[second.item]))
  }
}

/** The paper's (8) or (9). Only a pair of cells that outdoes the sure cells needs a product. */
function exactExtreme(milp: Milp, { grid }: Problem, linkage: 'single' | 'complete'): Between {
  const extreme = extremes(milp, linkage)
  const alone = ({ open, takes }: Side, { away }: Side): Witness[] =>
    away ? open.map((cell, at) => ({ distance: away(cell), is: takes[at] })) : []
  return (first, second) => {
    const sureDistances = second.away ? first.sure.map(second.away) : []
    const sure = sureDistances.length
      ? sureDistances.reduce((best, next) => (outdoes(linkage, next, best) ? next : best))
      : null
    const witnesses = [...alone(first, second), ...alone(second, first)]
    first.open.forEach((a, at) =>
      second.open.forEach((b, index) => {
        const distance = cellDistance(a, b, grid.cols)
        const rivals = [sure, second.away?.(a), first.away?.(b)]
        if (a !== b && rivals.every((rival) => typeof rival !== 'number' || outdoes(linkage, distance, rival)))
          witnesses.push({ distance, is: milp.both(first.takes[at], second.takes[index]) })
      }),
    )
    return extreme(witnesses, sure)
  }
}

/** d(r, s) as the paper's Appendix has it: exact for single and complete linkage, its approximation for the average. */
export function exactDistances({ milp, start }: Repair, problem: Problem): PairDistance {
  const { grid, linkage } = problem
  const between = linkage === 'average' ? approximateAverage(milp, problem) : exactExtreme(milp, problem, linkage)
  const sides = new Map<number, Side>()
  const sideOf = (item: number, region?: Region): Side => {
    if (!sides.has(item)) {
      const sure = region ? (region.kept?.cells ?? []) : start.regions[item]
      const away = sure.length ? distanceField(sure, grid, linkage) : null
      sides.set(item, { item, sure, away, open: region?.open ?? [], takes: region?.takes ?? [] })
    }
    return sides.get(item)!
  }
  return (region, other, otherRegion) => between(sideOf(region.item, region), sideOf(other, otherRegion))
}

/** d(r, s), n × n, that the Appendix gives a map. */
export function appendixDistances({ n, linkage, targets }: Problem, { map, regions }: MapView): Float64Array {
  const distances = regionDistances(map, n, linkage)
  if (linkage !== 'average') return distances
  const overShare = targets.map((target, item) => regions[item].length / target)
  return distances.map((distance, pair) => distance * overShare[Math.floor(pair / n)] * overShare[pair % n])
}

import type { Problem } from '../../problem/problem'
import type { Region } from '../../milp/assignment'
import { extremes, outdoes } from '../../milp/extreme'
import { Linear } from '../../milp/linear'
import type { Milp } from '../../milp/milp'
import type { MapView } from '../map-view'
import type { Repair } from '../term'
import type { PairDistance } from './linear-misfit'

/** How d(r, s) changes with r's region while s stays as it is. */
type Change = (region: Region, other: number) => Linear

/** Each cell pulls the mean towards its own distance from the other region. */
function averageChange(start: MapView): Change {
  const { map, regions } = start
  return ({ item, open, takes }, other) => {
    const [away, now, size] = [start.fieldOf(other), start.distance(item, other), regions[item].length]
    const change = new Linear()
    for (let at = 0; at < open.length; at++) {
      const pull = (away(open[at]) - now) / size
      change.add(takes[at], pull)
      if (map.cells[open[at]] === item) change.constant -= pull
    }
    return change
  }
}

function extremeChange(milp: Milp, start: MapView, linkage: 'single' | 'complete'): Change {
  const extreme = extremes(milp, linkage)
  return ({ item, kept, open, takes }, other) => {
    const away = start.fieldOf(other)
    const sure = kept?.rim.map(away).reduce((best, next) => (outdoes(linkage, next, best) ? next : best)) ?? null
    const witnesses = open.map((cell, at) => ({ distance: Math.max(1, away(cell)), is: takes[at] }))
    return extreme(witnesses, sure).times(1, -start.distance(item, other))
  }
}

/** d(r, s) to first order around the start: what each of the two regions would change alone, added up. */
export function firstOrderDistances({ milp, start }: Repair, { linkage }: Problem): PairDistance {
  const change = linkage === 'average' ? averageChange(start) : extremeChange(milp, start, linkage)
  return (region, other, otherRegion) => {
    const distance = new Linear(start.distance(region.item, other))
    // Neighbours that both change mostly trade cells, and still touch; one side's retreat alone would part them.
    if (linkage === 'single' && otherRegion && distance.constant === 1) return distance
    distance.add(change(region, other))
    return otherRegion ? distance.add(change(otherRegion, region.item)) : distance
  }
}

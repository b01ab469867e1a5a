// Mends the groups that a draft has in pieces, by giving one item of each stray piece a cell beside the main one.
import { bordersOf } from '@core/measure/borders'
import { groupsInPieces } from '@core/measure/group-pieces'
import { centreOf } from '@core/check/places'
import { InputError } from '@core/model/errors'
import { cellAt, describeGrid, sideNeighbours, stepsBetween } from '@core/model/grid'
import type { Group } from '@core/model/groups'
import { regionsOf, VACANT, type CellMap } from '@core/model/map'
import { list, quote } from '@core/text/words'
import { seenCell, seenGrid } from '../problem/as-seen'
import { NONE, type Problem } from '../problem/problem'
import type { Random } from '../problem/random'
import { nearestValidMap } from './fill'

/** Each round moves one item of every stray piece, and may part other groups. It gives up after so many with no gain. */
const MOST_IDLE_ROUNDS = 12

/** The items of each piece of a group. The first piece stays where it is: one with locks if any has, and then the largest. */
function piecesOfGroup({ items }: Group, touching: number[][], weightOf: (item: number) => number): number[][] {
  const unreached = new Set(items)
  const pieces: number[][] = []
  for (const first of unreached) {
    const piece = [first]
    unreached.delete(first)
    for (const item of piece) for (const next of touching[item]) if (unreached.delete(next)) piece.push(next)
    pieces.push(piece)
  }
  const weight = (piece: number[]) => piece.reduce((sum, item) => sum + weightOf(item), 0)
  return pieces.sort((a, b) => weight(b) - weight(a))
}

/** A draft, and locks that hold each new joint, for one round. `daring` lets chance into the choice of joints. */
function withJoints(problem: Problem, map: CellMap, broken: Group[], daring: number, random: Random) {
  const { n, grid, frozen, cellCount } = problem
  const [cells, locked] = [map.cells.slice(), problem.locked.slice()]
  const regions = regionsOf(map, n)
  const touching = touchingIn(map, n)
  const isLocked = new Set(problem.locked)
  const isBusy = new Set<number>()
  const isFree = (cell: number) =>
    locked[cell] === NONE && (map.cells[cell] < 0 ? grid.inside[cell] === 1 : regions[map.cells[cell]].length > 1)

  /** Gives one of `movers` the nearest cell beside one of `hosts`. */
  const join = (movers: number[], hosts: number[], members: Set<number>) => {
    const shore = hosts.flatMap((host) =>
      regions[host].flatMap((cell) =>
        sideNeighbours(grid, cell).flatMap((next) =>
          isFree(next) && !members.has(map.cells[next]) && (locked[cell] === NONE || locked[cell] === host)
            ? [{ host, cell, next }]
            : [],
        ),
      ),
    )
    let [best, least] = [null as { mover: number; joint: (typeof shore)[number]; away: number } | null, Infinity]
    for (const mover of movers.filter((item) => !frozen[item] && !isBusy.has(item))) {
      const centre = centreOf(regions[mover], grid)
      for (const joint of shore) {
        const away = stepsBetween(cellAt(grid, joint.next), centre) - Math.sqrt(regions[mover].length) / 2
        const cost = (away + 2) * (isLocked.has(mover) ? 2 : 1) * (1 + daring * random.next())
        if (cost < least && !isBusy.has(joint.host)) [best, least] = [{ mover, joint, away }, cost]
      }
    }
    if (!best) return false
    const { mover, joint, away } = best
    // An item that is free to go moves house, unless it can reach the joint by stretching a little.
    if (!isLocked.has(mover) && away > 2)
      for (const cell of regions[mover]) if (locked[cell] === NONE) cells[cell] = VACANT
    locked[joint.next] = mover
    locked[joint.cell] = joint.host
    isBusy.add(mover)
    isLocked.add(joint.host)
    return true
  }

  for (const group of broken) {
    const [main, ...strays] = piecesOfGroup(
      group,
      touching,
      (item) => regions[item].length + (isLocked.has(item) ? cellCount : 0),
    )
    const members = new Set(group.items)
    for (const stray of strays) {
      // Between two pinned pieces, any item of either may reach out to the other.
      const isPinned = stray.some((item) => isLocked.has(item))
      if (isPinned && random.next() < 0.5 && join(main, stray, members)) continue
      if (!join(stray, main, members)) join(main, stray, members)
    }
  }
  return { draft: { ...map, cells }, locked }
}

function unjoinable(problem: Problem, group: Group): InputError {
  const { locked, dataset } = problem
  const members = new Set(group.items)
  const own = [...locked.keys()].filter((cell) => members.has(locked[cell]))
  const cells = own.length ? own : [...locked.keys()].filter((cell) => locked[cell] !== NONE)
  const labels = [...new Set(cells.map((cell) => dataset.labels[locked[cell]]))]
  const cause = labels.length
    ? `with the pins of ${list(labels.map(quote))}`
    : `on this ${describeGrid(seenGrid(problem))} grid`
  const remedy = labels.length ? 'Move or remove those pins' : 'Choose a finer grid or a plainer outline'
  return new InputError(
    `No map was found that keeps the group ${quote(group.name)} in one piece ${cause}. ${remedy}, or let groups part.`,
    {
      labels,
      cells: cells.map((cell) => seenCell(problem, cell)),
    },
  )
}

/** As `nearestValidMap`, and with every group whole. Throws an InputError if it finds no such map. */
export function nearestWholeMap(problem: Problem, draft: CellMap, random: Random, attempts?: number): CellMap {
  const { n, groups } = problem
  const ungrouped = { ...problem, groups: [] }
  let map = nearestValidMap(ungrouped, draft, random, attempts)
  let fewest = Infinity
  for (let idle = 0; ; idle++) {
    const broken = groupsInPieces(groups, map, n)
    if (!broken.length) return map
    const strays = strayCount(broken, map, n)
    if (strays < fewest) [fewest, idle] = [strays, 0]
    if (idle > MOST_IDLE_ROUNDS) throw unjoinable(problem, broken[0])
    const { draft: joined, locked } = withJoints(
      problem,
      map,
      idle % 2 ? [broken[random.below(broken.length)]] : broken,
      idle / 2,
      random,
    )
    try {
      map = nearestValidMap({ ...ungrouped, locked }, joined, random, 1)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
  }
}

function touchingIn(map: CellMap, n: number): number[][] {
  const touching = Array.from({ length: n }, (): number[] => [])
  for (const { r, s } of bordersOf(map, n)) {
    touching[r].push(s)
    touching[s].push(r)
  }
  return touching
}

/** The items that lie outside the largest piece of their group, summed over the groups. */
function strayCount(broken: Group[], map: CellMap, n: number): number {
  const touching = touchingIn(map, n)
  return broken.reduce((sum, group) => sum + group.items.length - piecesOfGroup(group, touching, () => 1)[0].length, 0)
}

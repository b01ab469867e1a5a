import { sideNeighbours } from '@core/model/grid'
import type { CellMap } from '@core/model/map'
import { piecesOf } from '@core/model/pieces'
import type { Region } from './assignment'
import { Linear } from './linear'
import type { Milp } from './milp'

interface Node {
  /** 1 if it is part of the set. */
  belongs: Linear
  neighbours: Set<Node>
}

/** A node for each piece that the items keep, and one for each free cell that any of them may take. */
function nodesOf(map: CellMap, regions: Region[], items: Set<number>): Node[] {
  const nodeAt = new Map<number, Node>()
  const free = new Set(regions.flatMap(({ open }) => open))
  const takenBy = new Map<number, Linear[]>()
  for (const { item, open, takes } of regions)
    if (items.has(item)) open.forEach((cell, at) => takenBy.set(cell, [...(takenBy.get(cell) ?? []), takes[at]]))
  const isContested = regions.some(({ item, open }) => !items.has(item) && open.some((cell) => takenBy.has(cell)))
  if (!isContested) return []
  const inside = Uint8Array.from(map.cells, (owner, cell) => Number(items.has(owner) && !free.has(cell)))
  const nodes = piecesOf({ rows: map.rows, cols: map.cols, inside }).map((piece) => {
    const node = { belongs: new Linear(1), neighbours: new Set<Node>() }
    for (const cell of piece) nodeAt.set(cell, node)
    return node
  })
  for (const [cell, takes] of takenBy) {
    const node = { belongs: Linear.sum(takes), neighbours: new Set<Node>() }
    for (const next of sideNeighbours(map, cell)) {
      const other = nodeAt.get(next)
      if (other) node.neighbours.add(other)
      other?.neighbours.add(node)
    }
    nodeAt.set(cell, node)
    nodes.push(node)
  }
  return nodes
}

/**
 * Makes the cells of some items one connected piece, as they are in `map`. One node is the source of a flow, which
 * passes only through the items' cells and leaves one unit in each.
 */
export function requireOnePiece(milp: Milp, map: CellMap, regions: Region[], items: number[]): void {
  const nodes = nodesOf(map, regions, new Set(items))
  if (!nodes.length) return
  // The flow to start from runs along a tree of shortest paths.
  const root = nodes.find(({ belongs }) => milp.atStart(belongs) === 1)!
  const parents = new Map<Node, Node | null>([[root, null]])
  for (const node of parents.keys())
    for (const next of node.neighbours)
      if (!parents.has(next) && milp.atStart(next.belongs) === 1) parents.set(next, node)
  const carried = new Map([...parents.keys()].map((node) => [node, 1]))
  for (const [node, parent] of [...parents].reverse())
    if (parent) carried.set(parent, carried.get(parent)! + carried.get(node)!)

  const most = nodes.length
  const inflows = new Map(nodes.map((node) => [node, new Linear()]))
  const outflows = new Map(nodes.map((node) => [node, new Linear()]))
  for (const node of nodes)
    for (const next of node.neighbours) {
      const flow = milp.continuous(0, most, parents.get(next) === node ? carried.get(next)! : 0)
      outflows.get(node)!.add(flow)
      inflows.get(next)!.add(flow)
    }
  // If the items keep no cell, the source may be any that they take.
  const isSource = nodes.map((node) =>
    root.belongs.isConstant ? new Linear(Number(node === root)) : milp.binary(node === root),
  )
  milp.require(Linear.sum(isSource), 1, 1)
  nodes.forEach((node, at) => {
    const [inflow, outflow] = [inflows.get(node)!, outflows.get(node)!]
    milp.require(
      inflow
        .minus(outflow)
        .minus(node.belongs)
        .add(isSource[at], most + 1),
      0,
    )
    milp.require(node.belongs.times(most).minus(outflow), 0)
  })
}

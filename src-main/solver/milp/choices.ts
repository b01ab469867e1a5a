import { sideNeighbours } from '@core/model/grid'
import type { CellMap } from '@core/model/map'
import type { Problem } from '../problem/problem'
import { KeptCells } from './kept-cells'
import { MAX_ENTRIES, ModelTooLarge } from './milp'

/** What a repair may do with one item. */
export interface Choice {
  item: number
  /** The cells that it keeps; null if it keeps none. */
  kept: KeptCells | null
  /** The free cells that it may take, ascending. */
  open: number[]
}

/** The map that a repair starts from. */
interface Start {
  map: CellMap
  regions: number[][]
}

/** The free cells that a region could hold beside its kept ones. */
function reachable(problem: Problem, kept: KeptCells, doors: number[], free: Set<number>, most: number): number[] {
  const open = new Set(doors.filter((cell) => kept.cellsToSpan(cell) <= most))
  for (const cell of open)
    for (const next of sideNeighbours(problem.grid, cell))
      if (free.has(next) && kept.cellsToSpan(next) <= most) open.add(next)
  const own = new Set(kept.cells)
  const needs = [...open].map((cell) => ({ cell, steps: kept.stepsFrom(cell) }))
  const isBarred = (step: number[]) => !step.some((next) => open.has(next) || own.has(next))
  for (let before = Infinity; open.size < before;) {
    before = open.size
    for (const { cell, steps } of needs) if (open.has(cell) && steps.some(isBarred)) open.delete(cell)
  }
  return [...open].sort((a, b) => a - b)
}

function choicesOver(problem: Problem, { map, regions }: Start, free: Set<number>, most: number[]): Choice[] {
  /** For each item in or beside the hole, the free cells that touch a cell which it keeps. */
  const doors = new Map<number, number[]>()
  for (const cell of free)
    for (const near of [cell, ...sideNeighbours(map, cell)]) {
      const item = map.cells[near]
      if (item < 0 || problem.frozen[item]) continue
      if (!doors.has(item)) doors.set(item, [])
      if (!free.has(near)) doors.get(item)!.push(cell)
    }
  const everywhere = [...free].sort((a, b) => a - b)
  let size = 0
  return [...doors].flatMap(([item, cells]) => {
    const keptCells = regions[item].filter((cell) => !free.has(cell))
    const kept = keptCells.length ? new KeptCells(keptCells, map) : null
    const open = kept ? reachable(problem, kept, cells, free, most[item]) : everywhere
    if ((size += open.length) > MAX_ENTRIES / 4) throw new ModelTooLarge()
    return open.length ? [{ item, kept, open }] : []
  })
}

/** The free cells that no valid map can take from their item: no other can reach them, or its own region needs them. */
function settledCells(choices: Choice[], { map }: Start, free: Set<number>): number[] {
  const contested = new Set(choices.flatMap(({ item, open }) => open.filter((cell) => map.cells[cell] !== item)))
  for (const { item, kept, open } of choices) {
    if (!kept) continue
    const isOpen = new Set(open)
    const isKept = (cell: number) => map.cells[cell] === item && !free.has(cell)
    for (const cell of new Set(open.flatMap((cell) => sideNeighbours(map, cell).filter(isKept))))
      for (const step of kept.stepsFrom(cell)) {
        const ways = step.filter((next) => isOpen.has(next) || isKept(next))
        if (ways.length === 1) contested.delete(ways[0])
      }
  }
  return [...free].filter((cell) => !contested.has(cell))
}

/**
 * Who may take which of the freed cells. `most` is the most cells that each item may come to have.
 * Every cell that is left has two takers at least, its present item among them.
 */
export function choicesFor(problem: Problem, start: Start, freed: Iterable<number>, most: number[]): Choice[] {
  const free = new Set(freed)
  for (;;) {
    const choices = choicesOver(problem, start, free, most)
    const settled = settledCells(choices, start, free)
    if (!settled.length) return choices
    for (const cell of settled) free.delete(cell)
  }
}

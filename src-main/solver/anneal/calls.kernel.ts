// What annealer.ts may ask of the search over cells.
import { floatArgument, floatsArgument, integerArgument } from '../kernel/arguments.kernel'
import { FORBIDDEN } from '../kernel/term.kernel'
import { Annealer } from './annealer.kernel'
import { CellSearch } from './cell-search.kernel'
import { AreaSettler } from './settle.kernel'

let search: CellSearch = changetype<CellSearch>(0)
let annealer: Annealer = changetype<Annealer>(0)

export function startCells(): void {
  search = new CellSearch()
  annealer = new Annealer(search)
}

export function sweepCells(): void {
  const temperature = floatArgument('temperature')
  const stiffness = floatArgument('stiffness')
  for (let left = integerArgument('sweeps'); left > 0; left--) annealer.sweep(temperature, stiffness)
}

export function settleAreas(): void {
  new AreaSettler(search, annealer).settle()
}

export function areaPrices(): StaticArray<f32> {
  return annealer.prices
}

export function setWantedSizes(): void {
  search.regions.wanted = floatsArgument('sizes')
}

export function cellOwners(): StaticArray<i32> {
  const regions = search.regions
  const owners = new StaticArray<i32>(regions.rows * regions.cols)
  for (let row = 0, index = 0; row < regions.rows; row++)
    for (let col = 0; col < regions.cols; col++) owners[index++] = regions.owner[regions.cellAt(row, col)]
  return owners
}

/** Gives a cell to a block beside it, and answers with the cost; or answers FORBIDDEN, and changes nothing. */
export function moveCell(): f32 {
  const cell = search.regions.padded(integerArgument('cell'))
  const taker = integerArgument('taker')
  const cost = search.isListed(cell) && search.isLegal(cell, taker) ? search.wholeCostOfMove(cell, taker) : FORBIDDEN
  if (cost !== FORBIDDEN) search.makeMove()
  return cost
}

/** The same for a swap. */
export function swapRegions(): f32 {
  const a = integerArgument('a')
  const b = integerArgument('b')
  const cost = search.isPinned[a] || search.isPinned[b] ? FORBIDDEN : search.costOfSwap(a, b, Infinity, 1)
  if (cost !== FORBIDDEN) search.makeSwap()
  return cost
}

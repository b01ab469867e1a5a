// What box-search.ts may ask of the search over boxes.
import { floatArgument, integerArgument, integersArgument } from '../kernel/arguments.kernel'
import { BoxSearch } from './box-search.kernel'

let search: BoxSearch = changetype<BoxSearch>(0)

export function openBoxes(): void {
  search = new BoxSearch()
}

export function startBoxes(): void {
  search.start(integersArgument('slicing'))
}

export function annealBoxes(): f32 {
  return search.anneal(floatArgument('temperature'), integerArgument('work'))
}

export function costOfBoxes(): f32 {
  return search.totalCost()
}

export function slicingOfBoxes(): StaticArray<i32> {
  return search.tree.toList()
}

/** By 4 · block, and then the cuts' own. */
export function rectanglesOfBoxes(): StaticArray<f32> {
  return search.tree.rectangles
}

import type { TermPrices } from '@core/objective/prices'
import { typicalMoveCost } from '../../problem/problem'
import type { TermMaker } from '../term'

/**
 * The cost at a point where four cells meet, each given as 1 for sea. The turns of the coast sum to the lakes less the
 * land masses, which is Euler's number, so a lake is priced though no one point can see it.
 */
function costAtPoint({ side, lake }: TermPrices['shore'], nw: number, ne: number, sw: number, se: number): number {
  const sides = (nw ^ ne) + (sw ^ se) + (nw ^ sw) + (ne ^ se)
  const sea = nw + ne + sw + se
  const turns = sea === 1 ? 1 : sea === 3 ? -1 : sides === 4 ? 2 : 0
  return (side * sides) / 2 + (lake * turns) / 4
}

/** The coast: its length and its lakes. Repairs leave it as it is. */
export const shore: TermMaker<'shore'> = (problem, prices) => {
  if (!problem.coast) return null
  const unit = typicalMoveCost(problem)
  const costAt = (nw: number, ne: number, sw: number, se: number) => unit * costAtPoint(prices, nw, ne, sw, se)
  return {
    name: 'shore',
    cost: {
      of({ map: { rows, cols, cells } }) {
        const at = (row: number, col: number) => Number(col < 0 || col >= cols || !(cells[row * cols + col] >= 0))
        let total = 0
        for (let row = 0; row <= rows; row++)
          for (let col = 0; col <= cols; col++)
            total += costAt(at(row - 1, col - 1), at(row - 1, col), at(row, col - 1), at(row, col))
        return total
      },
    },
    load(kernel) {
      const costsOfFlooding = Array.from({ length: 256 }, (_, sea) => {
        const [nw, n, ne, w, e, sw, s, se] = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => (sea >> bit) & 1)
        const round = (cell: number) =>
          costAt(nw, n, w, cell) + costAt(n, ne, cell, e) + costAt(w, cell, sw, s) + costAt(cell, e, s, se)
        return round(1) - round(0)
      })
      kernel.call('addShore', { costsOfFlooding, mostGain: Infinity })
    },
  }
}

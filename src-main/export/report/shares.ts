import type { Linkage } from '@core/model/settings'
import { percent } from '@core/text/words'
import type { Scene } from '@core/scene/scene'
import { amount, amountsLike } from '@core/scene/text'
import { regionFacts, type RegionFacts } from '../region-facts'
import type { Document } from './document'
import { addTable, type Column } from './table'

function signed(value: number, digits: number): string {
  const size = Math.abs(value).toFixed(digits)
  return Number(size) ? `${value > 0 ? '+' : '−'}${size}` : size
}

/** The table of target against actual shares, heaviest item first. `numbers` are those on the map. */
export function addShares(document: Document, scene: Scene, linkage: Linkage, numbers: Map<number, number>): void {
  const facts = regionFacts(scene, linkage)
  const written = amountsLike(scene.period.dataset.weights)
  // Enough to show one cell.
  const digits = scene.inside.cellCount > 5000 ? 3 : 2
  const least = 10 ** -(digits + 2)
  const share = (value: number) => (value && value < least / 2 ? `< ${percent(least, digits)}` : percent(value, digits))
  const columns: (Column & { of: (region: RegionFacts, item: number) => string })[] = [
    { heading: 'Item', isText: true, of: ({ label }) => label },
    { heading: 'Group', isText: true, of: ({ group }) => group ?? '' },
    { heading: 'No.', of: (_, item) => String(numbers.get(item) ?? '') },
    { heading: 'Weight', of: ({ weight }) => written(weight) },
    { heading: 'Target', of: (region) => share(region.target_share) },
    { heading: 'Actual', of: (region) => share(region.actual_share) },
    { heading: 'Cells', of: ({ cells }) => amount(cells) },
    { heading: 'Cells off', of: (region) => signed(region.cells - region.target_cells, 1) },
    { heading: 'Distance error', of: ({ distance_error: error }) => (error === null ? '' : percent(error)) },
  ]
  const shown = columns.filter(({ of }) => facts.some(of))
  const rows = [...facts.entries()]
    .sort(([, a], [, b]) => b.weight - a.weight)
    .map(([item, region]) => ({ colour: region.colour, cells: shown.map(({ of }) => of(region, item)) }))
  const note =
    'The target is an item’s share of the total weight; the actual share is of the map’s cells. ' +
    `“Cells off” is the difference, in cells. An item’s distance error is taken over the pairs that it belongs to.${numbers.size ? ' “No.” is its number on the map.' : ''}`
  addTable(document, 'Target and actual shares', note, shown, rows)
}

import type { Linkage } from '@core/model/settings'
import { percent } from '@core/text/words'
import type { Scene } from '@core/scene/scene'
import { amount, amountsLike, signed } from '@core/text/numbers'
import { regionFacts, type RegionFacts } from '../region-facts'
import type { Document } from './document'
import { addTable, type Column } from './table'

/** A longer table would run to dozens of pages, so it has only the heaviest items and those with a number. */
const MOST_IN_FULL = 400
const HEAVIEST = 100

/** The table of target against actual shares, heaviest item first. `numbers` are those on the map. */
export function addShares(document: Document, scene: Scene, linkage: Linkage, numbers: Map<number, number>): void {
  const facts = regionFacts(scene, linkage)
  const written = amountsLike(scene.period.dataset.weights)
  // Enough to show one cell.
  const digits = scene.inside.cellCount > 5000 ? 3 : 2
  const isCounted = scene.cellValue !== null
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
    { heading: 'Cells off', of: (region) => signed(region.cells - region.target_cells, isCounted ? 0 : 1) },
    {
      heading: 'Distance error',
      of: ({ distance_error: error }) => (error === null || scene.hasCoasts ? '' : percent(error)),
    },
  ]
  const shown = columns.filter(({ of }) => facts.some(of))
  const rows = [...facts.entries()]
    .sort(([, a], [, b]) => b.weight - a.weight)
    .filter(([item], rank) => facts.length <= MOST_IN_FULL || rank < HEAVIEST || numbers.has(item))
    .map(([item, region]) => ({ colour: region.colour, cells: shown.map(({ of }) => of(region, item)) }))
  const note = [
    rows.length < facts.length &&
      `These are ${amount(rows.length)} of the ${amount(facts.length)} items; the CSV export has them all.`,
    'The target is an item’s share of the total weight; the actual share is of the map’s cells.',
    isCounted
      ? '“Cells off” is against its weight over the value of a cell, rounded.'
      : '“Cells off” is the difference, in cells.',
    !scene.hasCoasts &&
      facts.some((region) => region.distance_error !== null) &&
      'An item’s distance error is taken over the pairs that it belongs to.',
    numbers.size && '“No.” is its number on the map.',
  ]
    .filter(Boolean)
    .join(' ')
  addTable(document, 'Target and actual shares', note, shown, rows)
}

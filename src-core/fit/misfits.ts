import { lostNeighbours, strangestBorders, type Pair, type StrangeBorder } from '../measure/borders'
import type { Dataset } from '../model/dataset'
import type { CellMap } from '../model/map'

/** Where a map misleads its reader. The lists of the Fit panel and the report are the starts of those that it marks. */
export interface Misfits {
  nearCount: number
  lostCount: number
  /** Near pairs that do not touch, the heaviest first. */
  lost: Pair[]
  /** Borders between items that are not near, the strangest first. */
  strange: StrangeBorder[]
}

/** The length of each list in the Fit panel and the report. */
export const MOST_LISTED = 8
/** More marks would only hide the map. */
const MOST_MARKED = 1000
/** Past those that are listed, a border is marked if this share of the weight is nearer than the item across it. */
const STRANGE = 0.25

export function misfitsOf(
  dataset: Pick<Dataset, 'weights' | 'dissimilarity' | 'derivation'>,
  map: CellMap,
  hasCoasts = false,
): Misfits {
  const { pairs, ...counts } = lostNeighbours(dataset, map, MOST_MARKED, hasCoasts)
  const strange = strangestBorders(dataset, map, hasCoasts).filter(
    ({ strangeness }, rank) =>
      (rank < MOST_LISTED && strangeness > 0) || (rank < MOST_MARKED && strangeness >= STRANGE),
  )
  return { ...counts, lost: pairs, strange }
}

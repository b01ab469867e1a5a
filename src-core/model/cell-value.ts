// Maps in which one cell is so many people, votes or seats.
import type { Dataset } from './dataset'
import type { Outline } from './outline'
import type { Settings } from './settings'

/** What one cell stands for; null where the items share out whatever cells the grid has. */
export const cellValueOf = ({
  settings,
  outline,
}: {
  settings: Pick<Settings, 'cellValue'>
  outline: Outline | null
}): number | null => settings.cellValue ?? (outline?.kind === 'coast' ? outline.roundValue : null)

/** Each item's cells: its weight over the value, rounded, and one at least. A half goes up, also in decimal fractions. */
export const countsAt = ({ weights }: Pick<Dataset, 'weights'>, cellValue: number): number[] =>
  weights.map((weight) => Math.max(1, Math.round(Number((weight / cellValue).toPrecision(14)))))

export const totalAt = (dataset: Pick<Dataset, 'weights'>, cellValue: number): number =>
  countsAt(dataset, cellValue).reduce((sum, cells) => sum + cells, 0)

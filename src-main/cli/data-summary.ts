import { numbersIn } from '@core/model/columns'
import type { Dataset } from '@core/model/dataset'
import { describeLikeness } from '@core/fit/likeness'

/** The lines of a summary by which the user can tell whether the data was read as it was meant. */
export function dataSummary(dataset: Dataset): string[] {
  const { weights, weightName, columns = [] } = dataset
  const unweighted =
    !weightName && weights.every((weight) => weight === 1) && columns.some((column) => numbersIn(column))
  return [
    describeLikeness(dataset),
    unweighted ? 'All items have the same area. To take a column as the weight, give --weight-column.' : null,
  ].filter((line) => line !== null)
}

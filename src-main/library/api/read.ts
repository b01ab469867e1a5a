import { hasDissimilarities, type Dataset } from '@core/model/dataset'
import { INSPECT_OPTIONS } from '@core/options/solve-options'
import { opened } from '../flow/inputs'
import { importChoices, inspected, loadData } from '../flow/load-data'
import { sortedFile } from '../flow/load-project'
import type { ReadOptions } from './option-types'
import { READING_OPTIONS, readOptions } from './options'
import { projectResult } from './results'
import { projectOf, sourcesOf } from './sources'
import type { Data, FileSource, Input, Project } from './types'
import { inLibraryWords, reworded } from './wording'

const OF_READING = { ...READING_OPTIONS, ...INSPECT_OPTIONS }

/** A copy, since the dataset may be that of a result. */
function arraysOf(dataset: Dataset): Omit<Data, 'notices' | 'periods'> {
  const { labels, weights, dissimilarity, groups, subgroups, places, columns, weightName } = dataset
  const size = labels.length
  const rowOf = (item: number) =>
    Array.from(dissimilarity.subarray(item * size, (item + 1) * size), (value) => (Number.isNaN(value) ? null : value))
  return {
    ...structuredClone({
      labels,
      weights,
      ...(weightName && { weightName }),
      ...(groups && { groups }),
      ...(subgroups && { subgroups }),
      ...(places && { places }),
      ...(columns && { columns }),
    }),
    ...(hasDissimilarities(dataset) && { dissimilarity: labels.map((_, item) => rowOf(item)) }),
  }
}

/** Reads files, tables or a project's data as `solve` would, and gives what was understood, like `boxmap inspect`. */
export function readData(data: Input, options?: ReadOptions): Promise<Data> {
  return inLibraryWords(async () => {
    const given = readOptions(OF_READING, options)
    const inputs = { ...given, ...sourcesOf(data, importChoices(given)) }
    const { saved, table } = await sortedFile(inputs.file)
    const loaded = saved === undefined ? await loadData(inputs, table) : { project: await opened(saved), notices: [] }
    const { periods, notices } = inspected(loaded, given.grid)
    const [{ name, dataset }] = periods
    return {
      ...arraysOf(dataset),
      ...(name && { periods: periods.map((period) => ({ name: period.name, ...arraysOf(period.dataset) })) }),
      notices: notices.map(reworded),
    }
  })
}

/** Opens a .boxmap file, to be solved, rendered or saved. */
export function openProject(file: FileSource): Promise<Project> {
  return inLibraryWords(async () => projectResult(await opened(projectOf(file, 'project'))))
}

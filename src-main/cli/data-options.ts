import type { Command } from 'commander'
import { InputError } from '@core/model/errors'
import { choicesOf, DATA_OPTIONS, type DataOptions } from '@core/options/data-options'
import { shownColumns, type StyleOptions } from '@core/options/style-options'
import { importedProject } from '@core/project/imported'
import type { Project } from '@core/project/project'
import { ROLES, type ImportFile } from '@core/protocol/import'
import { loadExample } from '../import/examples'
import { importData } from '../import/import-data'
import { readInputFile } from '../import/read-file'
import { addOptions } from './add-options'

export type { DataOptions }

export interface LoadedData {
  /** A new project of the data. */
  project: Project
  notices: string[]
}

export const addDataOptions = (command: Command): Command => addOptions(command, DATA_OPTIONS)

export const hasData = ({ weights, dissimilarity, example }: DataOptions): boolean =>
  (weights ?? dissimilarity ?? example) !== undefined

/** `table` is a file that was given with no flag, whose role the importer works out. */
export async function loadData(options: DataOptions & StyleOptions, table?: string): Promise<LoadedData> {
  if (!hasData(options) && table === undefined)
    throw new InputError('There is no data. Give a table, --weights FILE and --dissimilarity FILE, or --example NAME.')
  if (table !== undefined && (options.example !== undefined || ROLES.every((role) => options[role] !== undefined)))
    throw new InputError(`The other options give all the data, so ${table} cannot go with them.`)
  const choices = choicesOf(options)
  if (options.example !== undefined) {
    const [other] = [...ROLES.filter((role) => options[role] !== undefined), ...Object.keys(choices)]
    if (other) throw new InputError(`--example brings its own data, so --${other} cannot go with it.`)
    return { project: await loadExample(options.example), notices: [] }
  }
  const files: ImportFile[] = []
  for (const role of ROLES) {
    const path = options[role]
    if (path !== undefined) files.push({ ...(path === files[0]?.name ? files[0] : await readInputFile(path)), role })
  }
  if (table !== undefined) files.push({ ...(await readInputFile(table)), role: null })
  const { periods, notices } = await importData({
    files,
    choices: { ...choices, 'shown-columns': shownColumns(options) },
  })
  return { project: importedProject(periods), notices }
}

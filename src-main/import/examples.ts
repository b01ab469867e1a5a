import { existsSync, readFileSync } from 'node:fs'
import { InputError } from '@core/model/errors'
import { list, quote } from '@core/text/words'
import { importedProject } from '@core/project/imported'
import type { Project } from '@core/project/project'
import { ROLES, type Choices, type ExampleInfo, type ImportFile } from '@core/protocol/import'
import { resourcePath } from '../resources'
import { importData } from './import-data'

interface Entry extends Omit<ExampleInfo, 'thumbnail'> {
  /** How its files are read, where that is not as the importer would guess. */
  choices?: Choices
  /** What differs from a new project. */
  outline?: Project['outline']
  style?: Partial<Project['style']>
  settings?: Partial<Project['settings']>
  exportOptions?: Partial<Project['exportOptions']>
}

const read = (...parts: string[]) => readFileSync(resourcePath('examples', ...parts))
const entries = (): Entry[] => JSON.parse(read('index.json').toString())

export const listExamples = (): Omit<ExampleInfo, 'thumbnail'>[] =>
  entries().map(({ name, title, description, source, items, periods }) => ({
    name,
    title,
    description,
    source,
    items,
    periods,
  }))

export async function loadExample(name: string): Promise<Project> {
  const entry = entries().find((example) => example.name === name)
  if (!entry) {
    const names = entries().map((example) => example.name)
    throw new InputError(`There is no example ${quote(name)}. The examples are ${list(names, Infinity)}.`)
  }
  const files = ROLES.flatMap((role): ImportFile | [] => {
    const file = entry.periods > 1 ? 'series.csv' : `${role}.csv`
    // A table of places that the atlas knows has no file of dissimilarities.
    return existsSync(resourcePath('examples', name, file)) ? { role, name: file, bytes: read(name, file) } : []
  })
  const { periods } = await importData({ files, choices: entry.choices ?? {} })
  const project = importedProject(periods, entry.title, entry.source)
  return {
    ...project,
    outline: entry.outline ?? null,
    style: { ...project.style, ...entry.style },
    settings: { ...project.settings, ...entry.settings },
    exportOptions: { ...project.exportOptions, ...entry.exportOptions },
  }
}

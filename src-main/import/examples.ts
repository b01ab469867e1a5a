import { readFileSync } from 'node:fs'
import { InputError } from '@core/model/errors'
import type { LabelledMap } from '@core/model/map'
import { list, quote } from '@core/text/words'
import { importedProject } from '@core/project/imported'
import type { Project } from '@core/project/project'
import { ROLES, type ExampleInfo, type ImportFile } from '@core/protocol/import'
import { resourcePath } from '../resources'
import { importData } from './import-data'

type Entry = Omit<ExampleInfo, 'thumbnail'>

const read = (...parts: string[]) => readFileSync(resourcePath('examples', ...parts))
const entries = (): Entry[] => JSON.parse(read('index.json').toString())

/** Written by `npm run thumbnails`. */
function thumbnailOf(name: string): LabelledMap {
  const { labels, cells }: { labels: string[]; cells: number[][] } = JSON.parse(read(name, 'thumbnail.json').toString())
  return { rows: cells.length, cols: cells[0].length, labels, cells: Int16Array.from(cells.flat()) }
}

export const listExamples = (): ExampleInfo[] =>
  entries().map((entry) => ({ ...entry, thumbnail: thumbnailOf(entry.name) }))

export async function loadExample(name: string): Promise<Project> {
  const entry = entries().find((example) => example.name === name)
  if (!entry) {
    const names = entries().map((example) => example.name)
    throw new InputError(`There is no example ${quote(name)}. The examples are ${list(names, Infinity)}.`)
  }
  const files = ROLES.map((role): ImportFile => {
    const file = entry.periods > 1 ? 'series.csv' : `${role}.csv`
    return { role, name: file, bytes: read(name, file) }
  })
  const { periods } = await importData({ files, choices: {} })
  return importedProject(periods, entry.title, entry.source)
}

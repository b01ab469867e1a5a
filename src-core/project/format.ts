import { z } from 'zod'
import type { Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import { cellsFromRuns, fromNumbers, insideFromRuns, toNumbers, toRuns } from './arrays'
import { FILE_VERSION, migrate } from './migrations'
import { shapesReader, shapeWriter } from './shapes'
import type { Stored } from './stored'
import type { Project } from './project'
import { matrixReader, withDerivationInMatrix } from './read-matrix'
import { inMemory, projectSchemas } from './schema'
import { describeIssue } from './schema-of'
import { matrixWriter } from './write-matrix'

const FORMAT = 'boxmap'

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null
/** A function stands for a part that gives its own JSON. */
const hasOwnLine = (value: unknown) => isNested(value) || typeof value === 'function'
const isDataset = (value: object): value is Dataset =>
  'dissimilarity' in value && value.dissimilarity instanceof Float64Array

/** Crash recovery keeps long lists of numbers in files of their own, and the project's text has their names. */
export interface ArrayFiles {
  /** Null for a list that stays in the text. */
  nameOf?: (values: Float64Array) => string | null
  byName?: Map<string, Float64Array>
}

/** JSON with a line for each flat list or record, so that a file stays small and its changes can be read. */
function jsonParts(root: unknown, { nameOf }: ArrayFiles): string[] {
  const storeMatrix = matrixWriter()
  const storeShape = shapeWriter()
  const parts: string[] = []
  function writeEach(entries: [prefix: string, value: unknown][], [open, close]: string, indent: string) {
    const hasLines = entries.some(([, value]) => hasOwnLine(value))
    parts.push(open)
    entries.forEach(([prefix, value], at) => {
      parts.push(`${at ? ',' : ''}${hasLines ? `\n${indent} ` : at ? ' ' : ''}${prefix}`)
      write(value, `${indent} `)
    })
    parts.push(hasLines ? `\n${indent}${close}` : close)
  }
  function write(value: unknown, indent: string): unknown {
    if (typeof value === 'function') return parts.push(value())
    if (typeof value === 'number' && !Number.isFinite(value)) return parts.push(`"${value}"`)
    if (value instanceof Float64Array) return parts.push(JSON.stringify(nameOf?.(value) ?? toNumbers(value)))
    if (value instanceof Int16Array || value instanceof Uint8Array) return parts.push(JSON.stringify(toRuns(value)))
    if (!isNested(value) || (Array.isArray(value) && !hasOwnLine(value[0]))) return parts.push(JSON.stringify(value))
    if (Array.isArray(value))
      return writeEach(
        value.map((element) => ['', element]),
        '[]',
        indent,
      )
    const stored = isDataset(value)
      ? {
          ...value,
          dissimilarity: nameOf?.(value.dissimilarity) ?? storeMatrix(value),
          shapes: value.shapes?.map((shape) => () => storeShape(shape)),
        }
      : value
    const fields = Object.entries(stored).filter(([, field]) => field !== undefined)
    return writeEach(
      fields.map(([key, field]) => [`${JSON.stringify(key)}: `, field]),
      '{}',
      indent,
    )
  }
  write(root, '')
  parts.push('\n')
  return parts
}

/** The text of a .boxmap file in parts, since it may be very long. A project that would not open again is refused. */
export function projectParts(project: Project, arrayFiles: ArrayFiles = {}): string[] {
  const result = inMemory.project.safeParse(project)
  if (!result.success) throw new Error(`The project cannot be written: ${describeIssue(result.error)}.`)
  return jsonParts({ format: FORMAT, version: FILE_VERSION, ...result.data }, arrayFiles)
}

export const serializeProject = (project: Project, arrayFiles?: ArrayFiles): string =>
  projectParts(project, arrayFiles).join('')

/** The engine's message has either a position or an excerpt. */
function describeSyntaxError(text: string, { message }: Error): string {
  const position = Number(/ at position (\d+)/.exec(message)?.[1])
  if (position >= text.trimEnd().length || message.includes('end of JSON')) return 'it is cut short'
  if (position >= 0) return `line ${text.slice(0, position).split('\n').length} is not valid JSON`
  const excerpt = /, (?:\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s.exec(message)?.[1]
  return `it is not valid JSON${excerpt ? ` near “${excerpt.replace(/[\s\p{Cc}]+/gu, ' ').trim()}”` : ''}`
}

function readJson(text: string, name: string): unknown {
  if (!text.trim()) throw new InputError(`${name} is empty.`)
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    if (!/"format"\s*:\s*"boxmap"/.test(text)) return null
    throw new InputError(`${name} is damaged: ${describeSyntaxError(text, error as Error)}.`)
  }
}

function schemaOfFile({ byName }: ArrayFiles): z.ZodType<Project> {
  const orNamed = (schema: z.ZodType<Float64Array>) =>
    byName ? z.union([z.enum([...byName.keys()]).transform((name) => byName.get(name)!), schema]) : schema
  const numbers = orNamed(fromNumbers)
  const matrix = orNamed(matrixReader(numbers))
  const cells = { cells: cellsFromRuns, inside: insideFromRuns }
  return projectSchemas({ matrix, prepareDataset: withDerivationInMatrix, numbers, shapes: shapesReader(), ...cells })
    .project
}

/** Checks the version, migrates, then validates. `name` is for messages. */
export function parseProject(text: string, name = 'The file', arrayFiles: ArrayFiles = {}): Project {
  const file = readJson(text, name) as Stored | null
  if (file?.format !== FORMAT) throw new InputError(`${name} is not a Boxmap project.`)
  const { version } = file
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new InputError(`${name} is damaged: it has no valid version.`)
  if (version > FILE_VERSION)
    throw new InputError(
      `${name} was saved by a newer Boxmap, in version ${version} of the format. ` +
        `This one reads up to version ${FILE_VERSION}: update Boxmap to open it.`,
    )
  const result = schemaOfFile(arrayFiles).safeParse(migrate(file, version))
  if (!result.success) throw new InputError(`${name} is damaged: ${describeIssue(result.error)}.`)
  return result.data
}

import { InputError } from '../model/errors'
import { cellsFromRuns, fromTriangle, insideFromRuns, toRuns, toTriangle } from './arrays'
import { FILE_VERSION, migrate } from './migrations'
import type { Stored } from './stored'
import type { Project } from './project'
import { inMemory, projectSchemas, type ArraySchemas } from './schema'
import { describeIssue } from './schema-of'

const FORMAT = 'boxmap'

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null

/** JSON with a line for each flat list or record, so that a file stays small and its changes can be read. */
function write(value: unknown, indent: string, storeMatrix: (matrix: Float64Array) => unknown): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
  if (!isNested(value)) return JSON.stringify(value)
  if (value instanceof Float64Array) return write(storeMatrix(value), indent, storeMatrix)
  if (value instanceof Int16Array || value instanceof Uint8Array) return JSON.stringify(toRuns(value))
  const inner = (part: unknown) => write(part, `${indent} `, storeMatrix)
  const lines = (parts: string[]) => `\n${indent} ${parts.join(`,\n${indent} `)}\n${indent}`
  if (Array.isArray(value)) return isNested(value[0]) ? `[${lines(value.map(inner))}]` : JSON.stringify(value)
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${inner(field)}`)
  return `{${Object.values(value).some(isNested) ? lines(fields) : fields.join(', ')}}`
}

/**
 * The text of a .boxmap file. A project that would not open again is refused.
 * Crash recovery passes its own `storeMatrix`, to keep the matrices apart.
 */
export function serializeProject(
  project: Project,
  storeMatrix: (matrix: Float64Array) => unknown = toTriangle,
): string {
  const result = inMemory.project.safeParse(project)
  if (!result.success) throw new Error(`The project cannot be written: ${describeIssue(result.error)}.`)
  return `${write({ format: FORMAT, version: FILE_VERSION, ...result.data }, '', storeMatrix)}\n`
}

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

/** Checks the version, migrates, then validates. `name` is for messages. */
export function parseProject(text: string, name = 'The file', matrix: ArraySchemas['matrix'] = fromTriangle): Project {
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
  const inFile = projectSchemas({ matrix, cells: cellsFromRuns, inside: insideFromRuns })
  const result = inFile.project.safeParse(migrate(file, version))
  if (!result.success) throw new InputError(`${name} is damaged: ${describeIssue(result.error)}.`)
  return result.data
}

// Reads what a user gave for an option: text as on the command line, or a natural value of JavaScript.
// The caller names the option and the value, so a message here says only what was expected.
import { InputError } from '../model/errors'
import { parseGridSize, type GridSize } from '../model/grid'
import type { Form, Kind, NumberRule } from '../model/kinds'
import { isRecord } from '../project/stored'
import { parseColour } from '../scene/parse-colours'

export function refuse(expected: string): never {
  throw new InputError(`Expected ${expected}.`)
}

export const readText = (given: unknown): string =>
  typeof given === 'string' || Number.isFinite(given) ? String(given) : refuse('text')

function describeRule({ least, above, most, below, whole }: NumberRule): string {
  const noun = whole ? 'a whole number' : 'a number'
  if (least !== undefined && most !== undefined) return `${noun} from ${least} to ${most}`
  const lower = least !== undefined ? `, ${least} or more` : above !== undefined ? ` above ${above}` : ''
  const upper = most !== undefined ? `, up to ${most}` : below !== undefined ? `, under ${below}` : ''
  return noun + lower + upper
}

function numberIn(given: unknown, { percent }: NumberRule): number {
  if (typeof given === 'number') return given
  if (typeof given !== 'string' || !given.trim()) return NaN
  const percentage = percent && /^\s*([\d.]+)\s*%\s*$/.exec(given)?.[1]
  return Number(percentage ? `${percentage}e-2` : given.replace('−', '-'))
}

export function readNumber(given: unknown, rule: NumberRule): number {
  const { least = -Infinity, above = -Infinity, most = Infinity, below = Infinity, whole } = rule
  const value = numberIn(given, rule)
  const isAllowed = value >= least && value > above && value <= most && value < below
  return isAllowed && (!whole || Number.isSafeInteger(value)) ? value : refuse(rule.expected ?? describeRule(rule))
}

export const readGrid = (given: unknown): GridSize =>
  parseGridSize(isRecord(given) ? `${given.rows}x${given.cols}` : String(given))

function readChoice(given: unknown, choices: readonly string[]): string {
  const choice = choices.find((each) => each === given)
  if (choice === undefined) throw new InputError(`Allowed choices are ${choices.join(', ')}.`)
  return choice
}

/** Semicolons part names that hold commas. */
function entriesIn(given: unknown): unknown[] {
  if (typeof given !== 'string') return Array.isArray(given) ? given : [given]
  return given.split(given.includes(';') ? ';' : ',').map((entry) => entry.trim())
}

/** "NAME=VALUE". The name may hold an equals sign itself. */
function pairIn(text: string): string[] {
  const at = text.lastIndexOf('=')
  return at > 0 ? [text.slice(0, at).trim(), text.slice(at + 1).trim()] : refuse('a name, "=" and its value')
}

function readForm(form: Form, given: unknown): unknown {
  switch (form.is) {
    case 'switch':
      return typeof given === 'boolean' ? given : refuse('true or false')
    case 'text':
      return !form.rule || form.rule.holds(readText(given)) ? readText(given) : refuse(form.rule.expected)
    case 'column':
      return given === null ? null : readText(given) || null
    case 'colour':
      return parseColour(readText(given))
    case 'number':
      return readNumber(given, form.rule)
    case 'choice':
      return readChoice(form.anyCase ? String(given).toLowerCase() : given, form.choices)
    case 'grid':
      return readGrid(given)
    case 'nullable':
      return given === null || (form.takesAuto && (given === 'auto' || given === '')) ? null : readForm(form.of, given)
    case 'list':
      return entriesIn(given).map((entry) => readForm(form.of, entry))
    case 'repeated':
      return [given].flat().map((entry) => readForm(form.of, entry))
    case 'labelled': {
      const pairs = isRecord(given) ? Object.entries(given) : [given].flat().map((entry) => pairIn(readText(entry)))
      return pairs.map(([label, value]) => ({ label, [form.field]: readForm(form.of, value) }))
    }
    case 'custom':
      return form.read(given)
    case 'stage':
    case 'record':
      throw new Error(`An option cannot be a ${form.is}.`)
  }
}

export const readValue = <Value>({ form }: Kind<Value>, given: unknown) => readForm(form, given) as Value

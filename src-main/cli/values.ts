// Parsers for the values of options. Commander names the option and the value before their messages.
import { InvalidArgumentError } from 'commander'
import { InputError } from '@core/model/errors'
import { parseGridSize, type GridSize } from '@core/model/grid'
import { MODELS, REPAIR_MODELS, STAGE_KINDS, type Bound, type Stage } from '@core/model/schedule'
import { list } from '@core/text/words'

export const numberWhere =
  (isAllowed: (value: number) => boolean, expected: string) =>
  (text: string): number => {
    const value = text.trim() ? Number(text) : NaN
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`Expected ${expected}.`)
    return value
  }

export const wholeFrom = (least: number, what = ''): ((text: string) => number) =>
  numberWhere((value) => Number.isSafeInteger(value) && value >= least, `${what}a whole number, ${least} or more`)

export const notNegative = numberWhere((value) => value >= 0, 'a number, 0 or more')
export const positive = numberWhere((value) => value > 0, 'a number above 0')
export const fraction = numberWhere((value) => value >= 0 && value <= 1, 'a number from 0 to 1')

/** Lets a fraction be written with a % too. */
export const orPercent =
  (read: (text: string) => number) =>
  (text: string): number => {
    const percentage = /^\s*([\d.]+)\s*%\s*$/.exec(text)?.[1]
    return read(percentage ? `${percentage}e-2` : text)
  }

export const quarterTurns = (text: string): number =>
  numberWhere((degrees) => [0, 90, 180, 270].includes(degrees), '0, 90, 180 or 270')(text) / 90

export const gridOrAuto = (text: string): GridSize | 'auto' =>
  text.trim().toLowerCase() === 'auto' ? 'auto' : gridSize(text)

export function gridSize(text: string): GridSize {
  try {
    return parseGridSize(text)
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
  }
}

function oneOf<Choice extends string>(choices: readonly Choice[], key: string, text: string): Choice {
  const choice = choices.find((each) => each === text)
  if (!choice) throw new InvalidArgumentError(`The values of ${key} are ${list([...choices])}.`)
  return choice
}

const boundValue = orPercent(
  numberWhere((value) => value >= 0, 'α or β as a number such as 0.02, or a factor such as 0.85x'),
)
const bound = (text: string): Bound => ({ value: boundValue(text.replace(/[x×]$/, '')), relative: /[x×]$/.test(text) })

const STAGE_FIELDS = new Map<string, (text: string) => Partial<Stage>>([
  ['kind', (text) => ({ kind: oneOf(STAGE_KINDS, 'kind', text) })],
  ['mu', (text) => ({ mu: wholeFrom(1, 'mu as ')(text) })],
  ['iterations', (text) => ({ iterations: wholeFrom(0, 'iterations as ')(text) })],
  ['alpha', (text) => ({ model: 'alpha', bound: bound(text) })],
  ['beta', (text) => ({ model: 'beta', bound: bound(text) })],
  ['model', (text) => ({ model: oneOf(MODELS, 'model', text) })],
  ['repair', (text) => ({ repair: oneOf(REPAIR_MODELS, 'repair', text) })],
  ['budget', (text) => ({ budget: wholeFrom(1, 'budget as ')(text) })],
])

/** A stage as far as the user gave it. */
export type StageOption = Partial<Stage> & Pick<Stage, 'grid'>

/** Reads "10x10,mu=4,iterations=100,alpha=0.85x". */
export function stageOption(text: string): StageOption {
  const [size, ...fields] = text.split(',')
  return fields.reduce<StageOption>(
    (stage, field) => {
      const [key, ...value] = field.split('=').map((part) => part.trim())
      const read = STAGE_FIELDS.get(key)
      if (!read)
        throw new InvalidArgumentError(`A stage has no "${key}". It has ${list([...STAGE_FIELDS.keys()], Infinity)}.`)
      const given = read(value.join('='))
      if (given.model && stage.model && given.model !== stage.model)
        throw new InvalidArgumentError('A stage has α or β, not both.')
      return { ...stage, ...given }
    },
    { grid: gridSize(size) },
  )
}

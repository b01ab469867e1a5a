import { InputError } from '../model/errors'
import type { GridSize } from '../model/grid'
import { MODELS, REPAIR_MODELS, STAGE_KINDS, type Bound, type Stage } from '../model/schedule'
import { isRecord } from '../project/stored'
import { list } from '../text/words'
import { readGrid, readNumber, readText } from './read-value'

/** A stage as far as the user gave it. */
export type StageOption = Partial<Stage> & Pick<Stage, 'grid'>

/** Text such as "10x10,mu=4,iterations=100,alpha=0.85x", or an object with the same fields. */
export type GivenStage =
  | string
  | (Partial<Omit<Stage, 'grid' | 'bound'> & Record<'alpha' | 'beta', number | string>> & { grid: GridSize | string })

function oneOf<Choice extends string>(choices: readonly Choice[], key: string, given: unknown): Choice {
  const choice = choices.find((each) => each === given)
  if (!choice) throw new InputError(`The values of ${key} are ${list([...choices])}.`)
  return choice
}

const wholeFrom = (least: number, key: string, given: unknown) =>
  readNumber(given, { least, whole: true, expected: `${key} as a whole number, ${least} or more` })

function bound(given: unknown): Bound {
  const amount = String(given).replace(/[x×]$/, '')
  const expected = 'α or β as a number such as 0.02, or a factor such as 0.85x'
  return { value: readNumber(amount, { least: 0, percent: true, expected }), relative: amount !== String(given) }
}

const STAGE_FIELDS = new Map<string, (given: unknown) => Partial<Stage>>([
  ['kind', (given) => ({ kind: oneOf(STAGE_KINDS, 'kind', given) })],
  ['mu', (given) => ({ mu: wholeFrom(1, 'mu', given) })],
  ['iterations', (given) => ({ iterations: wholeFrom(0, 'iterations', given) })],
  ['alpha', (given) => ({ model: 'alpha', bound: bound(given) })],
  ['beta', (given) => ({ model: 'beta', bound: bound(given) })],
  ['model', (given) => ({ model: oneOf(MODELS, 'model', given) })],
  ['repair', (given) => ({ repair: oneOf(REPAIR_MODELS, 'repair', given) })],
  ['budget', (given) => ({ budget: wholeFrom(1, 'budget', given) })],
])

function partsOf(given: unknown): { grid: unknown; fields: [key: string, value: unknown][] } {
  if (isRecord(given)) {
    const { grid, ...fields } = given
    return { grid, fields: Object.entries(fields).filter(([, value]) => value !== undefined) }
  }
  const [grid, ...fields] = readText(given).split(',')
  const pairs = fields.map((field) => field.split('=').map((part) => part.trim()))
  return { grid, fields: pairs.map(([key, ...value]) => [key, value.join('=')]) }
}

export function readStage(given: unknown): StageOption {
  const { grid, fields } = partsOf(given)
  return fields.reduce<StageOption>(
    (stage, [key, value]) => {
      const read = STAGE_FIELDS.get(key)
      if (!read) throw new InputError(`A stage has no "${key}". It has ${list([...STAGE_FIELDS.keys()], Infinity)}.`)
      const changes = read(value)
      if (changes.model && stage.model && changes.model !== stage.model)
        throw new InputError('A stage has α or β, not both.')
      return { ...stage, ...changes }
    },
    { grid: readGrid(grid) },
  )
}

import { InputError } from '@core/model/errors'
import { MAX_ITEMS } from '@core/model/limits'
import { count, quote } from '@core/text/words'
import type { CellPlace, ChoiceKey, ChoiceOption, Choices, FileChoice, Guess, Role } from '@core/protocol/import'

export interface Question {
  key: ChoiceKey
  /** The likely answers, for the command line to name. */
  answers: string[]
  /** A flag of another choice that would settle it too. */
  otherwise?: string
}

/** Data that is wrong or, with a question, ambiguous. */
export class DataError extends InputError {
  constructor(
    message: string,
    readonly cells: CellPlace[] = [],
    readonly question: Question | null = null,
  ) {
    super(message)
  }

  /** For the command line, where a flag answers the question. */
  withFlags(): InputError {
    if (!this.question) return this
    const { key, answers, otherwise } = this.question
    const flags = answers.slice(0, 6).map((answer) => `--${key} ${/^[\w.,-]+$/.test(answer) ? answer : quote(answer)}`)
    return new InputError(`${this.message} Use ${[...flags, ...(otherwise ? [otherwise] : [])].join(' or ')}.`)
  }
}

export const tooManyItems = (name: string, items?: number): DataError =>
  new DataError(
    `${name} has ${items ? count(items, 'item') : 'too many items'}; the limit is ${count(MAX_ITEMS, 'item')}.`,
  )

export function checkItemCount(name: string, items: number): void {
  if (items > MAX_ITEMS) throw tooManyItems(name, items)
}

export const optionsOf = (labels: Record<string, string>): ChoiceOption[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

/** The state of one import: what the user chose, what was guessed in its place, and what the user should be told. */
export class Reading {
  readonly guesses = new Map<ChoiceKey, Guess>()
  /** The choices that name a column which some file has. */
  readonly found = new Set<ChoiceKey>()
  private readonly told = new Map<string, ChoiceKey | undefined>()

  constructor(readonly choices: Choices) {}

  fileChoice(role: Role, choice: FileChoice): string | undefined {
    return this.choices[`${role}-${choice}`] ?? this.choices[choice]
  }

  /** Records how a choice stands, so that the user can see and change it. */
  offer(guess: Guess): void {
    this.guesses.set(guess.key, guess)
  }

  /** The user's choice among fixed options, or else `usual`. */
  choose<Value extends string>(
    key: ChoiceKey,
    title: string,
    labels: Record<Value, string>,
    usual: NoInfer<Value>,
  ): Value {
    const value = this.choices[key] ?? usual
    this.offer({ key, title, value: Object.hasOwn(labels, value) ? value : null, options: optionsOf(labels) })
    if (Object.hasOwn(labels, value)) return value as Value
    throw new DataError(`${quote(value)} does not suit this data.`, [], { key, answers: Object.keys(labels) })
  }

  /** `key` is the choice that would change what the notice tells of. */
  notify(notice: string, key?: ChoiceKey): void {
    this.told.set(notice, key)
  }

  notices(withFlags: boolean): string[] {
    return [...this.told].map(([notice, key]) => (withFlags && key ? `${notice} See --${key}.` : notice))
  }
}

export function dropsIncomplete(reading: Reading): boolean {
  const labels = { refuse: 'Stop at such items', drop: 'Leave them off the map' }
  return reading.choose('incomplete', 'Incomplete', labels, 'refuse') === 'drop'
}

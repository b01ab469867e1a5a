import type { ChoiceKey, ChoiceOption, Choices, FileChoice, Guess, Role, UnmatchedItem } from '@core/protocol/import'
import { quote } from '@core/text/words'
import { DataError } from './errors'

export const optionsOf = (labels: Record<string, string>): ChoiceOption[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

/** The state of one import: what the user chose, what was guessed in its place, and what the user should be told. */
export class ImportState {
  readonly guesses = new Map<ChoiceKey, Guess>()
  /** The choices that name a column which some file has. */
  readonly usedChoices = new Set<ChoiceKey>()
  /** The labels of the rows that were left off as sums of others, or as unknown to the atlas. */
  readonly sumLabels = new Set<string>()
  /** The lines of `match` that pair a label with a place of the atlas. */
  readonly atlasPairs = new Set<string>()
  unmatched: UnmatchedItem[] = []
  private readonly told = new Map<string, ChoiceKey | undefined>()

  constructor(readonly choices: Choices) {}

  fileChoice(role: Role, choice: FileChoice): string | undefined {
    return this.choices[`${role}-${choice}`] ?? this.choices[choice]
  }

  /** Records how a choice stands, so that the user can see and change it. */
  offer(guess: Guess): void {
    this.guesses.set(guess.key, guess)
  }

  /** Adds the reason for a guess that was offered. A choice of the user's needs none. */
  explain(key: ChoiceKey, evidence: string): void {
    const guess = this.guesses.get(key)
    if (guess && evidence && this.choices[key] === undefined) this.offer({ ...guess, evidence })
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

export function dropsIncomplete(state: ImportState): boolean {
  const labels = { refuse: 'Stop at such items', drop: 'Leave them off the map' }
  return state.choose('incomplete', 'Incomplete', labels, 'refuse') === 'drop'
}

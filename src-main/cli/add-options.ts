// Gives a command the flags of a table of options.
import { InvalidArgumentError, Option as Flag, type Command } from 'commander'
import { InputError } from '@core/model/errors'
import { onOff, repeated, text, whenSet, type Form } from '@core/model/kinds'
import { flagOf, oppositeFlagOf, option, type Option, type OptionTable } from '@core/options/option'
import { parseOptions } from '@core/options/parse-options'
import { readValue } from '@core/options/read-value'

/** The headings of the help, in order. Any other comes after these. */
const GROUPS = ['Most used', 'Curve', 'Data', 'Map', 'Search', 'Output', 'Style']

const SHORT_FLAGS: Record<string, string | undefined> = { output: '-o', quiet: '-q' }

export const QUIET = { quiet: option(onOff, { help: 'print only notices and errors', group: 'Search' }) }

export const outputFiles = (help: string) => ({
  output: option(repeated(text), { argument: 'file...', help, common: true }),
})

/** Checks a value at once, so that commander names the flag, but keeps its text: commander cannot hold a null. */
const checkerOf =
  ({ kind }: Option) =>
  (given: string, earlier: string | string[] = []) => {
    try {
      readValue(kind, given)
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
    }
    return kind.form.is === 'repeated' || kind.form.is === 'labelled' ? [earlier, given].flat() : given
  }

/** What the help calls a value whose declaration does not say. */
function usualArgument(declared: Form): string {
  const form = whenSet(declared)
  if (form.is === 'number') return form.rule.whole ? 'N' : 'X'
  if (form.is === 'choice' || form.is === 'column') return 'name'
  return form.is === 'list' || form.is === 'colour' ? form.is : 'text'
}

function flagsOf(name: string, declared: Option): Flag[] {
  const {
    kind,
    help,
    argument = usualArgument(kind.form),
    group = 'Options',
    common,
    opposite,
    conflicts,
    hidden = false,
  } = declared
  const form = whenSet(kind.form)
  const names = [SHORT_FLAGS[name], flagOf(name)].filter(Boolean).join(', ')
  const flag = new Flag(form.is === 'switch' ? names : `${names} <${argument}>`, help)
    .helpGroup(`${common ? GROUPS[0] : group}:`)
    .hideHelp(hidden)
    .makeOptionMandatory(name === 'output')
  if (form.is === 'choice') flag.choices(form.choices)
  if (form.is !== 'switch') flag.argParser(checkerOf(declared))
  if (conflicts) flag.conflicts(conflicts)
  if (!opposite) return [flag]
  const negated = new Flag(oppositeFlagOf(name), opposite === true ? '' : opposite)
  return [flag, negated.helpGroup(`${group}:`).hideHelp(opposite === true)]
}

function rankOf({ helpGroupHeading }: Flag): number {
  const at = GROUPS.findIndex((group) => `${group}:` === helpGroupHeading)
  return at < 0 ? GROUPS.length : at
}

/** The command's action receives these options parsed. */
export function addOptions(command: Command, table: OptionTable): Command {
  const flags = Object.entries(table).flatMap(([name, declared]) => flagsOf(name, declared))
  for (const flag of flags.sort((a, b) => rankOf(a) - rankOf(b))) command.addOption(flag)
  return command.hook('preAction', () => {
    const given = Object.fromEntries(Object.keys(table).map((name) => [name, command.getOptionValue(name)]))
    for (const [name, value] of Object.entries(parseOptions(table, given))) command.setOptionValue(name, value)
  })
}

import { Option, type Command } from 'commander'
import { InputError } from '@core/model/errors'
import { importedProject } from '@core/project/imported'
import type { Project } from '@core/project/project'
import {
  CONVERSIONS,
  DATA_KINDS,
  FEATURE_METRICS,
  FILE_CHOICES,
  LAYOUTS,
  ROLES,
  type ChoiceKey,
  type Choices,
  type ImportFile,
} from '@core/protocol/import'
import { loadExample } from '../import/examples'
import { importData } from '../import/import-data'
import { readInputFile } from '../import/read-file'

export interface DataOptions {
  weights?: string
  dissimilarity?: string
  example?: string
}

export interface LoadedData {
  /** A new project of the data. */
  project: Project
  notices: string[]
}

type Flag = [key: ChoiceKey, argument: string, help: string, values?: readonly string[]]

const FLAGS: Flag[] = [
  ['kind', 'kind', 'what the dissimilarity file holds', ['auto', ...DATA_KINDS]],
  ['layout', 'layout', 'how that file is laid out', LAYOUTS],
  ['label-column', 'column', 'the column of labels, by name or number'],
  ['weight-column', 'column', 'the column of weights, or "none"'],
  ['group-column', 'a,b,...', 'the columns of groups, from the outermost level inwards, or "none"'],
  ['period-column', 'column', 'the column of periods, "headers" for weights with a column for each, or "none"'],
  ['columns', 'a,b,...', 'the columns of features, of latitude and longitude, or of the values of pairs'],
  ['log-columns', 'a,b,...', 'features to take the logarithm of'],
  ['metric', 'metric', 'the distance between features', FEATURE_METRICS],
  ['conversion', 'rule', 'how similarities become dissimilarities', CONVERSIONS],
  ['triangle', 'part', 'the part of a matrix to read', ['both', 'lower', 'upper']],
  ['sums', 'action', 'for rows that sum up others, such as "World"', ['drop', 'keep']],
  ['missing-codes', 'meaning', 'what codes such as -999 are', ['missing', 'numbers']],
  ['match', 'ours=theirs', 'pairs a label of the weights with one of the dissimilarities; repeatable'],
  ['incomplete', 'action', 'for items that lack a weight or dissimilarities', ['refuse', 'drop']],
  ['sheet', 'name', 'the sheet of a workbook or the layer of shapes, by name or number'],
  ['encoding', 'name', 'the encoding of text, such as windows-1250'],
  ['delimiter', 'name', 'what separates cells', ['comma', 'semicolon', 'tab', 'pipe', 'space']],
  ['decimal', 'mark', 'the decimal mark', ['point', 'comma']],
  [
    'header',
    'answer',
    'whether the first row names the columns. For one file only, put weights- or dissimilarity- before any of ' +
      'these last five, as in --weights-sheet',
    ['yes', 'no'],
  ],
]

function optionOf([key, argument, help, values]: Flag): Option {
  const option = new Option(`--${key} <${argument}>`, help)
  if (key === 'match') return option.argParser((pair, earlier?: string) => (earlier ? `${earlier}\n${pair}` : pair))
  return values ? option.choices(values) : option
}

const choiceOptions = (): Option[] =>
  FLAGS.flatMap(([key, ...rest]) => {
    const fileChoice = FILE_CHOICES.find((choice) => choice === key)
    const forOneFile = fileChoice ? ROLES.map((role) => optionOf([`${role}-${fileChoice}`, ...rest]).hideHelp()) : []
    return [optionOf([key, ...rest]), ...forOneFile]
  })

export function addDataOptions(command: Command): Command {
  const options = [
    new Option('--weights <file>', 'a table of labels and weights; without it, weights are equal'),
    new Option('--dissimilarity <file>', 'a matrix, pairs, neighbours, features, coordinates or shapes'),
    new Option('--example <name>', 'a bundled dataset, such as netherlands'),
    ...choiceOptions(),
  ]
  for (const option of options) command.addOption(option.helpGroup('Data:'))
  return command
}

export const hasData = ({ weights, dissimilarity, example }: DataOptions): boolean =>
  (weights ?? dissimilarity ?? example) !== undefined

function choicesOf(options: DataOptions): Choices {
  const given = options as Record<string, string | undefined>
  const entries = choiceOptions().map((option) => [option.name(), given[option.attributeName()]])
  return Object.fromEntries(entries.filter(([key, value]) => value !== undefined && `${key}=${value}` !== 'kind=auto'))
}

/** The columns that other options name, such as --value-column. They are to be shown, and are no features. */
function shownColumns(options: DataOptions): string {
  const own = choiceOptions().map((option) => option.attributeName())
  return Object.entries(options)
    .filter(([key, value]) => key.endsWith('Column') && !own.includes(key) && typeof value === 'string')
    .map(([, name]) => name)
    .join('\n')
}

/** `table` is a file that was given with no flag, whose role the importer works out. */
export async function loadData(options: DataOptions, table?: string): Promise<LoadedData> {
  if (!hasData(options) && table === undefined)
    throw new InputError('There is no data. Give a table, --weights FILE and --dissimilarity FILE, or --example NAME.')
  if (table !== undefined && (options.example !== undefined || ROLES.every((role) => options[role] !== undefined)))
    throw new InputError(`The other options give all the data, so ${table} cannot go with them.`)
  const choices = choicesOf(options)
  if (options.example !== undefined) {
    const [other] = [...ROLES.filter((role) => options[role] !== undefined), ...Object.keys(choices)]
    if (other) throw new InputError(`--example brings its own data, so --${other} cannot go with it.`)
    return { project: await loadExample(options.example), notices: [] }
  }
  const files: ImportFile[] = []
  for (const role of ROLES) {
    const path = options[role]
    if (path !== undefined) files.push({ ...(path === files[0]?.name ? files[0] : await readInputFile(path)), role })
  }
  if (table !== undefined) files.push({ ...(await readInputFile(table)), role: null })
  const { periods, notices } = await importData({
    files,
    choices: { ...choices, 'shown-columns': shownColumns(options) },
  })
  return { project: importedProject(periods), notices }
}

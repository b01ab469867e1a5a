// The options that say how a map looks. Each sets the field of the style that has its name.
import { InvalidArgumentError, Option } from 'commander'
import {
  BORDER_WIDTH,
  CLASS_COUNT,
  COLOUR_MODES,
  DECIMAL_MARKS,
  LABEL_MODES,
  PALETTES,
  RAMPS,
  SCALES,
  type Style,
} from '@core/model/style'
import { parseColour, parseColours } from '@core/scene/parse-colours'
import { isNumberFormat } from '@core/text/numbers'
import { list } from '@core/text/words'

export const TEXTS = [
  'legendTitle',
  'unit',
  'numberFormat',
  'prefix',
  'suffix',
  'subtitle',
  'areaNote',
  'nearnessNote',
] as const
export const CHOICES = [
  'colourBy',
  'scale',
  'breaks',
  'ramp',
  'labels',
  'decimalMark',
  'borderWidth',
  'categoryOrder',
] as const
export const SWITCHES = ['reverseRamp', 'groupBorders', 'groupNames'] as const
export const COLUMNS = ['valueColumn', 'nameColumn', 'shortLabelColumn', 'secondLineColumn'] as const
/** Commander cannot hold a null, so these have '' for it. */
export const NULLABLE = ['middle', 'mostNumbers', 'font', 'borderColour'] as const

export interface StyleOptions
  extends
    Partial<Pick<Style, (typeof TEXTS | typeof CHOICES | typeof SWITCHES)[number]>>,
    Partial<Record<(typeof COLUMNS)[number], string>>,
    Partial<Record<(typeof NULLABLE)[number], string | number>> {
  style?: string
  classes?: number
  palette?: Pick<Style, 'houseColours'> & Partial<Pick<Style, 'palette'>>
  categoryColour?: Style['categoryColours']
  shortLabel?: Style['shortLabels']
  key?: boolean
}

/** A project remembers these, so each has an opposite. */
export const toggle = (name: string, help: string): Option[] => [
  new Option(`--${name}`, help),
  new Option(`--no-${name}`).hideHelp(),
]

const refuse = (message: string): never => {
  throw new InvalidArgumentError(message)
}

const numberIn =
  ({ least = -Infinity, most = Infinity }, isWhole = false) =>
  (text: string): number => {
    const value = text.trim() ? Number(text.replace('−', '-')) : NaN
    if (Number.isFinite(value) && value >= least && value <= most && (!isWhole || Number.isSafeInteger(value)))
      return value
    const range = most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? `, ${least} or more` : ''
    return refuse(`Expected a ${isWhole ? 'whole ' : ''}number${range}.`)
  }

/** "auto" undoes what a project remembers. */
const orAuto =
  <T>(parse: (text: string) => T) =>
  (text: string): T | '' =>
    text === 'auto' || text === '' ? '' : parse(text)

function asArgument<T>(parse: (text: string) => T, text: string): T {
  try {
    return parse(text)
  } catch (error) {
    return refuse((error as Error).message)
  }
}

function palette(text: string): StyleOptions['palette'] {
  const name = PALETTES.find((each) => each === text.toLowerCase())
  if (name) return { palette: name, houseColours: [] }
  try {
    return { houseColours: parseColours(text) }
  } catch (error) {
    return refuse(`${(error as Error).message} The palettes with a name are ${list([...PALETTES], Infinity)}.`)
  }
}

/** "NAME=VALUE". The name may hold an equals sign itself. */
function pairIn(text: string): string[] {
  const at = text.lastIndexOf('=')
  return at > 0 ? [text.slice(0, at).trim(), text.slice(at + 1).trim()] : refuse('Expected a name, "=" and its value.')
}

/** Semicolons part names that hold commas. */
const namesIn = (text: string) => text.split(text.includes(';') ? ';' : ',').map((name) => name.trim())

export const styleOptions = (): Option[] => [
  new Option('--style <file>', 'a house style, or a project to take one from; other options go on top'),
  new Option('--colour-by <mode>', 'what the colours show').choices(COLOUR_MODES),
  new Option('--value-column <name>', 'the column to colour by: numbers or categories'),
  new Option('--scale <kind>', 'how numbers become colours').choices(SCALES),
  new Option('--classes <N>', 'how many classes; 5 by default').argParser(numberIn(CLASS_COUNT, true)),
  new Option('--breaks <list>', 'where your own classes begin, such as 5,10,15').argParser((text) =>
    namesIn(text).map(numberIn({})),
  ),
  new Option('--middle <X>', 'the value from which the colours diverge').argParser(orAuto(numberIn({}))),
  new Option('--ramp <name>', 'the colours of numbers').choices(RAMPS),
  ...toggle('reverse-ramp', 'run the ramp the other way'),
  new Option('--legend-title <text>', "in place of the column's name"),
  new Option('--unit <text>', "the values' unit, for the legend"),
  new Option(
    '--palette <name|colours>',
    `for items and categories: ${PALETTES.join(', ')}; or "#e3120b,#006ba2"`,
  ).argParser(palette),
  new Option('--category-colour <name=colour>', "one category's colour; repeatable").argParser(
    (text, before: Style['categoryColours'] = []) => {
      const [label, colour] = pairIn(text)
      return [...before, { label, colour: asArgument(parseColour, colour) }]
    },
  ),
  new Option('--category-order <list>', 'the categories that come first').argParser(namesIn),
  new Option('--labels <mode>', 'names, names with a second line, or no labels').choices(LABEL_MODES),
  new Option('--name-column <name>', "written in place of the items' own labels"),
  new Option('--short-label-column <name>', 'labels for where the full ones do not fit'),
  new Option('--short-label <item=text>', "one item's short label; repeatable").argParser(
    (text, before: Style['shortLabels'] = []) => {
      const [label, short] = pairIn(text)
      return [...before, { label, short }]
    },
  ),
  new Option('--second-line-column <name>', 'shown below each name, in place of the weight'),
  new Option('--number-format <format>', "of the second line, in d3-format's terms, such as ,.1f").argParser((text) =>
    isNumberFormat(text)
      ? text
      : refuse('Expected a format such as ,.0f (1,235), .1f (1234.6), .3s (1.23k) or .0% (12%).'),
  ),
  new Option('--prefix <text>', 'before the second line, such as $'),
  new Option('--suffix <text>', 'after the second line, such as " km"'),
  new Option('--decimal-mark <mark>', 'of the numbers in a figure').choices(DECIMAL_MARKS),
  new Option('--most-numbers <N>', 'number only N of the regions too small for a name; the rest go unnamed').argParser(
    orAuto(numberIn({ least: 0 }, true)),
  ),
  new Option('--font <family>', 'an installed font').argParser(orAuto(String)),
  new Option('--border-colour <colour>', 'white by default').argParser(orAuto((text) => asArgument(parseColour, text))),
  new Option('--border-width <X>', 'times the usual width, from 0 to 5').argParser(numberIn(BORDER_WIDTH)),
  ...toggle('group-borders', 'heavier borders between groups; on by default'),
  ...toggle('group-names', 'a name on each group; on by default'),
  new Option('--subtitle <text>', 'a line below the title'),
  ...toggle('key', 'say what area and nearness show; on by default'),
  new Option('--area-note <text>', "the key's sentence on area"),
  new Option('--nearness-note <text>', "the key's sentence on nearness"),
]

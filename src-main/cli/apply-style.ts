import { applyHouseStyle, laidOver, OF_NO_COLUMN, restyle } from '@core/edit/restyle'
import { InputError } from '@core/model/errors'
import type { Style } from '@core/model/style'
import type { Project } from '@core/project/project'
import { columnNames, wholeColumn } from '@core/scene/column-colours'
import { list, quote } from '@core/text/words'
import { CHOICES, COLUMNS, NULLABLE, SWITCHES, TEXTS, type StyleOptions } from './style-options'

/** The column's name as the data spells it; null for "". */
function columnIn({ periods }: Project, name: string): string | null {
  if (!name) return null
  const column = wholeColumn(periods, name)
  if (column) return column.name
  const known = columnNames(periods).map(quote)
  const hint = known.length ? `The columns are ${list(known, 30)}.` : 'The data has only labels and weights.'
  throw new InputError(`There is no column ${quote(name)}. ${hint}`)
}

/** What one option implies of others that are not given. */
function implied({ style }: Project, options: StyleOptions, valueColumn: unknown): Partial<Style> {
  const { breaks, classes, secondLineColumn, numberFormat, prefix, suffix } = options
  const hasClasses = ['quantile', 'equal', 'natural'].includes(style.scale)
  return {
    ...(Boolean(valueColumn) && { colourBy: 'value' }),
    ...(Boolean(valueColumn) &&
      style.valueColumn !== null &&
      valueColumn !== style.valueColumn && { ...OF_NO_COLUMN, scale: hasClasses ? style.scale : 'continuous' }),
    ...(classes !== undefined && { classCount: classes, scale: hasClasses ? style.scale : 'quantile' }),
    ...(breaks && { scale: 'breaks' }),
    ...(Boolean(secondLineColumn || numberFormat || prefix || suffix) && { labels: 'values' }),
    ...(options.key !== undefined && { showKey: options.key }),
  }
}

function checkNames(
  { periods, style }: Project,
  { shortLabel = [], categoryColour = [], categoryOrder = [] }: StyleOptions,
) {
  const labels = new Set(periods.flatMap(({ dataset }) => dataset.labels))
  const stranger = shortLabel.find(({ label }) => !labels.has(label))
  if (stranger) throw new InputError(`--short-label: there is no item ${quote(stranger.label)}.`)
  const cells =
    style.colourBy === 'value'
      ? wholeColumn(periods, style.valueColumn)?.values
      : periods.flatMap(({ dataset }) => dataset.groups ?? [])
  const categories = new Set(cells?.map((cell) => cell.trim()).filter(Boolean))
  const unknown = [...categoryColour.map(({ label }) => label), ...categoryOrder].find(
    (name) => name && !categories.has(name),
  )
  if (unknown === undefined) return
  const hint = categories.size
    ? `The categories are ${list([...categories].map(quote), 20)}.`
    : 'The map has no categories.'
  throw new InputError(`There is no category ${quote(unknown)}. ${hint}`)
}

async function checkFont(family: string): Promise<void> {
  const problem = (await import('../export/fonts/installed')).fontProblem(family)
  if (problem) throw new InputError(problem)
}

/** `given` with the house style and then the other options laid over it. */
export async function withStyleOptions(
  given: Project,
  options: StyleOptions,
): Promise<{ project: Project; notices: string[] }> {
  const house =
    options.style === undefined ? null : await (await import('../export/house-style')).readHouseStyle(options.style)
  const { project: base, notices } = house ? applyHouseStyle(given, house) : { project: given, notices: [] }
  const fields = <Key extends keyof StyleOptions>(keys: readonly Key[], read: (value: never) => unknown) =>
    Object.fromEntries(keys.flatMap((key) => (options[key] === undefined ? [] : [[key, read(options[key] as never)]])))
  const columns = fields(COLUMNS, (name: string) => columnIn(base, name))
  const project = restyle(base, {
    ...implied(base, options, columns.valueColumn),
    ...columns,
    ...fields([...TEXTS, ...CHOICES, ...SWITCHES], (value) => value),
    ...fields(NULLABLE, (value) => (value === '' ? null : value)),
    ...options.palette,
    categoryColours: laidOver(base.style.categoryColours, options.categoryColour),
    shortLabels: laidOver(base.style.shortLabels, options.shortLabel),
  })
  const { style } = project
  if (options.colourBy === 'value' && style.valueColumn === null)
    throw new InputError(
      `--colour-by value needs --value-column NAME. The columns are ${list(columnNames(base.periods).map(quote), 30) || 'only labels and weights'}.`,
    )
  if (options.scale === 'breaks' && !style.breaks.length)
    throw new InputError('--scale breaks needs --breaks, such as 5,10,15.')
  checkNames(project, options)
  if (options.font) await checkFont(String(options.font))
  return { project, notices }
}

import { columnNamed } from '../model/columns'
import { EXPORT_OPTIONS } from '../model/export-options'
import type { HouseStyle } from '../model/house-style'
import { keysWhere, without, type Setting } from '../model/setting'
import { STYLE, type Style } from '../model/style'
import type { Project } from '../project/project'
import { paletteOf } from '../scene/schemes'
import { quote } from '../text/words'

/** Colours that were kept from another palette are dropped. */
export function restyle(project: Project, changes: Partial<Style>): Project {
  const style = { ...project.style, ...changes }
  const hasSamePalette = paletteOf(style).join() === paletteOf(project.style).join()
  return { ...project, style: hasSamePalette ? style : { ...style, keptColours: [] } }
}

/** The settings of a style that name a column. */
export const COLUMN_KEYS = keysWhere(STYLE, ({ kind }) => kind.form.is === 'column')

const keysDescribing = (columnKey: keyof Style) => keysWhere(STYLE, ({ describes }) => describes === columnKey)

/** What a style says of one column's numbers. It would be wrong for another column. */
export const OF_NO_COLUMN: Partial<Style> = Object.fromEntries(
  keysDescribing('valueColumn').map((key) => [key, STYLE[key].byDefault]),
)

/** The entries of `over` take the place of those in `under` that have the same label. */
export const laidOver = <Entry extends { label: string }>(under: Entry[], over: Entry[] = []): Entry[] => [
  ...new Map([...under, ...over].map((entry) => [entry.label, entry])).values(),
]

/** Empty text gives the item back to the column of short labels, if there is one. */
export function setShortLabel(project: Project, label: string, text: string): Project {
  const others = project.style.shortLabels.filter((entry) => entry.label !== label)
  return restyle(project, { shortLabels: text.trim() ? [...others, { label, short: text.trim() }] : others })
}

const isOfOneMap = ({ inHouseStyle }: Setting) => inHouseStyle === false

/** All of a project's look, but not its words. */
export const houseStyleOf = ({ style, exportOptions }: Project): HouseStyle => ({
  style: without(style, ...keysWhere(STYLE, isOfOneMap)),
  exportOptions: without(exportOptions, ...keysWhere(EXPORT_OPTIONS, isOfOneMap)),
})

/** What the house style says of a column that the data lacks is left out, with a notice. */
export function applyHouseStyle(project: Project, house: HouseStyle): { project: Project; notices: string[] } {
  const datasets = project.periods.map(({ dataset }) => dataset)
  const notices: string[] = []
  let changes = house.style
  for (const key of COLUMN_KEYS) {
    const name = changes[key]
    const isLacking = typeof name === 'string' && !datasets.some((dataset) => columnNamed(dataset, name))
    if (isLacking) notices.push(`The data has no column ${quote(name)}, so what the style says of it is left out.`)
    // A style that names no column must not take the project's own away.
    if (isLacking || (name === null && project.style[key] !== null))
      changes = without(changes, key, ...keysDescribing(key))
  }
  const lacksGroups = changes.colourBy === 'group' && !datasets.some(({ groups }) => groups)
  const lacksColumn = [changes.colourBy, project.style.colourBy].includes('value') && !changes.valueColumn
  if (lacksGroups || lacksColumn) changes = without(changes, 'colourBy')
  const labels = new Set(datasets.flatMap((dataset) => dataset.labels))
  const isPresent = ({ label }: { label: string }) => labels.has(label)
  const { colours, shortLabels, categoryColours } = project.style
  const styled = restyle(project, {
    ...changes,
    colours: laidOver(colours, changes.colours?.filter(isPresent)),
    shortLabels: laidOver(shortLabels, changes.shortLabels?.filter(isPresent)),
    categoryColours: laidOver(categoryColours, changes.categoryColours),
  })
  return { project: { ...styled, exportOptions: { ...project.exportOptions, ...house.exportOptions } }, notices }
}

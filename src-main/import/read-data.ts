// The steps from files to datasets: open, find the data, recognise its layout, read weights and relations, and join them.
import type { PeriodData } from '@core/project/project'
import { DATA_CHOICES, type ChoiceKey, type Role } from '@core/protocol/import'
import { DataError } from './base/errors'
import { foldedKey } from './base/labels'
import type { ImportState } from './base/state'
import { sizeRank } from './base/vocabulary'
import type { Sheet } from './formats/sheet'
import { withEveryLevel, withPathsSplit } from './items/hierarchy'
import { findItemColumns, listItems, type Items } from './items/items'
import { amountsOf, chooseWeightColumns, otherYears, tellOfWeights, type TableUse } from './items/weight-column'
import { readWeights, type WeightList } from './items/weights'
import { assemble, equalWeights } from './join/assemble'
import { findLayout, readPairLayout } from './layouts/find-layout'
import { itemFrame, weightsFrame } from './layouts/item-signs'
import { listsItems, type PairLayout } from './layouts/layout'
import { holdsPairs } from './layouts/pair-signs'
import { reshaped } from './layouts/reshape'
import { upright } from './layouts/turn'
import { kindOfItemTable, relateByColumns } from './relation/item-table'
import type { Relation } from './relation/relation'
import { relateByShapes } from './relation/shapes'
import { openSources, type Files } from './sources'
import { headingOf, noSuchColumn, type ItemTable } from './table/columns'
import { isDay } from './table/dates'
import { frameOf } from './table/find-frame'
import { isNumberColumn, type Frame, type KnownLabels } from './table/frame'
import { labelsIn } from './table/known-labels'
import type { Table } from './table/table'

/** As far as each file was understood, also when the import fails. */
export type Progress = Partial<Record<Role, { table: Table; frame?: Frame }>>

interface WeighedItems {
  items: Items
  columns: number[]
}

/** What the table of dissimilarities gives. `relations` is null if it has none, `weights` if it has none or need not. */
interface MainPart {
  relations: Relation[] | null
  weights: WeightList[] | null
}

function weighItems(table: ItemTable, use: TableUse, state: ImportState): WeighedItems {
  const found = findItemColumns(table, state)
  const columns = chooseWeightColumns(found, use, state)
  for (const column of columns) found.frame.uses.set(column, 'weight')
  return { items: withPathsSplit(listItems(found, amountsOf(found, columns), table.known, state), state), columns }
}

const weightsOf = ({ items, columns }: WeighedItems, state: ImportState) => readWeights(items, columns, state)

/** Weights beside a matrix are in the columns that it does not use. */
function weightsBesidePairs(found: PairLayout, frame: Frame, wanted: boolean, state: ImportState): WeightList[] | null {
  const shape = found.layout === 'matrix' && found.shape.labelColumn !== null ? found.shape : null
  const used = new Set(shape?.columns)
  const spare = shape ? frame.columns.filter((column) => !used.has(column)) : []
  const named = spare.slice(1).some((column) => sizeRank(headingOf(frame, column)) > 2)
  if (state.choices['weight-column'] === 'none' || !(wanted || named)) return null
  if (!shape) throw new DataError(`${frame.table.name} has no column of weights beside its pairs.`)
  const rest = { ...frame, rows: shape.rows, columns: spare }
  // Each row is an item of the matrix, so none is a sum.
  const columns = findItemColumns({ frame: rest, leading: true, known: null }, state)
  const [column] = chooseWeightColumns(columns, 'weights', state)
  if (column !== undefined && !wanted) tellOfWeights(frame, column, state)
  return readWeights(listItems(columns, [], null, state), column === undefined ? [] : [column], state)
}

/** A table of items beside a file of weights. Its column of the same name as the weights is no feature. */
function relateItems(
  table: ItemTable,
  { shapesOf }: Sheet,
  weights: WeighedItems,
  state: ImportState,
): Relation[] | null {
  const found = findItemColumns(table, state)
  const items = listItems(found, amountsOf(found, []), table.known, state)
  const byShapes = shapesOf && relateByShapes(items, shapesOf, state)
  if (byShapes) return byShapes
  const heading = weights.columns.length === 1 ? foldedKey(headingOf(weights.items.frame, weights.columns[0])) : ''
  const taken = items.numbers.filter((column) => heading && foldedKey(headingOf(items.frame, column)) === heading)
  const { kind, numbers } = kindOfItemTable(items, taken, { standsAlone: false, isOnly: false }, state)
  return kind === 'none' ? null : relateByColumns(items, kind, numbers, state)
}

/** A table of items that is the only one, and so gives the weights too. */
function readOnlyTable(frame: Frame, { shapesOf }: Sheet, forWeights: boolean, state: ImportState): MainPart {
  const isPlain = state.choices.kind === 'none'
  const use = forWeights || shapesOf || isPlain ? 'both' : 'dissimilarities'
  const weighed = weighItems({ frame, leading: true, known: null }, use, state)
  const { items, columns } = weighed
  const byShapes = shapesOf && relateByShapes(items, shapesOf, state)
  if (byShapes) return { relations: byShapes, weights: weightsOf(weighed, state) }
  const years = forWeights && !state.choices.kind && columns.length === 1 ? otherYears(items, columns[0]) : []
  const standsAlone = forWeights || columns.length > 0
  const { kind, numbers } = kindOfItemTable(items, [...columns, ...years], { standsAlone, isOnly: true }, state)
  if (kind === 'none')
    return { relations: null, weights: weightsOf({ columns, items: withEveryLevel(items, state) }, state) }
  return { weights: weightsOf(weighed, state), relations: relateByColumns(items, kind, numbers, state) }
}

function readMain(
  frame: Frame,
  sheet: Sheet,
  own: WeighedItems | null,
  known: KnownLabels,
  forWeights: boolean,
  state: ImportState,
): MainPart {
  // A GIS keeps a shape in each row of its tables of distances too.
  const byShapes = sheet.shapesOf && (frame.table.format === 'geojson' || !holdsPairs(frame, state))
  const found = byShapes ? ({ layout: 'table' } as const) : findLayout(frame, state, known, forWeights && !own)
  if (!listsItems(found)) {
    const weights = own
      ? null
      : weightsBesidePairs(found, frame, forWeights || Boolean(state.choices['weight-column']), state)
    return { weights, relations: readPairLayout(found, frame, state) }
  }
  const rows = itemFrame(found, frame, state)
  const shaped = byShapes ? sheet : { ...sheet, shapesOf: undefined }
  if (own) return { weights: null, relations: relateItems({ frame: rows, leading: false, known }, shaped, own, state) }
  return readOnlyTable(rows, shaped, forWeights && !holdsDays(rows), state)
}

/** Values by day are compared, and no one day is the weight. */
const holdsDays = (frame: Frame) => frame.columns.filter((column) => isDay(headingOf(frame, column))).length > 1

/** The atlas has its say when the files have been read. */
const FOR_THE_ATLAS: ChoiceKey[] = ['group-column', 'places', 'place-columns']

/** A choice that did nothing is likelier a slip than a wish. */
function checkChoices(keys: ChoiceKey[], frames: Frame[], state: ImportState): void {
  for (const key of keys) {
    const value = state.choices[key]
    const isStanding = [
      'incomplete',
      'sums',
      'missing-codes',
      'shown-columns',
      'match',
      'unknown-places',
      'atlas-use',
    ].includes(key)
    if (value === undefined || value === 'none' || isStanding || state.usedChoices.has(key)) continue
    if (key.endsWith('-column')) throw noSuchColumn(frames, value)
    if (!state.guesses.has(key)) state.notify(`The choice of ${key} does not apply to this data.`)
  }
}

function checkRoles(weights: Frame, main: Frame, state: ImportState): void {
  const listed =
    main.columns.length === 2 && main.columns.filter((column) => isNumberColumn(main.rows, column)).length === 1
  if (
    listed &&
    !state.choices['weight-column'] &&
    !state.choices.kind &&
    main.rows.length > 2 &&
    holdsPairs(weights, state)
  )
    throw new DataError(
      `The files seem to be swapped: ${weights.table.name} holds dissimilarities, and ${main.table.name} weights.`,
    )
}

export async function readData(files: Files, state: ImportState, progress: Progress = {}): Promise<PeriodData[]> {
  if (!files.weights && !files.dissimilarity) throw new DataError('There is no file to read.')
  const { weights: own, main } = await openSources(files, state, (table) => (progress[table.role] = { table }))
  if (!own && progress.weights && progress.dissimilarity) delete progress.weights
  const framed = (table: Table, known: KnownLabels) => {
    for (const remark of table.remarks ?? []) state.notify(remark)
    const frame = frameOf(table, state, known)
    // A turned table is shown as the file has it.
    if (table.format !== 'turned') progress[table.role] = { table, frame }
    return frame
  }
  const [knownToMain, knownToOwn] = [labelsIn(own && main.table), labelsIn(own && own.table)]
  const ownFrame = own && framed(upright(own.table), knownToMain)
  const frame = framed(files.dissimilarity ? reshaped(main.table) : reshaped(upright(main.table)), knownToOwn)
  if (ownFrame) checkRoles(ownFrame, frame, state)
  const weighed =
    ownFrame &&
    weighItems(
      { frame: weightsFrame(ownFrame, knownToMain, state), leading: true, known: knownToMain },
      'weights',
      state,
    )
  const ownWeights = weighed && weightsOf(weighed, state)
  const { weights, relations } = readMain(frame, main, weighed, knownToOwn, files.weights !== undefined, state)
  const frames = ownFrame ? [ownFrame, frame] : [frame]
  checkChoices(
    DATA_CHOICES.filter((key) => !FOR_THE_ATLAS.includes(key)),
    frames,
    state,
  )
  for (const relation of relations ?? [])
    relation.shapes &&= (await import('./geo/simplify')).simplifiedShapes(relation.shapes)
  const periods = assemble(
    { origin: (own ?? main).table, lists: ownWeights ?? weights ?? equalWeights(relations!) },
    relations && { origin: main.table, lists: relations, cutShort: main.table.format === 'phylip' },
    state,
  )
  checkChoices(FOR_THE_ATLAS, frames, state)
  return periods
}

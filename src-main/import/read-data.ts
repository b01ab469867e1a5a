import type { PeriodData } from '@core/project/project'
import { DATA_CHOICES, type NamedBytes, type Role } from '@core/protocol/import'
import { assemble, equalWeights, withoutRelations } from './assemble'
import type { RelateShapes } from './geo/areas'
import { splitOffShapes } from './geo/wkt'
import { DataError, type Reading } from './reading'
import { readItemTable, relatesItems } from './relation/features'
import { findLayout, holdsPairs, isTabular, readRelations } from './relation/layout'
import { offerKind, type Relation } from './relation/relation'
import { chooseSheet, labelsIn } from './sources'
import { columnsNamed, headingOf, noSuchColumn } from './table/columns'
import { frameOf, isNumberColumn, type Frame, type Known } from './table/frame'
import { withEveryLevel, withPathsSplit } from './table/hierarchy'
import { readItems, type Items } from './table/items'
import { openFile, type Opened } from './table/open-file'
import { reshaped } from './table/reshape'
import type { Origin, Table } from './table/table'
import { turnedFrame, upright } from './table/turn'
import { POPULATION, WEIGHT } from './vocabulary'
import { chooseWeightColumns, readWeights, tellOfWeights, type WeightList } from './weights'

export type Files = Partial<Record<Role, NamedBytes>>

/** As far as each file was understood, also when the reading fails. */
export type Progress = Partial<Record<Role, { table: Table; frame?: Frame }>>

/** A table; for shapes, that of the properties, with a way to relate its rows. */
interface Source {
  table: Table
  relate?: RelateShapes
}

async function sourceOf(opened: Opened, origin: Origin, alone: boolean, reading: Reading): Promise<Source> {
  if ('json' in opened) return (await import('./geo/areas')).readAreas(opened.json, origin)
  const table = chooseSheet(opened.sheets, origin, alone, reading)
  const shaped = splitOffShapes(table)
  return shaped
    ? { table: shaped.table, relate: (await import('./geo/areas')).shapeRelater(shaped.shapesOf) }
    : { table }
}

const sameBytes = (a: Uint8Array, b: Uint8Array) => a === b || Buffer.compare(a, b) === 0

/** `weights` is null where there is no such file, or where it is the very table of the dissimilarities. */
async function openSources(
  files: Files,
  reading: Reading,
  progress: Progress,
): Promise<{ weights: Source | null; main: Source }> {
  const mainFile = files.dissimilarity ?? files.weights!
  const twice = files.weights !== undefined && sameBytes(files.weights.bytes, mainFile.bytes)
  const open = async (file: NamedBytes, role: Role, opened?: Opened) => {
    const source = await sourceOf(
      opened ?? (await openFile(file, role, reading)),
      { name: file.name, role },
      !files.weights,
      reading,
    )
    progress[role] = { table: source.table }
    return source
  }
  if (!twice)
    return {
      weights: files.weights ? await open(files.weights, 'weights') : null,
      main: await open(mainFile, 'dissimilarity'),
    }
  const role = files.dissimilarity ? 'dissimilarity' : 'weights'
  const opened = await openFile(mainFile, role, reading)
  if ('json' in opened || opened.sheets.length === 1) return { weights: null, main: await open(mainFile, role, opened) }
  const as = (role: Role) => ({
    sheets: opened.sheets.map(({ sheet, table }) => ({ sheet, table: { ...table, role } })),
  })
  const [weights, main] = [
    await open(mainFile, 'weights', as('weights')),
    await open(mainFile, 'dissimilarity', as('dissimilarity')),
  ]
  if (weights.table.rows !== main.table.rows) return { weights, main }
  delete progress.weights
  return { weights: null, main }
}

/** A choice that did nothing is likelier a slip than a wish. */
function checkChoices(frames: Frame[], reading: Reading): void {
  for (const key of DATA_CHOICES) {
    const value = reading.choices[key]
    if (
      value === undefined ||
      value === 'none' ||
      key === 'incomplete' ||
      key === 'shown-columns' ||
      reading.found.has(key)
    )
      continue
    if (key.endsWith('-column')) throw noSuchColumn(frames, value)
    if (!reading.guesses.has(key)) reading.notify(`The choice of ${key} does not apply to this data.`)
  }
}

const isPlainTable = (frame: Frame, reading: Reading) =>
  frame.columns.length <= 2 ||
  (frame.columns.filter((column) => isNumberColumn(frame.rows, column)).length === 1 && !holdsPairs(frame, reading))

function checkRoles(weights: Frame, main: Frame, reading: Reading): void {
  const listed =
    main.columns.length === 2 && main.columns.filter((column) => isNumberColumn(main.rows, column)).length === 1
  if (
    listed &&
    !reading.choices['weight-column'] &&
    !reading.choices.kind &&
    main.rows.length > 2 &&
    holdsPairs(weights, reading)
  )
    throw new DataError(
      `The files seem to be swapped: ${weights.table.name} holds dissimilarities, and ${main.table.name} weights.`,
    )
}

export async function readData(files: Files, reading: Reading, progress: Progress = {}): Promise<PeriodData[]> {
  if (!files.weights && !files.dissimilarity) throw new DataError('There is no file to read.')
  const { weights: own, main } = await openSources(files, reading, progress)
  const framed = (table: Table, known: Known) => {
    const frame = frameOf(table, reading, known)
    // A turned table is shown as the file has it.
    if (table.format !== 'turned') progress[table.role] = { table, frame }
    return frame
  }
  const [knownToMain, knownToOwn] = [labelsIn(own && main.table), labelsIn(own && own.table)]
  const ownFrame = own && framed(upright(own.table), knownToMain)
  const frame = framed(reshaped(main.table), knownToOwn)
  if (ownFrame) checkRoles(ownFrame, frame, reading)

  let weights: WeightList[] | null = null
  let weightName: string | number | null = null
  const weigh = (items: Items, required: boolean, shared: boolean) => {
    const columns = chooseWeightColumns(items, reading, { required, shared })
    weights = readWeights(items, columns, reading)
    if (columns.length === 1) weightName = shared ? columns[0] : headingOf(items.frame, columns[0])
    return columns
  }
  if (ownFrame)
    weigh(
      withPathsSplit(readItems({ frame: ownFrame, leading: true, known: knownToMain }, reading), reading),
      true,
      false,
    )

  // A GIS keeps a shape in each row of its tables of distances too.
  const relate = main.relate && (main.table.format === 'geojson' || !holdsPairs(frame, reading)) ? main.relate : null
  const plain =
    reading.choices.kind === 'none' ||
    (!files.dissimilarity && !relate && !reading.choices.kind && isPlainTable(frame, reading))
  const found = relate || plain ? null : findLayout(frame, reading, knownToOwn)
  const wanted = Boolean(files.weights || reading.choices['weight-column'])
  let relations: Relation[]
  let related = true
  if (found && !isTabular(found)) {
    const spare =
      found.layout === 'matrix' ? frame.columns.filter((column) => !found.shape.columns.includes(column)).slice(1) : []
    const weighed =
      reading.choices['weight-column'] !== 'none' &&
      (wanted || [WEIGHT, POPULATION].some((words) => columnsNamed(frame, words, spare).length))
    if (!own && weighed) {
      // Weights beside a matrix are in the columns that it does not use.
      if (found.layout !== 'matrix' || found.shape.labelColumn === null)
        throw new DataError(`${frame.table.name} has no column of weights beside its pairs.`)
      const { columns, rows } = found.shape
      const rest = { ...frame, rows, columns: frame.columns.filter((column) => !columns.includes(column)) }
      const [column] = weigh(readItems({ frame: rest, leading: true, known: null }, reading), true, false)
      if (column !== undefined && !wanted) tellOfWeights(frame, column, reading)
    }
    relations = readRelations(found, frame, reading)
  } else {
    const turned = found?.layout === 'item-columns'
    if (turned) reading.notify(`${frame.table.name} was read with a column for each item.`, 'layout')
    const items = withPathsSplit(
      readItems({ frame: turned ? turnedFrame(frame) : frame, leading: !own, known: knownToOwn }, reading),
      reading,
    )
    let unrelated = plain
    if (!own) {
      const columns = weigh(items, wanted || Boolean(relate), !relate)
      unrelated ||= !relate && !relatesItems(items, columns, reading) && (columns.length > 0 || !files.dissimilarity)
      if (unrelated) weights = readWeights(withEveryLevel(items, reading), columns, reading)
      if (relate && columns.length === 1) tellOfWeights(frame, columns[0], reading)
    }
    related = !unrelated
    if (unrelated) {
      offerKind(reading, 'none')
      reading.notify(
        'There are no dissimilarities, so the map shows sizes and groups only. With a file of distances, neighbours or features, items that are alike would also lie close together.',
      )
    }
    relations = unrelated
      ? withoutRelations(weights!, frame.table.name)
      : (relate?.(items, reading) ?? readItemTable(items, weightName, reading))
  }
  checkChoices(ownFrame ? [ownFrame, frame] : [frame], reading)
  const cutShort = main.table.format === 'phylip'
  return assemble(
    {
      weights: { origin: { ...(own ?? main).table }, lists: weights ?? equalWeights(relations) },
      relations: { origin: main.table, lists: relations, cutShort },
    },
    reading,
    related,
  )
}

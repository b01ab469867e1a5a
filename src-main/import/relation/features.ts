// A table with a row for each item: features, or coordinates.
import { pickFacts } from '@core/model/item-facts'
import { count, list, quote } from '@core/text/words'
import { FEATURE_METRICS, type FeatureMetric } from '@core/protocol/import'
import { planePlaces } from '../geo/plane'
import { foldedKey } from '../labels'
import { DataError, dropsIncomplete, type Reading } from '../reading'
import {
  chosenColumns,
  columnOptions,
  columnValue,
  describeColumn,
  describeColumns,
  findColumn,
  headingOf,
} from '../table/columns'
import { factsOf } from '../table/facts'
import type { Frame } from '../table/frame'
import type { Items } from '../table/items'
import { numberReader } from '../table/number-reader'
import { cellError, cellOf, excerpt, placeOf, type Row } from '../table/table'
import { greatCircle, optionalPlaces, placeColumns, readPlace } from './coordinates'
import { METRICS, standardise, type Features } from './metrics'
import { askKind, checkSizes, chosenKind, offerKind, symmetricMatrix, type Relation } from './relation'

type Distances = (rows: Row[]) => Pick<Relation, 'values' | 'places'>

const METRIC_NAMES = Object.fromEntries(FEATURE_METRICS.map((metric) => [metric, METRICS[metric].name])) as Record<
  FeatureMetric,
  string
>

function offerColumns(
  frame: Frame,
  reading: Reading,
  key: 'columns' | 'log-columns',
  title: string,
  among: number[],
  columns: number[],
): void {
  const value = columns.map((column) => columnValue(frame, column)).join()
  if (among.length <= 500) reading.offer({ key, title, value, options: columnOptions(frame, among), multiple: true })
}

function readFeatures(frame: Frame, columns: number[], reading: Reading): Map<Row, Features> {
  const { table, rows } = frame
  const logs = chosenColumns(frame, reading, 'log-columns') ?? []
  offerColumns(frame, reading, 'log-columns', 'Logarithm of', columns, logs)
  const read = numberReader({ table, rows, columns }, reading, false)
  const counts = reading.choices.metric === 'bray-curtis'
  const logged = columns.map((column) => logs.includes(column))
  const featuresOf = (row: Row) =>
    Float64Array.from(columns, (column, at) => {
      const value = read(row, column)
      if (logged[at] && value <= 0)
        throw cellError(table, row, column, `${excerpt(cellOf(row, column))} has no logarithm.`)
      const feature = logged[at] ? Math.log(value) : value
      if (counts && feature < 0) throw cellError(table, row, column, 'Bray-Curtis needs values that are not negative.')
      return feature
    })
  return new Map(rows.map((row) => [row, featuresOf(row)]))
}

function featureDistances(frame: Frame, columns: number[], reading: Reading): Distances {
  const { name } = frame.table
  if (!columns.length) throw new DataError(`${name} has no columns of numbers to compare its items by.`)
  const metric = METRICS[reading.choose('metric', 'Distance', METRIC_NAMES, 'euclidean')]
  const features = readFeatures(frame, columns, reading)
  // Over all periods together, so that their maps compare.
  if (metric.standardised) standardise([...features.values()])
  const what = frame.header ? describeColumns(frame, columns) : count(columns.length, 'column')
  reading.notify(`${name} was read as features. ${metric.name} distances were taken over ${what}.`, 'columns')
  const gaps = frame.rows.filter((row) => features.get(row)!.some(Number.isNaN))
  if (gaps.length)
    reading.notify(
      `Features are missing in ${gaps.length > 1 ? 'rows' : 'row'} ${list(gaps.map(({ number }) => String(number)))} of ${name}. Each pair is compared on those that both items have.`,
    )
  return (rows) => {
    const items = rows.map((row) => features.get(row)!)
    return {
      values: symmetricMatrix(items.length, (a, b) => metric.between(items[a], items[b])),
      places: optionalPlaces(frame, rows, reading),
    }
  }
}

function globeDistances(frame: Frame, columns: number[], reading: Reading): Distances {
  const [lat, lon] = columns.map((column) => describeColumn(frame, column))
  reading.notify(
    `${frame.table.name} was read as coordinates, with ${lat} as latitude and ${lon} as longitude. Distances are great circles, in km.`,
    'kind',
  )
  return (rows) => {
    const places = rows.map((row) => readPlace(frame, row, columns))
    const lacking = places.indexOf(null)
    if (lacking >= 0 && !dropsIncomplete(reading))
      throw cellError(frame.table, rows[lacking], columns[0], 'the coordinates are missing.', {
        key: 'incomplete',
        answers: ['drop'],
      })
    return {
      values: symmetricMatrix(rows.length, (a, b) => greatCircle(places[a]!, places[b]!)),
      places: places.map((place) => place!),
    }
  }
}

const planarColumns = (frame: Frame, among: number[]) =>
  [/^(?:y|northing|point_y|y_?coord)$/i, /^(?:x|easting|point_x|x_?coord)$/i].flatMap((name) =>
    among.filter((column) => name.test(headingOf(frame, column))),
  )

/** x and y share a unit, so standardising them would distort the plane. North is taken to be towards greater y. */
function planeDistances(frame: Frame, columns: number[], reading: Reading): Distances {
  const read = numberReader({ ...frame, columns }, reading)
  reading.notify(`${frame.table.name} was read as points in a plane, with straight distances between them.`, 'columns')
  return (rows) => {
    const points = rows.map((row) => columns.map((column) => read(row, column)))
    const values = symmetricMatrix(rows.length, (a, b) =>
      Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]),
    )
    return { values, places: points.flat().some(Number.isNaN) ? null : planePlaces(points.map(([y, x]) => [x, y])) }
  }
}

function coordinateColumns(frame: Frame, numbers: number[], reading: Reading): number[] {
  const planar = planarColumns(frame, numbers)
  const chosen = chosenColumns(frame, reading, 'columns')
  const columns = chosen ?? placeColumns(frame) ?? (planar.length === 2 ? planar : numbers)
  const named = placeColumns(frame)
  offerColumns(
    frame,
    reading,
    'columns',
    'Latitude, then longitude',
    [...new Set([...(named ?? []), ...numbers])],
    columns,
  )
  if (columns.length !== 2)
    throw new DataError(`Coordinates need two columns of ${frame.table.name}: latitude, then longitude.`, [], {
      key: 'columns',
      answers: ['LATITUDE,LONGITUDE'],
    })
  return named?.every((column) => columns.includes(column)) ? named : columns
}

/** The columns of numbers, but for those that the user named for colours or labels. */
export function comparableColumns({ frame, numbers }: Items, { choices }: Reading): number[] {
  const shown = choices['shown-columns']?.split('\n').map((name) => findColumn(frame, name, false)) ?? []
  return numbers.filter((column) => !shown.includes(column))
}

/** Whether a table's own columns tell how alike its items are. One number beside the weight is likelier for a colour. */
export function relatesItems(items: Items, weightColumns: number[], reading: Reading): boolean {
  const kind = chosenKind(reading)
  if (kind) return kind !== 'none'
  const { columns, metric } = reading.choices
  const others = comparableColumns(items, reading).filter((column) => !weightColumns.includes(column))
  return Boolean(columns || metric || placeColumns(items.frame)) || others.length > 1
}

/** `weights` is the heading of the weights, or their column where this file holds them: they are no feature. */
export function readItemTable(items: Items, weights: string | number | null, reading: Reading): Relation[] {
  const { frame } = items
  const { table } = frame
  const isWeight = (column: number) =>
    column === weights ||
    (typeof weights === 'string' && weights !== '' && foldedKey(headingOf(frame, column)) === foldedKey(weights))
  const numbers = comparableColumns(items, reading).filter((column) => !isWeight(column))
  const named = placeColumns(frame)
  const planar = planarColumns(frame, numbers).length === 2 && numbers.length === 2
  const axes = planarColumns(frame, numbers).map((column) => headingOf(frame, column))
  // A plain x and y may be any two measures; a GIS writes them in capitals.
  const mapped = named || (axes.length === 2 && axes.join() !== 'y,x')
  const kind =
    chosenKind(reading) ?? (mapped && !(reading.choices.columns || reading.choices.metric) ? 'coordinates' : 'features')
  if (!chosenKind(reading) && !mapped && planar)
    reading.notify(`If x and y of ${table.name} are positions, read it as coordinates to keep their scale.`, 'kind')
  if (!chosenKind(reading) && kind === 'features' && numbers.length === 1 && !reading.choices.columns)
    throw askKind(
      reading,
      `${table.name} has one column of numbers, ${describeColumn(frame, numbers[0])}: as weights have, and no matrix or list of pairs.`,
      ['features'],
    )
  offerKind(reading, kind)
  const columns =
    kind === 'coordinates'
      ? coordinateColumns(frame, numbers, reading)
      : (chosenColumns(frame, reading, 'columns') ?? numbers)
  if (kind === 'features') offerColumns(frame, reading, 'columns', 'Features', items.numbers, columns)
  for (const column of columns) frame.uses.set(column, 'value')
  const flat =
    kind === 'coordinates' &&
    !named &&
    planarColumns(frame, columns).length === 2 &&
    (planar || !reading.choices.columns) &&
    frame.rows.some((row) => columns.some((column, at) => Math.abs(parseFloat(cellOf(row, column))) > (at ? 360 : 90)))
  const located = (row: Row) =>
    kind !== 'coordinates' || flat || reading.choices.incomplete !== 'drop' || readPlace(frame, row, columns)
  const periods = items.periods.map((period) => ({
    ...period,
    kept: [...period.rows.keys()].filter((at) => located(period.rows[at])),
  }))
  checkSizes(
    table.name,
    periods.map(({ kept }) => kept.length),
  )
  const distances = (flat ? planeDistances : kind === 'coordinates' ? globeDistances : featureDistances)(
    frame,
    columns,
    reading,
  )
  return periods.map(({ kept, ...period }) => {
    const { name, rows, labels } = period
    const pick = <Entry>(entries: Entry[]) => kept.map((at) => entries[at])
    const lost = [...rows.keys()].filter((at) => !located(rows[at])).map((at) => quote(labels?.[at] ?? String(at + 1)))
    if (lost.length) reading.notify(`Left off the map for lack of coordinates: ${list(lost)}.`)
    const labelCells = pick(rows).map((row) => placeOf(table, row, items.labelColumn ?? 0))
    return {
      period: name,
      labels: labels && pick(labels),
      size: kept.length,
      labelCells,
      facts: pickFacts(factsOf(items, period, reading), kept),
      ...distances(pick(rows)),
    }
  })
}

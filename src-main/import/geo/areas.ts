// Shapes as data: a table of their properties, and how they relate.
import type { Place } from '@core/model/dataset'
import type { DataKind } from '@core/protocol/import'
import { DataError, type Reading } from '../reading'
import { greatCircle } from '../relation/coordinates'
import { hopsBetween } from '../relation/neighbours'
import { checkSizes, chosenKind, offerKind, symmetricMatrix, type Relation } from '../relation/relation'
import { checkCellCount } from '../table/delimited'
import { factsOf } from '../table/facts'
import type { Items } from '../table/items'
import { placeOf, type Origin, type Row, type Table } from '../table/table'
import { sharedBorders } from './borders'
import { parseGeoJson, type Feature, type Geography, type Point } from './geojson'
import { planePlaces } from './plane'
import { momentOf, unwrapped } from './project'

const textOf = (value: unknown) => (typeof value === 'object' || value === undefined ? '' : String(value).trim())

/** Row n is feature n. */
function propertyTable(features: Feature[], origin: Origin): Table {
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))]
  checkCellCount(origin.name, keys.length * features.length)
  const names = keys.filter((key) =>
    features.some(({ properties }) => Object.hasOwn(properties, key) && textOf(properties[key])),
  )
  const cellsOf = ({ properties }: Feature, at: number) =>
    names.length
      ? names.map((key) => (Object.hasOwn(properties, key) ? textOf(properties[key]) : ''))
      : [`Area ${at + 1}`]
  const rows = features.map((feature, at) => ({ number: at + 1, cells: cellsOf(feature, at) }))
  return {
    ...origin,
    delimiter: null,
    format: 'geojson',
    rows: [{ number: 0, cells: names.length ? names : ['name'] }, ...rows],
  }
}

/** That of the largest part, so that overseas parts do not pull a country out to sea. */
function centreOf({ polygons, point }: Feature, geographic: boolean): Point {
  if (point) return point
  const moments = polygons.map(([shell]) => momentOf(geographic ? unwrapped(shell) : shell))
  return moments.reduce((largest, moment) => (moment.area > largest.area ? moment : largest)).centre
}

const toPlace = ([lon, lat]: Point): Place => ({
  lat: Math.max(-90, Math.min(90, lat)),
  lon: lon - 360 * Math.round(lon / 360),
})

/** Gives null where the user wants the properties compared, and not the shapes. */
export type RelateShapes = (items: Items, reading: Reading) => Relation[] | null

function relationOf(
  shapes: Feature[],
  geographic: boolean,
  kind: DataKind,
  items: Pick<Relation, 'labels' | 'size'>,
  name: string,
  reading: Reading,
) {
  const centres = shapes.map((shape) => centreOf(shape, geographic))
  const places = geographic ? centres.map(toPlace) : planePlaces(centres)
  if (kind === 'adjacency')
    return { places, ...hopsBetween(items, sharedBorders(shapes.map(({ polygons }) => polygons)), name, reading) }
  const straight = (a: number, b: number) => Math.hypot(centres[a][0] - centres[b][0], centres[a][1] - centres[b][1])
  return {
    places,
    values: symmetricMatrix(items.size, geographic ? (a, b) => greatCircle(places[a], places[b]) : straight),
  }
}

export const shapeRelater =
  (shapesOf: (rows: Row[]) => Geography): RelateShapes =>
  (given, reading) => {
    const {
      frame: { table, rows: all },
      periods,
      labelColumn,
    } = given
    const { name } = table
    const { columns, metric } = reading.choices
    const chosen = chosenKind(reading) ?? (columns || metric ? 'features' : undefined)
    if (chosen === 'features') return null
    const { features, geographic } = shapesOf(all)
    const kind = chosen ?? (features.some(({ polygons }) => polygons.length) ? 'adjacency' : 'coordinates')
    offerKind(reading, kind)
    if (kind !== 'adjacency' && kind !== 'coordinates')
      throw new DataError(`${name} holds shapes, which cannot be of the kind "${kind}".`, [], {
        key: 'kind',
        answers: ['adjacency', 'coordinates', 'features'],
      })
    const bare = features.findIndex(({ polygons, point }) => !polygons.length && !point)
    if (bare >= 0) throw new DataError(`${name}, feature ${bare + 1}: it is neither an area nor a point.`)
    checkSizes(
      name,
      periods.map(({ rows }) => rows.length),
    )
    const how = kind === 'adjacency' ? 'hops across shared borders' : 'distances between centres'
    reading.notify(`The dissimilarities of ${name} are ${how}.`, 'kind')
    const shapeOf = new Map(all.map((row, at) => [row, features[at]]))
    return periods.map(({ name: period, rows, labels }) => {
      const labelCells = rows.map((row) => placeOf(table, row, labelColumn ?? 0))
      const items = {
        period,
        labels,
        facts: factsOf(given, { name: period, rows, labels }, reading),
        size: rows.length,
        labelCells,
      }
      const shapes = rows.map((row) => shapeOf.get(row)!)
      return { ...items, ...relationOf(shapes, geographic, kind, items, name, reading) }
    })
  }

export function readAreas(text: string, origin: Origin): { table: Table; relate: RelateShapes } {
  const { features, geographic } = parseGeoJson(text, origin.name)
  const shapesOf = (rows: Row[]) => ({ features: rows.map(({ number }) => features[number - 1]), geographic })
  return { table: propertyTable(features, origin), relate: shapeRelater(shapesOf) }
}

import { feature } from 'topojson-client'
import { DataError } from '../base/errors'
import { geographyOf, isJsonObject, type Geography, type JsonObject, type Layer, type Point } from '../geo/geojson'
import type { Origin, Row } from '../table/table'
import { layerSheets, recordRows, textOfValue, type Sheet } from './sheet'

type Topology = Parameters<typeof feature>[0]

/** Python writes a missing number as NaN, which JSON does not have. */
const withoutNaN = (text: string) => text.replace(/(?<=[^\\]": ?)(?:NaN|-?Infinity)(?=\s*[,}])/g, 'null')

export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(withoutNaN(text))
  } catch (error) {
    throw new DataError(`${name} is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ').slice(0, 120)}.`)
  }
}

/** No screen is wider than this, in pixels, and no map in metres is so small. */
const WIDEST_SCREEN = 4000

/** TopoJSON is often projected for a screen, where y points down. */
function withNorthUp(geography: Geography): Geography {
  const { features, geographic } = geography
  const points = () => features.flatMap(({ polygons, point }) => (point ? [point] : polygons.flat(2)))
  if (geographic || points().some(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > WIDEST_SCREEN)) return geography
  const flip = ([x, y]: Point): Point => [x, -y]
  const flipped = features.map(({ properties, polygons, point }) => ({
    properties,
    polygons: polygons.map((rings) => rings.map((ring) => ring.map(flip))),
    point: point && flip(point),
  }))
  return { features: flipped, geographic }
}

function topologyLayers(topology: Topology, name: string): Layer[] {
  const damage = new DataError(`${name} is TopoJSON, but its objects or arcs are missing or damaged.`)
  const shapesOf = (layer: string) => {
    try {
      return feature(topology, topology.objects[layer]) as unknown as JsonObject
    } catch {
      throw damage
    }
  }
  const layers = isJsonObject(topology.objects) ? Object.keys(topology.objects) : []
  if (!layers.length) throw damage
  return layers.map((layer) => ({ name: layer, ...withNorthUp(geographyOf(shapesOf(layer), name)) }))
}

/** Of GeoJSON or TopoJSON. */
export function jsonLayers(json: unknown, name: string): Layer[] {
  if (!isJsonObject(json) || typeof json.type !== 'string')
    throw new DataError(`${name} is JSON, but not GeoJSON, TopoJSON or a list of rows. Save a table as CSV or xlsx.`)
  return json.type === 'Topology'
    ? topologyLayers(json as unknown as Topology, name)
    : [{ name: null, ...geographyOf(json, name) }]
}

/** Shapes, a list of records, or a list of rows such as the US Census Bureau's API gives. */
export function jsonSheets(text: string, origin: Origin): Sheet[] {
  const json = parseJson(text, origin.name)
  const sheetOf = (rows: Row[]) => [{ name: null, table: { ...origin, delimiter: null, rows } }]
  if (Array.isArray(json) && json.every(isJsonObject))
    return sheetOf(recordRows(json, origin.name).filter(({ cells }) => cells.some(Boolean)))
  if (Array.isArray(json) && json.every(Array.isArray)) {
    const rows = json.map((cells: unknown[], at) => ({ number: at + 1, cells: cells.map(textOfValue) }))
    return sheetOf(rows.filter(({ cells }) => cells.some(Boolean)))
  }
  return layerSheets(jsonLayers(json, origin.name), origin)
}

import { basename } from 'node:path'
import type { Outline, Polygon } from '@core/model/outline'
import type { NamedBytes } from '@core/protocol/import'
import { DataError } from './base/errors'
import { ImportState } from './base/state'
import { openArchive } from './formats/archive'
import { decodeText, startsWith } from './formats/decode'
import { jsonLayers, parseJson } from './formats/json'
import { unpack } from './formats/open-file'
import { shapefileLayers } from './formats/shapefile'
import type { Layer, Point } from './geo/geojson'
import { momentOf, projectPolygons } from './geo/project'

/** The outline's longer side, in its own whole units: four to a cell of the finest grid. */
const SPAN = 4000

const withoutRepeats = (ring: Point[]) =>
  ring.filter(([x, y], at) => !at || x !== ring[at - 1][0] || y !== ring[at - 1][1])

function layersIn(file: NamedBytes): Layer[] {
  const { name } = file
  const bytes = unpack(file)
  if (startsWith(bytes, 'PK\x03\x04')) return shapefileLayers(openArchive(bytes, name), name)
  return jsonLayers(parseJson(decodeText(bytes, { name, role: 'weights' }, new ImportState({})), name), name)
}

/** All the polygons of a file of shapes, north up. Rounding thins out detail that no grid could show. */
export function readOutline(file: NamedBytes): Outline {
  const { name } = file
  // The layers of one file cover the same land, so the first with any area serves.
  const layer = layersIn(file).find(({ features }) => features.some(({ polygons }) => polygons.length))
  const { features = [], geographic = false } = layer ?? {}
  const shapes = features.flatMap(({ polygons }) => polygons)
  const flat = geographic && shapes.length ? projectPolygons(shapes) : shapes
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const [shell] of flat)
    for (const [x, y] of shell)
      [left, bottom, right, top] = [Math.min(left, x), Math.min(bottom, y), Math.max(right, x), Math.max(top, y)]
  const scale = SPAN / Math.max(right - left, top - bottom)
  const place = ([x, y]: Point): Point => [Math.round((x - left) * scale), Math.round((top - y) * scale)]
  const encloses = (ring: Point[]) => ring.length > 3 && momentOf(ring).area > 0
  const polygons = flat
    .map((rings): Polygon => rings.map((ring) => withoutRepeats(ring.map(place))))
    .filter(([shell]) => encloses(shell))
    .map((rings) => rings.filter(encloses))
  if (!polygons.length) throw new DataError(`${name} has no polygon that encloses an area.`)
  return { kind: 'polygon', name: basename(name).replace(/\.(?:(?:geo|topo)?json(?:\.gz)?|zip)$/i, ''), polygons }
}

import { join } from 'node:path'
import { feature } from 'topojson-client'
import { unwrapped } from '../../src-main/import/geo/project'
import { readJson, ROOT } from '../shared.mjs'

export const packageJson = (path) => readJson(join(ROOT, 'node_modules', path))

/** The areas of a layer of a package's TopoJSON, each as its id, its name and its polygons. */
export function areasOf(path, layer) {
  const topology = packageJson(path)
  return feature(topology, topology.objects[layer]).features.map(({ id, properties: { name }, geometry }) => {
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates
    return { id, name, polygons: polygons.map((rings) => rings.map(unwrapped)) }
  })
}

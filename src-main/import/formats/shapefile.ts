import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import { combine, parseDbf, parseShp } from 'shpjs'
import { DataError } from '../base/errors'
import { geographyOf, type Layer } from '../geo/geojson'
import type { Archive } from './archive'
import { guessCodePage } from './code-page'

/** The attributes of the shapes, in the encoding that the .cpg file names or else in the likeliest. */
function recordsIn(dbf: Buffer, declared: string | undefined): unknown[] {
  const [records, start, length] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)]
  if (!length || start + records * length > dbf.length) throw new RangeError('The table is cut short.')
  const body = dbf.subarray(start)
  return parseDbf(
    dbf,
    declared?.trim().replace(/^(?:8859-?1|ISO ?8859-?1)$/i, 'latin1') || (isUtf8(body) ? 'utf-8' : guessCodePage(body)),
  )
}

/** Each shapefile of a zip, turned into degrees where its .prj file tells how. */
export function shapefileLayers({ paths, read }: Archive, name: string): Layer[] {
  return paths
    .filter((path) => /\.shp$/i.test(path))
    .map((path) => {
      const stem = path.slice(0, -4)
      const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map((ending) => read(`${stem}.${ending}`))
      const shp = read(path)!
      const parse = () => {
        try {
          return combine([parseShp(shp, prj?.toString()), dbf ? recordsIn(dbf, cpg?.toString()) : []])
        } catch {
          throw new DataError(`${name} holds a damaged shapefile, ${posix.basename(path)}.`)
        }
      }
      return { name: posix.basename(stem), ...geographyOf(parse(), name) }
    })
}

// A file is known by what it holds, and not by the ending of its name.
import { gunzipSync } from 'node:zlib'
import { MAX_FILE_BYTES } from '@core/model/limits'
import type { NamedBytes, Role } from '@core/protocol/import'
import { DataError, tooLarge } from '../base/errors'
import { CERTAIN, claim, FAIR, STRONG, strongestClaims, WEAK, type Recogniser } from '../base/evidence'
import type { ImportState } from '../base/state'
import type { Origin, Row, Table } from '../table/table'
import type { Archive } from './archive'
import { decodeText, startsWith } from './decode'
import { readGal } from './gal'
import { readMega, readNexus } from './phylogenetic'
import { plainText } from './printouts'
import { layerSheets, type Sheet } from './sheet'
import { textTable } from './text-table'
import { withShapesSplitOff } from './wkt'

/** Each loads its libraries only when it is called. */
type Opener = (origin: Origin, state: ImportState) => Sheet[] | Promise<Sheet[]>

const refusal =
  (what: string, advice = 'Save the table as CSV or xlsx.'): Opener =>
  ({ name }) => {
    throw new DataError(`${name} is ${what}. ${advice}`)
  }

/** The first format that is claimed with the most strength. Each list has a weak claim that always holds. */
const openerOf = <Subject>(formats: Recogniser<Subject, Opener>[], subject: Subject) =>
  strongestClaims(formats, subject)[0].answer

interface Text {
  text: string
  /** Its start. */
  head: string
  origin: Origin
}

const onlyTable = (table: Table): Sheet[] => [{ name: null, table }]

const json: Recogniser<Text, Opener> = ({ text, head }) => {
  const comments = /^\s*(?:(?:\/\/|#).*\n\s*)*(?=\{\s*["}]|\[[\s[]*[{"])/.exec(head)?.[0]
  if (comments === undefined) return null
  const open: Opener = async (origin) => (await import('./json')).jsonSheets(text.slice(comments.length), origin)
  return claim(open, CERTAIN, 'it starts as JSON does')
}

const markup: Recogniser<Text, Opener> = ({ head }) =>
  /^\s*<(?:\?xml|!doctype|html|table)/i.test(head)
    ? claim(refusal('a web page or XML'), CERTAIN, 'it starts with a tag')
    : null

const distanceFile =
  (mark: RegExp, read: (text: string, name: string) => Row[]): Recogniser<Text, Opener> =>
  ({ text, head, origin }) => {
    const open = () => onlyTable({ ...origin, delimiter: 'space', format: 'phylip', rows: read(text, origin.name) })
    return mark.test(head) ? claim(open, CERTAIN, 'its first line names its format') : null
  }

const gal: Recogniser<Text, Opener> = ({ text, origin }) => {
  const rows = origin.role === 'dissimilarity' ? readGal(text, origin.name) : null
  const open = () => onlyTable({ ...origin, delimiter: 'space', format: 'gal', rows: rows! })
  return rows && claim(open, CERTAIN, 'it announces its items, and then the neighbours of each')
}

const anyTable: Recogniser<Text, Opener> = ({ text }) =>
  claim<Opener>((origin, state) => onlyTable(textTable(plainText(text), origin, state)), WEAK, 'it is text')

const TEXT_FORMATS = [
  distanceFile(/^\s*#mega\s*$/im, readMega),
  distanceFile(/^\s*#nexus\s*$/im, readNexus),
  json,
  markup,
  gal,
  anyTable,
]

/** A table that was copied from Markdown may bring the fence of its block. */
const unfenced = (text: string) => (/^\s*```/.test(text) ? text.replace(/^ *```\w* *$/gm, '') : text)

function openText(bytes: Uint8Array, origin: Origin, state: ImportState) {
  const text = unfenced(decodeText(bytes, origin, state))
  return openerOf(TEXT_FORMATS, { text, head: text.slice(0, 1000), origin })(origin, state)
}

const workbook: Recogniser<Archive, Opener> = (archive) => {
  const path = archive.paths.find((each) => /(?:^|\/)workbook\d*\.xml$/i.test(each))
  const open: Opener = async (origin, state) =>
    (await import('./workbook')).workbookSheets(archive, path!, origin, state)
  return path ? claim(open, CERTAIN, 'it holds a workbook') : null
}

const openDocument: Recogniser<Archive, Opener> = ({ paths }) =>
  paths.includes('content.xml') ? claim(refusal('an OpenDocument file'), CERTAIN, 'it holds content.xml') : null

const shapefiles: Recogniser<Archive, Opener> = (archive) => {
  const open: Opener = async (origin) =>
    layerSheets((await import('./shapefile')).shapefileLayers(archive, origin.name), origin)
  return archive.paths.some((path) => /\.shp$/i.test(path)) ? claim(open, STRONG, 'it holds a .shp file') : null
}

/** More tables than this in one zip are a collection, which would take long to look through. */
const MOST_ZIPPED_TABLES = 10

/** Downloads come with notes and tables of metadata beside the data. */
const zippedTables: Recogniser<Archive, Opener> = ({ paths, read }) => {
  const isData = (path: string) =>
    /\.(?:csv|tsv|txt|tab|(?:geo|topo)?json)$/i.test(path) && !/metadata|read_?me|notes|licen[cs]e/i.test(path)
  const tables = paths.length === 1 ? paths : paths.filter(isData)
  if (!tables.length || tables.length > MOST_ZIPPED_TABLES)
    return claim(
      refusal('an archive with no workbook, shapefile or single table', 'Unpack it, and give one table.'),
      WEAK,
      '',
    )
  const open: Opener = async (origin, state) => {
    if (tables.length === 1) return openText(read(tables[0])!, origin, state)
    const sheets: Sheet[] = []
    for (const name of tables)
      for (const sheet of await openText(read(name)!, { ...origin, name: `${origin.name} (${name})` }, state))
        sheets.push({ ...sheet, name: sheet.name ?? name })
    return sheets
  }
  return claim(open, FAIR, 'it holds tables as text')
}

const ZIP_FORMATS = [workbook, openDocument, shapefiles, zippedTables]

const marked =
  (mark: string, open: Opener): Recogniser<Uint8Array, Opener> =>
  (bytes) =>
    startsWith(bytes, mark) ? claim(open, CERTAIN, 'its first bytes mark its format') : null

const zip: Recogniser<Uint8Array, Opener> = (bytes) =>
  marked('PK\x03\x04', async (origin, state) => {
    const archive = (await import('./archive')).openArchive(bytes, origin.name)
    return openerOf(ZIP_FORMATS, archive)(origin, state)
  })(bytes)

const FILE_FORMATS: Recogniser<Uint8Array, Opener>[] = [
  zip,
  marked('\xd0\xcf\x11\xe0', refusal('an old Excel workbook, or one with a password')),
  marked('%PDF', refusal('a PDF file')),
  marked('\x89PNG', refusal('a picture')),
  marked('\xff\xd8\xff', refusal('a picture')),
  marked('PAR1', refusal('a Parquet file')),
  marked('\x93NUMPY', refusal('a binary NumPy file')),
  marked('$FL2', refusal('an SPSS data file')),
  marked('SQLite format', refusal('a database or a GeoPackage', 'Save it as CSV, GeoJSON or a zipped shapefile.')),
  marked('\0\0\x27\x0a', refusal('one part of a shapefile', 'Give the zip file that holds its .shp, .dbf and .prj.')),
  (bytes) => claim<Opener>((origin, state) => openText(bytes, origin, state), WEAK, 'it has no mark'),
]

export function unpack({ name, bytes }: NamedBytes): Uint8Array {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(name)
  if (!startsWith(bytes, '\x1f\x8b')) return bytes
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES })
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge(name, ' when unpacked')
      : new DataError(`${name} is a damaged gzip file.`)
  }
}

/** The tables of a file that are not empty; one at least. */
export async function openFile(file: NamedBytes, role: Role, state: ImportState): Promise<Sheet[]> {
  const { name } = file
  const sheets = await openerOf(FILE_FORMATS, unpack(file))({ name, role }, state)
  const filled = sheets.filter(({ table }) => table.rows.length)
  if (!filled.length) throw new DataError(`${name} is empty.`)
  return filled.map((sheet) => (sheet.shapesOf ? sheet : withShapesSplitOff(sheet)))
}

// Reads an xlsx workbook. The libraries for this give an empty cell for a formula's error, do not tell a formula that
// was never calculated, and fill the whole rectangle up to the farthest stray cell.
import { posix } from 'node:path'
import type { ImportState } from '../base/state'
import type { Origin } from '../table/table'
import { damaged, type Archive } from './archive'
import { cellFormat, type CellFormat } from './cell-formats'
import type { Sheet } from './sheet'
import { textInOneColumn, textTable } from './text-table'
import { readWorksheet, sharedStrings, type WorkbookParts } from './worksheet'
import { attributesByElement, type Attributes } from './xml'

function formatsIn(styles: (path: string) => Attributes[], from1904: boolean): (CellFormat | null)[] {
  const codes = new Map(styles('numFmts/numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]))
  const byId = new Map<string | undefined, CellFormat | null>()
  return styles('cellXfs/xf').map(({ numFmtId: id }) => {
    if (!byId.has(id)) byId.set(id, cellFormat(Number(id), codes.get(id), from1904))
    return byId.get(id)!
  })
}

/** Hidden sheets are read only where there are no others. */
export function workbookSheets(archive: Archive, workbookPath: string, origin: Origin, state: ImportState): Sheet[] {
  const { name } = origin
  const folder = posix.dirname(workbookPath)
  const elementsOf = (xml: Buffer | null) => attributesByElement(xml, name)
  const links = elementsOf(archive.read(posix.join(folder, '_rels', `${posix.basename(workbookPath)}.rels`)))(
    'Relationships/Relationship',
  ).map(({ Id: id, Type: type = '', Target: target = '' }) => ({
    id,
    type,
    path: target.startsWith('/') ? target.slice(1) : posix.join(folder, target),
  }))
  const part = (type: string) => archive.read(links.find((link) => link.type.endsWith(`/${type}`))?.path ?? '')
  const workbook = elementsOf(archive.read(workbookPath))
  const has = (path: string, flag: string) => /^(?:1|true)$/.test(workbook(path)[0]?.[flag] ?? '')
  const parts: WorkbookParts = {
    strings: sharedStrings(part('sharedStrings'), name),
    formats: formatsIn(elementsOf(part('styles')), has('workbook/workbookPr', 'date1904')),
    awaitsCalculation: has('workbook/calcPr', 'fullCalcOnLoad'),
  }
  const listed = workbook('sheets/sheet')
  if (!listed.length) throw damaged(name)
  const shown = listed.filter((sheet) => !/hidden/i.test(sheet.state ?? ''))
  const unread = new Map(links.map(({ id, path }) => [id, path]))
  const sheets = (shown.length ? shown : listed)
    .map(({ id, name: sheet = '' }) => {
      const xml = archive.read(unread.get(id) ?? '')
      if (!xml || !unread.delete(id)) throw damaged(name)
      return { sheet, ...readWorksheet(xml, parts, name) }
    })
    .filter(({ rows }) => rows.length)
  return sheets.map(({ sheet, rows, remarks }) => {
    const own = { ...origin, name: sheets.length > 1 ? `${name} (sheet ${sheet})` : name }
    const text = textInOneColumn(rows)
    return { name: sheet, table: text ? textTable(text, own, state) : { ...own, rows, remarks, delimiter: null } }
  })
}

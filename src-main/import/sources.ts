// Which file, and which of its sheets, holds what.
import { list, quote } from '@core/text/words'
import type { ImportFile, Role } from '@core/protocol/import'
import { foldedKey, looseKey } from './labels'
import { DataError, Reading } from './reading'
import { findLayout } from './relation/layout'
import { columnsNamed } from './table/columns'
import { frameOf, isNumberColumn, type Known } from './table/frame'
import { openFile, type Opened } from './table/open-file'
import { isNumeric } from '@core/model/cell-numbers'
import type { Origin, Table } from './table/table'
import { ADJACENCY, CORRELATION, DISTANCE, HEADING, says, SIMILARITY, SIZE } from './vocabulary'

/** How well a table suits each role, from 0 (not at all) to 3. */
function suitability(table: Table): Record<Role, number> {
  const reading = new Reading({})
  try {
    const frame = frameOf(table, reading)
    const numbers = frame.columns.filter((column) => isNumberColumn(frame.rows, column))
    if (frame.columns.length === 1) return { weights: numbers.length ? 2 : 0, dissimilarity: 0 }
    const { layout } = findLayout(frame, reading)
    if (layout !== 'table') return { weights: 0, dissimilarity: layout === 'neighbours' ? 2 : 3 }
    const named = columnsNamed(frame, SIZE, numbers).length > 0
    return {
      weights: named ? 3 : numbers.length === 1 ? 2 : 1,
      dissimilarity: numbers.length > 1 ? (named ? 1 : 2) : 0,
    }
  } catch (error) {
    if (!(error instanceof DataError)) throw error
    // Most faults found this early are those of a matrix, and a page of notes is no table at all.
    return {
      weights: 0,
      dissimilarity: table.rows.slice(0, 50).some(({ cells }) => cells.filter(isNumeric).length > 1) ? 3 : 0,
    }
  }
}

const namesRole = (name: string, role: Role) =>
  (role === 'weights' ? [SIZE] : [DISTANCE, SIMILARITY, CORRELATION, ADJACENCY]).some((words) => says(words, name))

type Sheets = Extract<Opened, { sheets: unknown }>['sheets']

function bestSheets(sheets: Sheets, role: Role): Sheets {
  const fits = sheets.map(({ table }) => suitability(table)[role])
  const merits = fits.map((fit, at) => fit && fit + 2 * Number(namesRole(sheets[at].sheet ?? '', role)))
  return sheets.filter((_, at) => merits[at] > 0 && merits[at] === Math.max(...merits))
}

/** `alone` tells that there is no file of weights. */
export function chooseSheet(sheets: Sheets, { name, role }: Origin, alone: boolean, reading: Reading): Table {
  const wanted = sheets[0].sheet === null ? undefined : reading.fileChoice(role, 'sheet')
  if (sheets.length === 1 && wanted === undefined) return sheets[0].table
  const key = `${role}-sheet` as const
  const names = sheets.map(({ sheet }) => sheet!)
  const best = wanted === undefined ? bestSheets(sheets, role) : []
  const named = sheets.find(({ sheet }) => foldedKey(sheet!) === foldedKey(wanted ?? '')) ?? sheets[Number(wanted) - 1]
  const found = named ?? (best.length === 1 ? best[0] : undefined)
  reading.offer({
    key,
    title: 'Sheet',
    value: found?.sheet ?? null,
    options: names.map((value) => ({ value, label: value })),
  })
  if (found && !named)
    reading.notify(
      `The ${role === 'weights' ? role : 'dissimilarities'} were read from the sheet ${quote(found.sheet!)} of ${name}.`,
      key,
    )
  const [weights] =
    found && role === 'dissimilarity' && alone ? bestSheets(sheets, 'weights').filter((sheet) => sheet !== found) : []
  if (weights)
    reading.notify(
      `The sheet ${quote(weights.sheet!)} of ${name} was not read. For weights from it, give the workbook as the file of weights too.`,
    )
  if (found) return found.table
  const answers = best.length ? best.map(({ sheet }) => sheet!) : names
  const cause =
    wanted === undefined
      ? `has several sheets that could hold the ${role}`
      : `has no sheet ${quote(wanted)} with data, only`
  throw new DataError(`${name} ${cause}: ${list(answers.map(quote), 12)}.`, [], { key, answers })
}

/** Whether a workbook has the weights on one sheet and the dissimilarities on another. */
function holdsBothRoles(opened: Opened): boolean {
  if (!('sheets' in opened) || opened.sheets.length < 2) return false
  const [weights, dissimilarity] = [bestSheets(opened.sheets, 'weights'), bestSheets(opened.sheets, 'dissimilarity')]
  return weights.length > 0 && dissimilarity.length > 0 && !weights.some((sheet) => dissimilarity.includes(sheet))
}

/** Above 0 for a file that is likelier to hold dissimilarities than weights. Only its start is looked at. */
async function leaning({ name, bytes }: ImportFile): Promise<number> {
  const byName = Number(namesRole(name, 'dissimilarity')) - Number(namesRole(name, 'weights'))
  if (bytes.length > 2 ** 21) return 3 + byName
  try {
    const opened = await openFile({ name, bytes }, 'dissimilarity', new Reading({}))
    if ('json' in opened) return 3
    // Given as weights alone, a file serves for both.
    if (holdsBothRoles(opened)) return -3
    const fits = opened.sheets.map(({ table }) => suitability(table))
    if (fits.length === 1 && !fits[0].dissimilarity) return -3
    return Math.max(...fits.map((fit) => fit.dissimilarity)) - Math.max(...fits.map((fit) => fit.weights)) + byName
  } catch (error) {
    if (error instanceof DataError || (error as Error).name === 'InputError') return byName
    throw error
  }
}

export async function rolesOf(files: ImportFile[]): Promise<Role[]> {
  const [first, second] = files
  const other = (role: Role): Role => (role === 'weights' ? 'dissimilarity' : 'weights')
  if (!second) return first ? [first.role ?? ((await leaning(first)) <= -3 ? 'weights' : 'dissimilarity')] : []
  const role =
    first.role ??
    (second.role ? other(second.role) : (await leaning(first)) > (await leaning(second)) ? 'dissimilarity' : 'weights')
  return [role, other(role)]
}

/** Tells whether a text is one of a table's labels, as far as can be seen before the table is understood. */
export function labelsIn(table: Table | null): Known {
  if (!table) return null
  let keys: Set<string> | undefined
  const gather = () => {
    const cells = table.rows
      .slice(0, 10000)
      .flatMap(({ cells }, at) =>
        at < 3 || cells.length <= 8
          ? cells.filter((cell, column) => column < 3 || !isNumeric(cell) || (at < 3 && /^\d+$/.test(cell)))
          : cells.slice(0, 2),
      )
    // The corner names the column of labels, and the other file may well use the same word.
    const corner = table.rows.find(({ cells }) => cells.filter(Boolean).length > 1)
    const heading = corner && !corner.cells.some(isNumeric) ? corner.cells.slice(0, 3) : []
    const times = (text: string) => cells.filter((cell) => cell === text).length
    const words = new Set(heading.filter((text) => says(HEADING, text) && times(text) === 1))
    return new Set([...new Set(cells)].filter((cell) => cell && !words.has(cell)).map(looseKey))
  }
  return (label) => (keys ??= gather()).has(looseKey(label))
}

// Which file, and which of its sheets, holds what.
import { isNumeric } from '@core/model/cell-numbers'
import { InputError } from '@core/model/errors'
import { MAX_ITEMS } from '@core/model/limits'
import { ROLES, type ImportFile, type NamedBytes, type Role } from '@core/protocol/import'
import { list, quote } from '@core/text/words'
import { DataError } from './base/errors'
import { foldedKey } from './base/labels'
import { ImportState } from './base/state'
import { ADJACENCY, CORRELATION, DISTANCE, isYear, says, SIMILARITY, SIZE, sizeRank } from './base/vocabulary'
import { openFile } from './formats/open-file'
import type { Sheet } from './formats/sheet'
import { findLayout } from './layouts/find-layout'
import { findEnds } from './layouts/pairs'
import { headingOf, isIdColumn } from './table/columns'
import { frameOf } from './table/find-frame'
import { isNumberColumn, type KnownLabels } from './table/frame'
import { labelsIn } from './table/known-labels'
import { periodLikeColumns } from './table/periods'
import { sampleOf, type Origin, type Table } from './table/table'

export type Files = Partial<Record<Role, NamedBytes>>

/** How well a table suits each role, from 0 (not at all) to 3. */
function suitability({ table, shapesOf }: Sheet): Record<Role, number> {
  if (table.format === 'geojson') return { weights: 0, dissimilarity: 3 }
  const state = new ImportState({})
  try {
    const frame = frameOf(table, state)
    const numbers = frame.columns.filter((column) => isNumberColumn(frame.rows, column))
    if (frame.columns.length === 1) return { weights: numbers.length ? 2 : 0, dissimilarity: 0 }
    const { layout } = findLayout(frame, state, null, numbers.length > 0 && !findEnds(frame, false))
    if (layout !== 'table') return { weights: 0, dissimilarity: layout === 'neighbours' ? 2 : 3 }
    const dates = periodLikeColumns({ frame }, numbers)
    const measures = numbers.filter((column) => !dates.includes(column) && !isIdColumn(frame, column))
    const headings = measures.map((column) => headingOf(frame, column))
    const byYear = headings.length > 0 && headings.every((heading) => isYear(heading.slice(0, 4)))
    const named = headings.some((heading) => sizeRank(heading) > 0)
    return {
      weights: named ? 3 : measures.length === 1 || byYear ? 2 : 1,
      dissimilarity: shapesOf ? 2 : measures.length > 1 ? (named || byYear ? 1 : 2) : 0,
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

const withMost = (sheets: Sheet[], merits: number[]) =>
  sheets.filter((_, at) => merits[at] > 0 && merits[at] === Math.max(...merits))

/** Of counties, states and the nation: the layer that the other file names most of, and then the finest. */
function bestLayers(layers: Sheet[], known: KnownLabels): Sheet[] {
  const meritOf = ({ table: { rows } }: Sheet) => {
    const sample = sampleOf(rows.slice(1), 100)
    const named = sample.filter(({ cells }) => cells.some((cell) => cell && known?.(cell))).length / sample.length
    return rows.length > MAX_ITEMS + 1 ? 1 : rows.length * (1 + (named > 0.5 ? MAX_ITEMS : 0))
  }
  return withMost(layers, layers.map(meritOf))
}

function bestSheets(sheets: Sheet[], role: Role, known: KnownLabels = null): Sheet[] {
  if (sheets.every(({ table }) => table.format === 'geojson')) return bestLayers(sheets, known)
  const fits = sheets.map((sheet) => suitability(sheet)[role])
  return withMost(
    sheets,
    fits.map((fit, at) => fit && fit + 2 * Number(namesRole(sheets[at].name ?? '', role))),
  )
}

function chooseSheet(sheets: Sheet[], { name, role }: Origin, known: KnownLabels, state: ImportState): Sheet {
  const wanted = sheets[0].name === null ? undefined : state.fileChoice(role, 'sheet')
  if (sheets.length === 1 && wanted === undefined) return sheets[0]
  const key = `${role}-sheet` as const
  const noun = sheets[0].table.format === 'geojson' ? 'layer' : 'sheet'
  const names = sheets.map((sheet) => sheet.name!)
  const best = wanted === undefined ? bestSheets(sheets, role, known) : []
  const named = sheets.find((sheet) => foldedKey(sheet.name!) === foldedKey(wanted ?? '')) ?? sheets[Number(wanted) - 1]
  const found = named ?? (best.length === 1 ? best[0] : undefined)
  const options = names.map((value) => ({ value, label: value }))
  state.offer({ key, title: noun === 'layer' ? 'Layer' : 'Sheet', value: found?.name ?? null, options })
  if (found && !named)
    state.notify(
      `The ${role === 'weights' ? role : 'dissimilarities'} were read from the ${noun} ${quote(found.name!)} of ${name}.`,
      key,
    )
  if (found) return found
  const answers = best.length ? best.map((sheet) => sheet.name!) : names
  const cause =
    wanted === undefined
      ? `has several ${noun}s that could hold the ${role}`
      : `has no ${noun} ${quote(wanted)} with data, only`
  throw new DataError(`${name} ${cause}: ${list(answers.map(quote), 12)}.`, [], { key, answers })
}

function tellOfUnreadWeights(sheets: Sheet[], chosen: Sheet, name: string, state: ImportState): void {
  const [weights] =
    sheets.length > 1 ? bestSheets(sheets, 'weights').filter((sheet) => sheet !== chosen && !sheet.shapesOf) : []
  if (weights)
    state.notify(
      `The sheet ${quote(weights.name!)} of ${name} was not read. For weights from it, give the workbook as the file of weights too.`,
    )
}

/** Whether a workbook has the weights on one sheet and the dissimilarities on another. */
function holdsBothRoles(sheets: Sheet[]): boolean {
  if (sheets.length < 2) return false
  const [weights, dissimilarity] = [bestSheets(sheets, 'weights'), bestSheets(sheets, 'dissimilarity')]
  return weights.length > 0 && dissimilarity.length > 0 && !weights.some((sheet) => dissimilarity.includes(sheet))
}

const sameBytes = (a: Uint8Array, b: Uint8Array) => a === b || Buffer.compare(a, b) === 0

/**
 * The sheets to read. `weights` is null where there is no such file, or where it is the very table of the
 * dissimilarities. `opened` is told of each table as soon as it is chosen.
 */
export async function openSources(
  files: Files,
  state: ImportState,
  opened: (table: Table) => void,
): Promise<{ weights: Sheet | null; main: Sheet }> {
  const choose = (sheets: Sheet[], { name }: NamedBytes, role: Role, known: KnownLabels = null) => {
    const sheet = chooseSheet(
      sheets.map((each) => ({ ...each, table: { ...each.table, role } })),
      { name, role },
      known,
      state,
    )
    opened(sheet.table)
    return sheet
  }
  const file = files.dissimilarity ?? files.weights!
  const role = files.dissimilarity ? 'dissimilarity' : 'weights'
  if (files.weights && !sameBytes(files.weights.bytes, file.bytes)) {
    const weights = choose(await openFile(files.weights, 'weights', state), files.weights, 'weights')
    return { weights, main: choose(await openFile(file, role, state), file, role, labelsIn(weights.table)) }
  }
  const sheets = await openFile(file, role, state)
  const oneTable =
    sheets.length === 1 ||
    (!state.choices['dissimilarity-sheet'] && !sheets.some((sheet) => suitability(sheet).dissimilarity))
  if (!files.weights || oneTable) {
    const main = choose(sheets, file, role)
    if (!files.weights)
      tellOfUnreadWeights(
        sheets,
        sheets.find(({ name }) => name === main.name)!,
        file.name,
        state,
      )
    return { weights: null, main }
  }
  const [weights, main] = [choose(sheets, file, 'weights'), choose(sheets, file, 'dissimilarity')]
  return { weights: weights.name === main.name ? null : weights, main }
}

/** Past this size a file is not opened to tell its role: only matrices, pairs and shapes grow so large. */
const LARGEST_WEIGHTS_FILE = 2 ** 22

/** Above 0 for a file that is likelier to hold dissimilarities than weights. */
async function dissimilarityScore({ name, bytes }: ImportFile): Promise<number> {
  const byName = Number(namesRole(name, 'dissimilarity')) - Number(namesRole(name, 'weights'))
  if (bytes.length > LARGEST_WEIGHTS_FILE) return 3 + byName
  try {
    const sheets = await openFile({ name, bytes }, 'dissimilarity', new ImportState({}))
    // Given as weights alone, a file serves for both.
    if (holdsBothRoles(sheets)) return -3
    const fits = sheets.map(suitability)
    const [weights, dissimilarity] = ROLES.map((role) => Math.max(...fits.map((fit) => fit[role])))
    return dissimilarity ? dissimilarity - weights + byName : -3
  } catch (error) {
    if (error instanceof InputError) return byName
    throw error
  }
}

export async function rolesOf(files: ImportFile[]): Promise<Role[]> {
  const [first, second] = files
  const other = (role: Role): Role => (role === 'weights' ? 'dissimilarity' : 'weights')
  if (!second) return first ? [first.role ?? ((await dissimilarityScore(first)) < 0 ? 'weights' : 'dissimilarity')] : []
  const role =
    first.role ??
    (second.role
      ? other(second.role)
      : (await dissimilarityScore(first)) > (await dissimilarityScore(second))
        ? 'dissimilarity'
        : 'weights')
  return [role, other(role)]
}

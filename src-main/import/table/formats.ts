// Formats whose first line gives the number of items.
import { count } from '@core/text/words'
import { checkItemCount, DataError } from '../reading'
import { isNumeric } from '@core/model/cell-numbers'
import { excerpt, filledCells, type Row } from './table'

/**
 * GeoDa's neighbours, as rows of an item and its neighbours. Null for text in another form, unless the file's name
 * says that it is GAL.
 */
export function readGal(text: string, name: string): Row[] | null {
  const named = /\.gal$/i.test(name)
  const head = /^\s*(?:(\d+)|0[ \t]+(\d+)(?:[ \t][^\n]*)?)[ \t]*\n/.exec(text.slice(0, 1000))
  if (!head || (!named && text.length > 2 ** 22)) return null
  const size = Number(head[1] ?? head[2])
  if (named) checkItemCount(name, size)
  const lines = text
    .split('\n')
    .map((line, at) => ({
      number: at + 1,
      cells: line.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', '')) ?? [],
    }))
    .filter(({ cells }) => cells.length)
  const refuse = (cause: string) => {
    if (named) throw new DataError(`${name}${cause}.`)
    return null
  }
  const rows: Row[] = []
  for (let at = 1; at < lines.length;) {
    const { number, cells } = lines[at++]
    if (cells.length !== 2 || !/^\d+$/.test(cells[1]))
      return refuse(`, row ${number}: ${excerpt(cells.join(' '))} is not an item and its number of neighbours`)
    let neighbours: string[] = []
    while (neighbours.length < Number(cells[1]) && at < lines.length) neighbours = neighbours.concat(lines[at++].cells)
    if (neighbours.length !== Number(cells[1]))
      return refuse(`, row ${number}: the neighbours listed for ${excerpt(cells[0])} do not number ${cells[1]}`)
    rows.push({ number, cells: [cells[0], ...neighbours] })
  }
  if (rows.length !== size) return refuse(` announces ${count(size, 'item')}, but lists ${rows.length}`)
  return size ? rows : null
}

/** In strict PHYLIP a name of ten letters runs straight into the first number. */
function partNames(rows: Row[]): void {
  const square = rows[0].cells.length > 2
  rows.forEach(({ cells }, at) => {
    const joined = /^(\D.{9})(-?\d+\.\d+)$/.exec(cells[0])
    if (joined && cells.length === (square ? rows.length : at)) cells.splice(0, 1, joined[1].trim(), joined[2])
  })
}

/** The rows of a PHYLIP matrix, with those that run over several lines joined; null for another form. */
export function readPhylip(all: Row[]): Row[] | null {
  const head = filledCells(all[0])
  if (head.length !== 1 || !/^\d+$/.test(head[0]) || all.length < 2) return null
  const rest = all.slice(1)
  const size = Number(head[0])
  const rows: Row[] = []
  for (const row of rest) {
    const cells = filledCells(row)
    if (rest.length > size && rows.length && isNumeric(cells[0]))
      for (const cell of cells) rows.at(-1)!.cells.push(cell)
    else rows.push({ number: row.number, cells })
  }
  if (rows.length === size) partNames(rows)
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  return rows.length === size && widest >= Math.max(2, size) && widest <= size + 1 ? rows : null
}

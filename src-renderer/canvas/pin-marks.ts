// A seed is a marker, locks are striped with a padlock, and a frozen region is dotted with a snowflake.
import { cellAt, indexOf, type GridSize } from '@core/model/grid'
import type { Pin, PinKind } from '@core/model/pins'
import { shapeOf } from '@core/scene/region'
import { ringArea, type Ring } from '@core/scene/rings'
import type { Box } from '@core/scene/rooms'
import { pathOf } from './paths'
import { ALARM, at, DARK, fill, inkFor, LIGHT, rimmed, stroke, texture, type Pen } from './pen'
import { toScreen, type ScreenPoint, type Viewport } from './viewport'

/** One item's pins of one kind. */
export interface PinGroup {
  label: string
  kind: PinKind
  cells: number[]
  cols: number
  rings: Ring[]
  rooms: Box[]
  /** The cells that bear its sign. */
  signs: number[]
}

/** The top left cell of each piece. */
const cornersOf = (rings: Ring[], cols: number): number[] =>
  rings
    .filter((ring) => ringArea(ring) > 0)
    .map((ring) => ring.reduce((first, [x, y]) => Math.min(first, y * cols + x), Infinity))

/** Groups whose cells are as they were in `before` are not traced again. */
export function groupPins(pins: Pin[], grid: GridSize, before: PinGroup[] = []): PinGroup[] {
  const byKind: Record<PinKind, Map<string, number[]>> = {
    frozen: new Map(),
    lock: new Map(),
    seed: new Map(),
    place: new Map(),
  }
  for (const pin of pins)
    if (!byKind[pin.kind].get(pin.label)?.push(indexOf(grid, pin)))
      byKind[pin.kind].set(pin.label, [indexOf(grid, pin)])
  const known = new Map(before.map((group) => [`${group.kind} ${group.label}`, group]))
  return (Object.keys(byKind) as PinKind[]).flatMap((kind) =>
    [...byKind[kind]].map(([label, cells]) => {
      const old = known.get(`${kind} ${label}`)
      if (
        old?.cols === grid.cols &&
        old.cells.length === cells.length &&
        old.cells.every((cell, index) => cell === cells[index])
      )
        return old
      const { cols } = grid
      const { rings, rooms } = shapeOf(cells, cols)
      return { label, kind, cells, cols, rings, rooms, signs: kind === 'seed' ? cells : cornersOf(rings, cols) }
    }),
  )
}

const SIGN_RADIUS = 8
const DISC = 'M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0'
const PADLOCK = { body: 'M-3.5-1h7v5h-7z', shackle: 'M-2-1v-1.5a2 2 0 0 1 4 0v1.5' }
const SNOWFLAKE = 'M0-4.5V4.5M-3.9-2.25L3.9 2.25M-3.9 2.25L3.9-2.25'
const MARKER = {
  body: 'M0 0C-3-5-8.5-9-8.5-15a8.5 8.5 0 0 1 17 0C8.5-9 3-5 0 0z',
  eye: 'M-4-15a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
}

export interface PinLook {
  colourOf(label: string): string
  /** Whether the map shows this item at or near this cell; if not, the pin bears the item's name. */
  isAtHome(label: string, cell: number): boolean
  isAtFault(cell: number): boolean
}

export function drawPinnedCells(pen: Pen, groups: PinGroup[], view: Viewport, look: PinLook): void {
  for (const { label, kind, rings } of groups) {
    if (kind === 'seed') continue
    const area = pathOf(rings, view)
    const colour = look.colourOf(label)
    fill(pen, area, colour)
    fill(pen, area, texture(pen, kind === 'frozen' ? 'dots' : 'stripes', inkFor(colour)), 0.42)
    if (kind === 'frozen') rimmed(pen, area, DARK, 1, [2, 2])
    else stroke(pen, area, DARK, 1)
  }
}

function drawSign(pen: Pen, kind: PinKind, colour: string, isAtFault: boolean): void {
  const outline = new Path2D(kind === 'seed' ? MARKER.body : DISC)
  pen.lineJoin = 'round'
  stroke(pen, outline, LIGHT, 3)
  fill(pen, outline, isAtFault ? ALARM : DARK)
  if (kind === 'seed') {
    stroke(pen, new Path2D(MARKER.eye), LIGHT, 2)
    fill(pen, new Path2D(MARKER.eye), colour)
  } else stroke(pen, new Path2D(kind === 'lock' ? PADLOCK.shackle : SNOWFLAKE), LIGHT, 1.3)
  if (kind === 'lock') fill(pen, new Path2D(PADLOCK.body), LIGHT)
}

function drawName(pen: Pen, name: string, y: number, leftwards: boolean): void {
  const text = name.length > 24 ? `${name.slice(0, 23)}…` : name
  pen.font = '600 11px Interface, sans-serif'
  pen.textAlign = 'left'
  pen.textBaseline = 'middle'
  const width = pen.measureText(text).width + 12
  const x = leftwards ? -12 - width : 12
  const tag = new Path2D()
  tag.roundRect(x, y - 9, width, 18, 9)
  fill(pen, tag, DARK, 0.9)
  pen.fillStyle = LIGHT
  pen.fillText(text, x + 6, y + 0.5)
}

/** A sign keeps within its own cells where they have room for it, and so off the labels of the neighbours. */
function placeOfSign({ kind, rooms, signs }: PinGroup, cell: number, grid: GridSize, view: Viewport): ScreenPoint {
  const inset = (SIGN_RADIUS + 4) / view.scale
  const [room] = rooms
    .filter(({ width, height }) => Math.min(width, height) >= 2 * inset)
    .sort((a, b) => a.x + a.y - (b.x + b.y))
  if (room && kind !== 'seed' && signs.length === 1) return toScreen(view, { x: room.x + inset, y: room.y + inset })
  const { row, col } = cellAt(grid, cell)
  return toScreen(view, { x: col + 0.5, y: row + 0.5 })
}

/** Past this many, names would hide the map. */
const MOST_NAMED = 30

export function drawPinSigns(pen: Pen, groups: PinGroup[], grid: GridSize, view: Viewport, look: PinLook): void {
  const signCount = groups.reduce((sum, { signs }) => sum + signs.length, 0)
  for (const group of groups) {
    const { label, kind, cells, signs } = group
    const size = view.scale * Math.sqrt(cells.length)
    // Among many, a small patch is better told by its texture than hidden by its sign.
    if (kind !== 'seed' && signCount > MOST_NAMED && size < 4 * SIGN_RADIUS) continue
    for (const cell of signs) {
      at(pen, placeOfSign(group, cell, grid, view), () => {
        drawSign(pen, kind, look.colourOf(label), look.isAtFault(cell))
        if (signCount <= MOST_NAMED && !look.isAtHome(label, cell))
          drawName(pen, label, kind === 'seed' ? -15 : 0, cell % grid.cols > 0.7 * grid.cols)
      })
    }
  }
}

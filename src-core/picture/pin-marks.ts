// The kinds differ without colour: a place is a marker, a seed a ring, locks are striped and a frozen region is dotted.
import type { PinKind } from '../model/pins'
import { INK, inkOn, PAPER } from '../scene/palette'
import type { PinSet } from '../scene/pin-sets'
import { ringArea, type Point } from '../scene/rings'
import type { Box } from '../scene/rooms'
import type { Scene } from '../scene/scene'
import { oneLine, shorten } from '../scene/text'
import { baselineIn } from './blocks'
import { circle, group, outline, path, projected, rectangle, text, type Mark, type Projection } from './marks'
import { boxAsText, type MapView, type Part } from './part'
import { dots, stripes } from './textures'

export const PIN_NAMES: Record<PinKind, string> = {
  place: 'Place',
  seed: 'Seed',
  lock: 'Locked cells',
  frozen: 'Frozen region',
}

export const coversArea = (kind: PinKind): boolean => kind === 'lock' || kind === 'frozen'

/** Textures and signs follow `unit`, the size of the smallest type, so that they print alike on any grid. */
export function drawPinnedArea(
  { kind, cells, shape }: Pick<PinSet, 'kind' | 'cells' | 'shape'>,
  colour: string,
  cols: number,
  projection: Projection,
  unit: number,
): Mark[] {
  const edge = outline(shape.rings, projection)
  const line = { stroke: INK, lineWidth: unit / 8 }
  const ink = inkOn(colour)
  const marks =
    kind === 'lock'
      ? [
          path(stripes(cells, cols, projection, 0.65 * unit), { stroke: ink, lineWidth: unit / 11, opacity: 0.55 }),
          path(edge, line),
        ]
      : [
          path(dots(cells, cols, projection, 0.8 * unit), { fill: ink, opacity: 0.35 }),
          path(edge, { ...line, dashes: [unit / 3, unit / 4] }),
        ]
  return marks.filter((mark) => mark.path)
}

/** Signs are drawn round the origin, for type of this size. */
const SIGN_UNIT = 10
const DISC = { x: -8.5, y: -8.5, width: 17, height: 17 }
const RIMMED = { fill: INK, stroke: PAPER, lineWidth: 1 }
const SIGNS: Record<PinKind, { box: Box; marks: (colour: string) => Mark[] }> = {
  place: {
    box: { x: -8, y: -22, width: 16, height: 23 },
    marks: (colour) => [
      path('M0 0C-2.5-4.5-7.5-8.5-7.5-14a7.5 7.5 0 0 1 15 0C7.5-8.5 2.5-4.5 0 0Z', RIMMED),
      path(circle(0, -14, 3.4), { ...RIMMED, fill: colour }),
    ],
  },
  seed: {
    box: DISC,
    marks: (colour) => [path(circle(0, 0, 7.36), RIMMED), path(circle(0, 0, 3.6), { ...RIMMED, fill: colour })],
  },
  lock: {
    box: DISC,
    marks: () => [
      path(circle(0, 0, 8), RIMMED),
      path('M-2-1v-1.5a2 2 0 0 1 4 0v1.5', { stroke: PAPER, lineWidth: 1.3 }),
      path('M-3.5-1h7v5h-7Z', { fill: PAPER }),
    ],
  },
  frozen: {
    box: DISC,
    marks: () => [
      path(circle(0, 0, 8), RIMMED),
      path('M0-4.5V4.5M-3.9-2.25L3.9 2.25M-3.9 2.25L3.9-2.25', { stroke: PAPER, lineWidth: 1.3 }),
    ],
  },
}

export const drawSign = (kind: PinKind, colour: string, [x, y]: Point, unit: number): Mark =>
  group(SIGNS[kind].marks(colour), { x, y, scale: unit / SIGN_UNIT })

/** Where a set has its signs, in cells. An area has one in the top left corner of each piece, `inset` within it. */
function anchorsOf({ kind, cells, shape }: PinSet, cols: number, inset: number): Point[] {
  const middleOf = (cell: number): Point => [(cell % cols) + 0.5, Math.floor(cell / cols) + 0.5]
  if (!coversArea(kind)) return cells.map(middleOf)
  const pieces = shape.rings.filter((ring) => ringArea(ring) > 0)
  const [room] = shape.rooms
    .filter(({ width, height }) => Math.min(width, height) >= 2 * inset)
    .sort((a, b) => a.x + a.y - (b.x + b.y))
  if (room && pieces.length === 1) return [[room.x + inset, room.y + inset]]
  return pieces.map((ring) => middleOf(ring.reduce((first, [x, y]) => Math.min(first, y * cols + x), Infinity)))
}

/** A region this many cells from its pin is still plainly the pin's. */
const DRIFT = 2

function isNearItsRegion({ map: { rows, cols, cells } }: Scene, item: number, [x, y]: Point): boolean {
  const span = (at: number, length: number) =>
    Array.from({ length: 2 * DRIFT + 1 }, (_, step) => Math.floor(at) - DRIFT + step).filter(
      (to) => to >= 0 && to < length,
    )
  return span(y, rows).some((row) => span(x, cols).some((col) => cells[row * cols + col] === item))
}

/** The item's name beside the sign in `signBox`, on the side that has more of the map. */
function nameTag(key: string, label: string, signBox: Box, { cols }: Scene, view: MapView): Part {
  const size = 1.25 * view.smallest
  const widthOf = (words: string) => size * view.measure(words, true)
  const name = shorten(oneLine(label), 12 * size, widthOf)
  const [width, height] = [(widthOf(name) + size) / view.cell, (1.5 * size) / view.cell]
  const box = { x: signBox.x > 0.7 * cols ? signBox.x - width : signBox.x + signBox.width, y: signBox.y, width, height }
  const draw = () => {
    const tag = projected(box, view)
    return [
      path(rectangle(tag), { fill: INK, opacity: 0.9 }),
      text(name, tag.x + size / 2, tag.y + baselineIn(tag.height, size), { size, bold: true, fill: PAPER }),
    ]
  }
  return { key: `name ${key}`, box, restsOn: [boxAsText(box), name], draw }
}

/** Past this many signs, names would hide the map, and a small patch is better told by its texture. */
const MANY_SIGNS = 30

/** Labels keep clear of these. */
export function pinSignParts(scene: Scene, view: MapView): Part[] {
  if (view.pins === 'none') return []
  const toCells = view.smallest / SIGN_UNIT / view.cell
  const sets = scene.pinSets.filter(({ kind }) => view.pins === 'handles' || !coversArea(kind))
  const signs = sets.flatMap((set) => anchorsOf(set, scene.cols, 12 * toCells).map((anchor) => ({ set, anchor })))
  return signs.flatMap(({ set: { kind, item, label, cells }, anchor }) => {
    const isCrowded = signs.length > MANY_SIGNS
    if (isCrowded && coversArea(kind) && Math.sqrt(cells.length) < 2 * DISC.width * toCells) return []
    const { x, y, width, height } = SIGNS[kind].box
    const box = {
      x: anchor[0] + x * toCells,
      y: anchor[1] + y * toCells,
      width: width * toCells,
      height: height * toCells,
    }
    const { colour } = scene.regions[item]
    const key = `${kind} ${item} ${anchor}`
    const sign = {
      key,
      box,
      restsOn: [colour],
      draw: () => [drawSign(kind, colour, view.at(...anchor), view.smallest)],
    }
    const isNamed = view.pins === 'handles' && !isCrowded && !isNearItsRegion(scene, item, anchor)
    return isNamed ? [nameTag(key, label, box, scene, view), sign] : sign
  })
}

/** Cells that the map does not yet give to their item are shown in its colour. */
export const pinnedAreaParts = ({ pinSets, regions, cols, map }: Scene, view: MapView): Part[] =>
  pinSets
    .filter(({ kind }) => view.pins !== 'none' && coversArea(kind))
    .map((set) => {
      const { colour } = regions[set.item]
      const isFilled = set.kind === 'lock' || set.cells.some((cell) => map.cells[cell] !== set.item)
      const draw = () => [
        ...(isFilled ? [path(outline(set.shape.rings, view), { fill: colour })] : []),
        ...drawPinnedArea(set, colour, cols, view, view.smallest),
      ]
      return { key: `${set.kind} ${set.item}`, box: set.shape.bounds, restsOn: [set.shape, colour, isFilled], draw }
    })

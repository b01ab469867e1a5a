// As on the screen, the kinds differ without colour: a seed is a ring, locks are striped, a frozen region is dotted.
import { cellAt, indexOf, onGrid } from '@core/model/grid'
import type { PinKind } from '@core/model/pins'
import type { LabelScale } from '@core/scene/label'
import { INK, inkOn, PAPER } from '@core/scene/palette'
import { shapeOf } from '@core/scene/region'
import type { Scene } from '@core/scene/scene'
import { circle, outline, path, segment, type Mark, type Projection } from './marks'

export const PIN_NAMES: Record<PinKind, string> = {
  place: 'Place',
  seed: 'Seed',
  lock: 'Locked cells',
  frozen: 'Frozen region',
}

export interface PinSet {
  label: string
  kind: PinKind
  colour: string
  /** Ascending. */
  cells: number[]
}

/** Each item's pins of each kind; seeds last, to lie on top. */
export function pinSetsOf(scene: Scene): PinSet[] {
  const colourOf = new Map(scene.regions.map(({ label, colour }) => [label, colour]))
  return (['frozen', 'lock', 'seed'] as const).flatMap((kind) => {
    const byLabel = new Map<string, Set<number>>()
    for (const pin of scene.pins)
      if (pin.kind === kind && onGrid(scene, pin))
        byLabel.set(pin.label, (byLabel.get(pin.label) ?? new Set<number>()).add(indexOf(scene, pin)))
    return [...byLabel].map(([label, cells]) => ({
      label,
      kind,
      colour: colourOf.get(label)!,
      cells: [...cells].sort((a, b) => a - b),
    }))
  })
}

/** The size of signs and the spacing of textures follow the smallest type, so they print alike on any grid. */
const seedRadius = (unit: number) => 0.8 * unit

/** The cells that a seed's ring or a lock's stripes touch. */
export function cellsUnderSigns(scene: Scene, { cell, smallest }: LabelScale): Set<number> {
  const reach = Math.ceil(seedRadius(smallest) / cell - 0.5)
  const covered = new Set<number>()
  for (const pin of scene.pins) {
    const around = { seed: reach, place: reach, lock: 0, frozen: -1 }[pin.kind]
    for (let row = pin.row - around; row <= pin.row + around; row++)
      for (let col = pin.col - around; col <= pin.col + around; col++)
        if (onGrid(scene, { row, col })) covered.add(indexOf(scene, { row, col }))
  }
  return covered
}

/** The cells' share of lines that rise to the right, about `gap` apart. */
function stripes(corners: [number, number][], { at, cell }: Projection, gap: number): string {
  const [perCell, every] = [Math.max(1, Math.round(cell / gap)), Math.max(1, Math.round(gap / cell))]
  const parts = []
  for (const [x, y] of corners)
    for (let step = 1; step < 2 * perCell && (x + y) % every === 0; step++) {
      const sum = step / perCell
      const [from, long] = sum <= 1 ? [at(x, y + sum), sum] : [at(x + sum - 1, y + 1), 2 - sum]
      parts.push(segment(...from, long * cell, -long * cell))
    }
  return parts.join('')
}

function dots(corners: [number, number][], { at, cell }: Projection, gap: number): string {
  const [perCell, every] = [Math.max(1, Math.round(cell / gap)), Math.max(1, Math.round(gap / cell))]
  const offsets = Array.from({ length: perCell }, (_, step) => (step + 0.5) / perCell)
  return corners
    .filter(([x, y]) => x % every === 0 && y % every === 0)
    .flatMap(([x, y]) => offsets.flatMap((dx) => offsets.map((dy) => circle(...at(x + dx, y + dy), gap / 9))))
    .join('')
}

/** `unit` is the size of the smallest type. */
export function drawPinSet(
  { kind, colour, cells }: Omit<PinSet, 'label'>,
  cols: number,
  projection: Projection,
  unit: number,
): Mark[] {
  const corners = cells
    .map((cell) => cellAt({ rows: 0, cols }, cell))
    .map(({ row, col }): [number, number] => [col, row])
  if (kind === 'seed')
    return corners.flatMap(([x, y]) => {
      const disc = (share: number) => circle(...projection.at(x + 0.5, y + 0.5), share * seedRadius(unit))
      return [
        path(disc(0.92), { fill: INK, stroke: PAPER, lineWidth: unit / 10 }),
        path(disc(0.45), { fill: colour, stroke: PAPER, lineWidth: unit / 10 }),
      ]
    })
  const edge = outline(shapeOf(cells, cols).rings, projection)
  const lineWidth = unit / 8
  if (kind === 'lock')
    return [
      path(edge, { fill: colour }),
      path(stripes(corners, projection, 0.65 * unit), { stroke: inkOn(colour), lineWidth: unit / 11, opacity: 0.55 }),
      path(edge, { stroke: INK, lineWidth }),
    ]
  return [
    path(dots(corners, projection, 0.8 * unit), { fill: inkOn(colour), opacity: 0.35 }),
    path(edge, { stroke: INK, lineWidth, dashes: [unit / 3, unit / 4] }),
  ]
}

export const pinMarks = (scene: Scene, projection: Projection, { smallest }: LabelScale): Mark[] =>
  pinSetsOf(scene)
    .flatMap((set) => drawPinSet(set, scene.cols, projection, smallest))
    .filter((mark) => mark.kind !== 'path' || mark.path)

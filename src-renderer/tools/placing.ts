// The gestures that say where a region goes: a place, which holds, and a seed, which is only a start.
import { placeSeed, pinCountsOf } from '@core/edit/pins'
import { moveWithinGrid, pickUp, putDown, type Handful } from '@core/edit/places'
import type { GridSize } from '@core/model/grid'
import type { Pin } from '@core/model/pins'
import { list, quote } from '@core/text/words'
import { indexAt } from './cells'
import { subjectOf, type Gesture, type MapPoint, type Pointer, type Tool, type ToolContext } from './tool'

/** A hand that aims at the edge overshoots it. Within this part of the map's longer side, a drop still counts. */
const OVERSHOOT = 0.08

function isNearGrid({ rows, cols }: GridSize, { x, y }: MapPoint): boolean {
  const margin = OVERSHOOT * Math.max(rows, cols)
  return x >= -margin && x <= cols + margin && y >= -margin && y <= rows + margin
}

function refusesFrozen(context: ToolContext, labels: string[]): boolean {
  const pins = pinCountsOf(context.project().pins)
  const frozen = labels.filter((label) => pins.get(label)?.frozen).map(quote)
  const rest = frozen.length > 1 ? 'are frozen. Release them to move them.' : 'is frozen. Release it to move it.'
  if (frozen.length) context.say(`${list(frozen, 3)} ${rest}`)
  return frozen.length > 0
}

/** `grip` is where the hand took hold. Let go away from the map, the gesture leaves all as it was. */
function carrying(context: ToolContext, handful: Handful, grip: MapPoint): Gesture {
  const { labels, centre } = handful
  const move = (pointer: Pointer) => {
    const { grid } = context.project().settings
    const by = moveWithinGrid(handful, { row: pointer.y - grip.y, col: pointer.x - grip.x }, grid)
    const isOnMap = isNearGrid(grid, pointer)
    const at = centre ? { x: centre.col + by.col + 0.5, y: centre.row + by.row + 0.5 } : pointer
    context.rollBack()
    context.carry(isOnMap ? { labels, at } : null)
    if (isOnMap) context.preview((project) => putDown(project, handful, by))
  }
  const ending = (end: () => void) => () => {
    context.carry(null)
    end()
  }
  return { move, finish: ending(() => context.commit('move')), cancel: ending(context.rollBack) }
}

/** The items move as far as the pointer does from `grip`. With none, as from the list, they hang from their centre. */
export function placeGesture(context: ToolContext, labels: string[], grip: MapPoint | null): Gesture | null {
  if (refusesFrozen(context, labels)) return null
  const handful = pickUp(context.projectOnShow(), labels)
  const { row, col } = handful.centre ?? { row: 0, col: 0 }
  return carrying(context, handful, (handful.centre && grip) ?? { x: col + 0.5, y: row + 0.5 })
}

/** A place is taken by its own marker, wherever its region lies. */
export const markerGesture = (context: ToolContext, { label, row, col }: Pin, grip: MapPoint): Gesture =>
  carrying(context, { labels: [label], centre: { row, col }, handles: new Map([[label, { row, col }]]) }, grip)

/** The item's seed follows the pointer. Let go off the map, it leaves all as it was. */
export function seedGesture(context: ToolContext, label: string): Gesture | null {
  if (refusesFrozen(context, [label])) return null
  const move = (pointer: Pointer) => {
    const cell = indexAt(context.project().settings.grid, pointer)
    context.rollBack()
    if (cell !== null) context.preview((project) => placeSeed(project, label, cell))
  }
  return { move, finish: () => context.commit('seed'), cancel: context.rollBack }
}

export const seedTool: Tool = (context, pointer) => {
  const label = subjectOf(context, pointer, 'seed')
  const gesture = label === null ? null : seedGesture(context, label)
  gesture?.move(pointer)
  return gesture
}

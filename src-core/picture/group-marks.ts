// Groups get heavier borders, and a name on a tab that hangs from the border. Labels keep clear of the tabs.
import { OUTSIDE } from '../model/map'
import { stretchesOf } from '../scene/edges'
import { breaksOf, wordingOf, type Wording } from '../scene/label'
import { INK, inkOn, PAPER } from '../scene/palette'
import { largestFirst, overlap, type Box } from '../scene/rooms'
import type { Scene } from '../scene/scene'
import { oneLine } from '../scene/text'
import type { TracedGroup } from '../scene/tracing'
import { openLines, path, projected, rectangle, text } from './marks'
import { boxAsText, type MapView, type Part } from './part'
import { borderWidthOf } from './region-marks'

/** Where the colours tell the groups apart, a wider gap is enough. Otherwise it takes a dark line. */
const lineColourOf = ({ colouring, style }: Scene, level: number): string =>
  colouring.showsGroups || level ? (style.borderColour ?? PAPER) : INK

/** Each level is half as far above an ordinary border as the one before. */
export function groupBorderWidth(scene: Scene, view: MapView, level: number): number {
  if (!scene.style.groupBorders || !scene.groups.length) return 0
  const usual = borderWidthOf(scene, view)
  const isDark = lineColourOf(scene, level) === INK
  // Thin borders of small regions, or none, must still leave the groups plain to see.
  const heaviest = isDark ? Math.max(1.25 * usual, 0.16 * view.smallest) : Math.max(3 * usual, 0.3 * view.smallest)
  return usual + (heaviest - usual) / 2 ** level
}

/** The innermost first, so that the heaviest lines lie on top. */
export function groupBorderParts(scene: Scene, view: MapView): Part[] {
  if (!scene.style.groupBorders) return []
  const parts = scene.groups.flatMap(({ shape, level }, key) => {
    const paint = {
      stroke: lineColourOf(scene, level),
      lineWidth: groupBorderWidth(scene, view, level),
      roundEnds: true,
    }
    const draw = () => {
      const lines = stretchesOf(shape.rings, scene.map, (owner) => owner !== OUTSIDE)
      return lines.length ? [path(openLines(lines, view), paint)] : []
    }
    return shape.cellCount
      ? { key, box: shape.bounds, restsOn: [shape, scene.inside, ...Object.values(paint)], draw }
      : []
  })
  return parts.reverse()
}

/** In ems, on each side of a name. */
const PADDING = { across: 0.42, down: 0.12 }
/** The most of its group that a tab may cover: an outermost group's, and an inner one's. */
const MOST_COVERED = [0.3, 0.06]
/** Tabs are tried in so many of a group's largest rooms, at so many places along the top of each. */
const ROOMS_TRIED = 12
const PLACES_TRIED = 12
/** What lies under a tab is judged at so many points along it, in two rows. */
const SAMPLES = 10
/** Beside hiding all of one item, which costs 1. */
const PRICES = { adrift: 0.12, smallRoom: 0.1, rightwards: 0.01, line: 0.03, shrinking: 0.4 }

/** The squares of the shares of each region that a tab hides: it should sit on a large one. */
function harmOf({ map: { cols, cells }, regions }: Scene, box: Box): number {
  const hits = new Map<number, number>()
  for (let sample = 0; sample < 2 * SAMPLES; sample++) {
    const x = box.x + (box.width * ((sample % SAMPLES) + 0.5)) / SAMPLES
    const owner = cells[Math.floor(box.y + box.height * (sample < SAMPLES ? 0.25 : 0.75)) * cols + Math.floor(x)]
    hits.set(owner, (hits.get(owner) ?? 0) + 1)
  }
  const area = (box.width * box.height) / (2 * SAMPLES)
  return [...hits].reduce(
    (sum, [item, count]) => sum + Math.min(1, (count * area) / regions[item].cells.length) ** 2,
    0,
  )
}

interface Tab {
  box: Box
  wording: Wording
  size: number
}

function placeTab(scene: Scene, { name, level, items, shape }: TracedGroup, view: MapView, taken: Box[]): Tab | null {
  const { cols, cells } = scene.map
  const { cell, smallest, measure } = view
  const mostCells = MOST_COVERED[Math.min(1, level)] * shape.cellCount
  const side = cell * Math.sqrt(shape.cellCount)
  const wanted = level ? smallest : Math.min(1.5 * smallest, 0.9 * smallest + 0.014 * side)
  if (mostCells * cell ** 2 < smallest ** 2) return null
  const members = new Set(items)
  const rooms = largestFirst(shape.rooms).slice(0, ROOMS_TRIED)
  const near = taken.filter((box) => overlap(box, shape.bounds))
  const hangsFree = ({ x, y, width }: Box) =>
    [0.1, 0.5, 0.9].filter((along) => members.has(cells[(y - 1) * cols + Math.floor(x + along * width)])).length / 3
  let best: (Tab & { cost: number }) | null = null
  for (const names of breaksOf(oneLine(name), measure).slice(0, 3)) {
    const wording = wordingOf(names, '', measure)
    for (const size of level ? [wanted] : [wanted, 0.85 * wanted, 0.7 * smallest]) {
      const width = ((wording.width + 2 * PADDING.across) * size) / cell
      const height = ((wording.height + 2 * PADDING.down) * size) / cell
      if (width * height > mostCells) continue
      const ofType = PRICES.line * names.length + PRICES.shrinking * (1 - size / wanted)
      for (const room of rooms.filter((each) => each.width >= width && each.height >= height))
        for (let step = 0; step <= PLACES_TRIED && ofType < (best?.cost ?? Infinity); step++) {
          const along = step / PLACES_TRIED
          const box = {
            x: room.x + Math.min(room.width - width, Math.round(along * (room.width - width))),
            y: room.y,
            width,
            height,
          }
          const ofRoom = PRICES.smallRoom * (1 - (room.width * room.height) / (rooms[0].width * rooms[0].height))
          const ofPlace = ofType + ofRoom + PRICES.rightwards * along + PRICES.adrift * hangsFree(box)
          if (ofPlace >= (best?.cost ?? Infinity) || near.some((other) => overlap(box, other))) continue
          const cost = ofPlace + harmOf(scene, box)
          if (cost < (best?.cost ?? Infinity)) best = { box, wording, size, cost }
        }
    }
  }
  return best
}

/** A name says nothing new on a group of one item of that name, nor on an inner group that fills its parent. */
function needsName({ regions, groups }: Scene, { name, items, parent }: TracedGroup): boolean {
  if (items.length === 1 && regions[items[0]].label === name) return false
  return groups[parent]?.items.length !== items.length
}

/** `taken` holds the boxes that tabs must keep clear of. A group with no room for its name goes without. */
export function groupNameParts(scene: Scene, view: MapView, taken: Box[]): Part[] {
  if (!scene.style.groupNames) return []
  const boxes = [...taken]
  return scene.groups.flatMap((group, key) => {
    const tab = needsName(scene, group) && placeTab(scene, group, view, boxes)
    if (!tab) return []
    const { box, wording, size } = tab
    const fill = group.level ? PAPER : INK
    boxes.push(box)
    const draw = () => {
      const { x, y, width, height } = projected(box, view)
      const type = { size, bold: !group.level, fill: inkOn(fill), align: 'centre' as const }
      return [
        path(rectangle({ x, y, width, height }), { fill, ...(group.level && { opacity: 0.85 }) }),
        ...wording.lines.map((line) => text(line.text, x + width / 2, y + height / 2 + line.baseline * size, type)),
      ]
    }
    return { key, box, restsOn: [boxAsText(box), group.name, group.level], draw }
  })
}

// The key that says how to read a map: what area shows, with a square for scale, and what nearness means.
import { isHops } from '../measure/nearness'
import { hasDissimilarities, type Dataset } from '../model/dataset'
import type { Measure } from '../scene/font'
import type { Scene } from '../scene/scene'
import { amount, brief, forPrint } from '../text/numbers'
import { baselineIn, EMPTY, paragraph } from './blocks'
import { group, MUTED, path, rectangle, text, type Block } from './marks'

const areEqual = (weights: number[]) => weights.every((weight) => weight === weights[0])

export function usualAreaNote({ weights, weightName = 'weight' }: Dataset): string {
  if (weights.length > 1 && areEqual(weights)) return 'All items have the same area.'
  return `Area shows ${weightName.replaceAll('_', ' ').replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}.`
}

export function usualNearnessNote(dataset: Dataset): string {
  if (!hasDissimilarities(dataset)) return ''
  if (dataset.places) return 'Places that are close on the ground lie close together.'
  return isHops(dataset) ? 'Neighbours lie close together.' : 'Regions that lie close together are alike.'
}

const areaNoteOf = ({ style, period }: Scene) => style.areaNote ?? usualAreaNote(period.dataset)

export const howToRead = (scene: Scene): string =>
  `${areaNoteOf(scene)} ${scene.style.nearnessNote ?? usualNearnessNote(scene.period.dataset)}`.trim()

/** In ems. */
const LARGEST_SQUARE = 2.2

/** The greatest of 1, 2, 5, 10, 20 and so on that is not above `most`. */
function roundAmountUpTo(most: number): number {
  const power = Math.floor(Math.log10(most))
  return [5, 2, 1].map((digit) => Number(`${digit}e${power}`)).find((round) => round <= most) ?? most
}

/** For a map whose cells have the side `cell`. The height hardly depends on that. */
export function drawReadingKey(scene: Scene, cell: number, width: number, size: number, measure: Measure): Block {
  const words = scene.style.showKey ? howToRead(scene) : ''
  const { weights } = scene.period.dataset
  if (!words) return EMPTY
  if (!areaNoteOf(scene) || areEqual(weights)) return paragraph(words, width, { size, fill: MUTED }, measure)
  const weightOfUnit = weights.reduce((sum, weight) => sum + weight, 0) / (scene.inside.cellCount * cell ** 2)
  const weight = roundAmountUpTo(weightOfUnit * (LARGEST_SQUARE * size) ** 2)
  const side = Math.sqrt(weight / weightOfUnit)
  const name = `= ${forPrint(weight < 1e8 ? amount : brief, scene.style.decimalMark)(weight)}`
  const indent = side + size * (measure(name, false) + 1.5)
  const notes = paragraph(words, width - indent, { size, fill: MUTED }, measure)
  const height = Math.max(LARGEST_SQUARE * size, notes.height)
  const square = rectangle({ x: 0, y: (height - side) / 2, width: side, height: side })
  return {
    height,
    marks: [
      path(square, { stroke: MUTED, lineWidth: size / 14 }),
      text(name, side + 0.4 * size, baselineIn(height, size), { size }),
      group(notes.marks, { x: indent, y: (height - notes.height) / 2 }),
    ],
  }
}

import { expect, test } from 'vitest'
import { deriveFromFeatures, deriveFromLinks } from '@core/derive/derive'
import { usualNearnessNote } from '@core/picture/nearness-note'
import { newProject } from '@core/project/project'
import { sceneOf } from '@core/scene/scene'

const ITEMS = [...Array(12).keys()]
const EASTWARDS = ITEMS.map((lon) => ({ lat: 0, lon }))
const CHAIN = deriveFromLinks(
  12,
  ITEMS.slice(1).map((item) => [item - 1, item]),
)

/** For a map with one cell for each item. */
function noteFor(cells: number[], cols: number, { dissimilarity, derivation }, places = null, outline = null) {
  const dataset = {
    labels: ITEMS.map(String),
    weights: ITEMS.map(() => 1),
    groups: null,
    dissimilarity,
    derivation,
    places,
  }
  const project = newProject([{ name: '', dataset }], '', '')
  const map = { rows: 12 / cols, cols, cells: Int16Array.from(cells) }
  return usualNearnessNote(sceneOf({ ...project, outline, periods: [{ ...project.periods[0], map }] }))
}

test('the note claims nearness only where the map has it', () => {
  expect(noteFor(ITEMS, 12, CHAIN, EASTWARDS)).toBe('Places that are close on the ground lie close together.')
  expect(noteFor(ITEMS, 3, CHAIN, EASTWARDS)).toMatch(/so do many regions that are not neighbours/)
  expect(
    noteFor(
      ITEMS.map((item) => (5 * item) % 12),
      12,
      CHAIN,
      EASTWARDS,
    ),
  ).toBe('')
})

test('places beside features, or on a coast that denies them, are not said to lie as on the ground', () => {
  const features = deriveFromFeatures(
    ITEMS.map((item) => [item >> 1, item % 2]),
    'euclidean',
  )
  expect(noteFor(ITEMS, 2, features, EASTWARDS)).toMatch(/^Regions that lie close together .* alike\.$/)
  const coast = { kind: 'coast', roundValue: 1 }
  expect(noteFor(ITEMS, 12, CHAIN, EASTWARDS, coast)).toMatch(/where they do on the ground/)
  expect(noteFor([...ITEMS].reverse(), 12, CHAIN, EASTWARDS, coast)).toBe('The sea is not to scale.')
})

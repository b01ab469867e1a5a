import { expect, test } from 'vitest'
import { deriveFromLinks } from '@core/derive/derive'
import { leadingMeasures } from '@core/fit/measures'
import { misfitsOf } from '@core/fit/misfits'
import { measureMap } from '@core/measure/metrics'
import { fitInWords } from '@core/scene/fit-words'
import { drawnMap, lineDataset } from '../../support/small-project'

const LABELS = [...'ABCDE']
const WITH_COASTS = { hasCoasts: true, counts: [1, 1, 1, 1, 1] }
const bordering = (...links) => ({ ...lineDataset(LABELS), ...deriveFromLinks(5, links) })
const measured = (dataset, picture, intent?) => measureMap(dataset, drawnMap(picture, LABELS), 'average', intent)
const CHAIN = bordering([0, 1], [1, 2], [2, 3], [3, 4])

test('false borders are the pairs that touch and have no true border, where the data names any', () => {
  expect(measured(CHAIN, 'ABC/EED').falseBorders).toBe(2)
  const apart = { ...CHAIN, derivation: undefined, dissimilarity: CHAIN.dissimilarity.map((hops) => 1.5 * hops) }
  expect(measured(apart, 'ABC/EED').falseBorders).toBeNull()
})

test('an archipelago has lost no neighbour when its islands lie apart', () => {
  const islands = bordering([0, 1])
  const metrics = measured(islands, 'AB#C#D#E', WITH_COASTS)
  expect(metrics).toMatchObject({ neighboursKept: 1, falseBorders: 0, landShare: 5 / 8, cellsOff: 0 })
  expect(misfitsOf(islands, drawnMap('AB#C#D#E', LABELS), true).lostCount).toBe(0)
  expect(fitInWords(metrics)).toBe(
    'The map reads true: all true borders are kept, and no border is false. Every region has exactly its number of cells.',
  )
  expect(measured(bordering(), 'AB#C#D#E', WITH_COASTS)).toMatchObject({ neighboursKept: null, falseBorders: 1 })
})

test('bearings with coasts are those of the flat map, and otherwise the short way round', () => {
  const world = { ...CHAIN, places: [-140, -70, 0, 70, 140].map((lon) => ({ lat: 0, lon })) }
  expect(measured(world, 'ABCDE', WITH_COASTS).bearingError).toBeCloseTo(0)
  expect(measured(world, 'ABCDE').bearingError).toBeCloseTo(54)
})

test('a group that the sea parts is not in pieces, but one that is parted on land is', () => {
  const grouped = { ...bordering([0, 1], [1, 2], [0, 2]), groups: ['x', 'x', 'y', 'x', 'z'] }
  expect(measured(grouped, 'ABC#D#E', WITH_COASTS).groupsInPieces).toBe(0)
  expect(measured(grouped, 'ACB#D#E', WITH_COASTS).groupsInPieces).toBe(1)
})

test('the judgement heeds false borders and the bearing', () => {
  const metrics = measured(CHAIN, 'ABCDE', WITH_COASTS)
  const verdict = (changes) => fitInWords({ ...metrics, ...changes }).split(':')[0]
  expect([{}, { falseBorders: 2, topologyError: 1 / 3 }, { bearingError: 40 }].map(verdict)).toEqual([
    'The map reads true',
    'The map reads mostly true',
    'The map reads only partly true',
  ])
  expect(leadingMeasures(metrics).map(({ key }) => key)).toContain('falseBorders')
})

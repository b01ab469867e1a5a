import { expect, test } from 'vitest'
import { differencesOf } from '@core/edit/differences'
import { digestsOf } from '@core/edit/digests'
import { setWeight } from '@core/edit/items'
import { withResults } from '@core/edit/results'
import { addStage, changeStage, withSettings } from '@core/edit/settings'
import { drawnProject, drawnResult } from '../../support/small-project'

const base = drawnProject()
const runOf = (project) => withResults(project, [drawnResult(project, 'AABB/AABB/CCDD/CCDD')]).gallery[0]

function captionsOf(first, second) {
  const present = digestsOf(second.periods[0].dataset, second.pins)
  return [differencesOf(runOf(first), runOf(second), present), differencesOf(runOf(second), runOf(first), present)]
}

test('two runs are told apart by just what differs', () => {
  expect(captionsOf(base, base)).toEqual([[], []])
  expect(captionsOf(base, withSettings(base, { alpha: 0.02 }))).toEqual([['α auto'], ['α 2 %']])
  expect(captionsOf(base, setWeight(base, 'A', 2))).toEqual([['other weights'], ['the present weights']])
  expect(captionsOf(changeStage(base, 0, { iterations: 3 }), changeStage(base, 0, { iterations: 5 }))).toEqual([
    ['stage 1: 3 iterations'],
    ['stage 1: 5 iterations'],
  ])
  expect(captionsOf(base, addStage(base)).flat().join()).toMatch(/preset’s schedule,own schedule of \d stages/)
})

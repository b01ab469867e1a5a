import { expect, test } from 'vitest'
import { frameFor } from '@core/edit/frame'
import { stalenessOf } from '@core/edit/staleness'
import { listExampleCards, loadSolvedExample } from '@main/import/example-maps'
import { loadExample } from '@main/import/examples'

// After a change to an example's data or to the choice of grids, run `npm run example-maps`.
test.each(listExampleCards())('$name is as its card says, and has a true map for each period', async (card) => {
  const example = await loadSolvedExample(card.name)
  const { labels } = example.periods.at(-1).dataset
  expect([labels.length, example.periods.length, example.source]).toEqual([card.items, card.periods, card.source])
  expect([card.thumbnail?.labels, card.thumbnail?.colours.length]).toEqual([labels, labels.length])

  expect(example.settings.grid).toEqual(frameFor(example, { grid: 'auto' }).grid)
  expect(example.periods.flatMap(({ map }, at) => (map ? stalenessOf(example, at) : 'no map'))).toEqual([])
})

test('an unknown example is answered with the names', async () => {
  await expect(loadExample('holland')).rejects.toThrow(/no example "holland".*netherlands, morse/)
})

import { wcagContrast } from 'culori'
import { expect, test } from 'vitest'
import { colouringOf } from '@core/scene/colouring'
import { itemColours, keepColours } from '@core/scene/item-colours'
import { apartness, CLEARLY_APART, ERROR_RAMP, inkOn, NEUTRAL, PALETTE } from '@core/scene/palette'
import { labelledProject, randomProject, styled } from '../../support/pictures'
import { drawnProject, drawnResult } from '../../support/small-project'

/** The least apartness of two cells that share a side and hold different items. */
function leastApart(project) {
  const { colours } = colouringOf(project)
  const pairs = new Set()
  project.periods.forEach(({ map: { cols, cells } }, period) =>
    cells.forEach((owner, cell) => {
      for (const other of [cell % cols ? cells[cell - 1] : owner, cells[cell - cols] ?? owner])
        if (other !== owner) pairs.add(`${colours[period][owner]} ${colours[period][other]}`)
    }),
  )
  return Math.min(...[...pairs].map((pair) => apartness(...pair.split(' '))))
}

test.each([2, 7, 12, 13, 40, 150])('neighbours among %i items are clearly apart in colour', (n) => {
  const side = 3 + Math.ceil(Math.sqrt(1.5 * n))
  for (let seed = 1; seed <= 3; seed++)
    expect(leastApart(randomProject(seed, n, { rows: side, cols: side }))).toBeGreaterThanOrEqual(CLEARLY_APART)
})

test('apartness is that of the reader who sees least of it', () => {
  expect(apartness('#000000', '#ffffff')).toBeCloseTo(1)
  // Red and green of one lightness, which a reader with no green cones confuses.
  expect(apartness('#c04030', '#608020')).toBeLessThan(CLEARLY_APART)
})

test('a series keeps each colour, and neighbours differ in every period', () => {
  const project = randomProject(3, 40, { rows: 16, cols: 16 }, ['1990', '2000', '2010'])
  const { colours } = colouringOf(project)
  expect(colours.slice(1)).toEqual([colours[0], colours[0]])
  expect(leastApart(project)).toBeGreaterThanOrEqual(CLEARLY_APART)
})

test('the largest regions differ, even where they do not touch', () => {
  const project = styled(drawnProject('ABCD'), {
    keptColours: [...'AD'].map((label) => ({ label, colour: PALETTE[0] })),
  })
  const periods = [{ ...project.periods[0], run: drawnResult(project, 'ABCD').run }]
  expect(new Set(itemColours({ ...project, periods }).values()).size).toBe(4)
})

test('a chosen colour stays, and its neighbours give way', () => {
  const plain = drawnProject()
  const colour = itemColours(plain).get('B')
  const project = styled(plain, { colours: [{ label: 'A', colour }] })
  expect(itemColours(project).get('A')).toBe(colour)
  expect(leastApart(project)).toBeGreaterThanOrEqual(CLEARLY_APART)
})

test('kept colours outlive a change of data', () => {
  const before = keepColours(drawnProject())
  const after = itemColours(drawnProject('EEDB/EEDB/CCDB', { style: before.style }))
  for (const label of 'BCD') expect(after.get(label)).toBe(itemColours(before).get(label))
})

test('groups share a colour that the key names', () => {
  const project = labelledProject([...'ABCD'], undefined, { groups: ['West', 'East', 'West', ''] })
  const { colours, key } = colouringOf(styled(project, { colourBy: 'group' }))
  expect(key.map(({ name }) => name)).toEqual(['East', 'West', 'No group'])
  expect(colours).toEqual([[key[1].colour, key[0].colour, key[1].colour, NEUTRAL]])
})

test('by error, the misplaced item is darker than one that lies well', () => {
  const [colours] = colouringOf(styled(drawnProject('BCDEFGA'), { colourBy: 'error' })).colours
  expect(ERROR_RAMP.indexOf(colours[0])).toBeGreaterThan(ERROR_RAMP.indexOf(colours[3]))
})

test('labels stand out from every fill', () => {
  for (const fill of [...PALETTE, ...ERROR_RAMP, NEUTRAL]) expect(wcagContrast(fill, inkOn(fill))).toBeGreaterThan(3.5)
})

import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { applyHouseStyle, houseStyleOf } from '@core/edit/restyle'
import { parseProject, serializeProject } from '@core/project/format'
import { workspace } from '../../support/cli'
import { exported, labelledProject, readSvg, styled } from '../../support/pictures'

const columns = Object.entries({ Rate: ['2', '6', '11', ''], Code: ['AA', 'BB', 'CC', 'DD'] }).map(
  ([name, values]) => ({ name, values }),
)
const DATA = { groups: ['North', 'North', 'South', ''], subgroups: [['Coast', 'Hills', 'Coast', '']], columns }
const project = labelledProject([...'ABCD'], undefined, DATA)
const FILES = { 'map.boxmap': serializeProject(project), 'bare.boxmap': serializeProject(labelledProject([...'ABCD'])) }

test('each group is a layer of the SVG within its parent, with its name on the map', async () => {
  const { all, layer, texts } = readSvg(await exported(project, 'svg'))
  const groupsAround = (node) =>
    node === layer('regions') ? [] : [...groupsAround(node.parentNode), node.getAttribute('data-group')]
  const paths = all('path', layer('regions')).map((path) =>
    [...groupsAround(path.parentNode), path.getAttribute('data-label')].join('/'),
  )
  expect(paths).toEqual(['North/Coast/A', 'North/Hills/B', 'South/Coast/C', 'D'])
  expect(texts(layer('group-names'))).toEqual(['North', 'South', 'Coast', 'Hills'])
})

test('a project of version 1 gets no key, no names of groups and no new lines', async () => {
  const old = parseProject(readFileSync('test/fixtures/projects/version-1.boxmap', 'utf8'))
  const { layer } = readSvg(await exported(old, 'svg'))
  expect(old.periods[0].dataset.groups.some(Boolean)).toBe(true)
  expect(['regions', 'key', 'group-names', 'group-borders', 'pale-borders'].filter(layer)).toEqual(['regions'])
})

test('flags colour by a column, and a saved style gives another project the same figure', async () => {
  const { run, text } = workspace(FILES)
  const flags =
    '--value-column rate --breaks 5,10 --unit % --second-line-column Rate --number-format .1f --decimal-mark comma --border-colour navy --border-width 2'
  expect((await run(`export map.boxmap ${flags} -o a.svg house.boxstyle`)).status).toBe(0)
  const { all, layer, texts } = readSvg(text('a.svg'))
  expect(texts(layer('scale'))).toEqual(['Rate (%)', '5', '10', 'No data'])
  expect(texts(layer('labels'))).toEqual(['A', '2,0', 'B', '6,0', 'C', '11,0', 'D'])
  expect(all('path', layer('regions'))[0].getAttribute('stroke')).toBe('#000080')

  await run('export map.boxmap --style house.boxstyle -o b.svg')
  expect(text('b.svg')).toBe(text('a.svg'))
  const { stderr } = await run('export bare.boxmap --style house.boxstyle -o c.svg')
  expect([stderr, text('c.svg')]).toEqual([
    expect.stringContaining('no column "Rate"'),
    expect.stringContaining('#000080'),
  ])
})

test("a house style leaves a project's words, and the columns that it says nothing of", () => {
  const own = styled(project, {
    colourBy: 'value',
    valueColumn: 'Rate',
    middle: 5,
    shortLabelColumn: 'Code',
    subtitle: 'Mine',
  })
  const house = houseStyleOf(styled(project, { font: 'Georgia', subtitle: 'Theirs' }))
  expect(applyHouseStyle(own, house).project.style).toEqual({ ...own.style, font: 'Georgia' })
})

test.each([
  ['--value-column Rat', /no column "Rat"\. The columns are "Rate" and "Code"/],
  ['--colour-by value', /needs --value-column/],
  ['--palette #12', /"#12" is not a colour/],
  ['--category-colour Nord=red', /no category "Nord"/],
  ['--number-format 99999f', /Expected a format/],
  ['--font Nonesuch', /"Nonesuch" is not installed/],
  ['--style typo.boxstyle', /typo\.boxstyle is not a Boxmap style: at style, .*"fnot"/],
])('%s is refused, and nothing is written', async (flags, message) => {
  const { run, written } = workspace({ ...FILES, 'typo.boxstyle': '{"style": {"fnot": "Georgia"}}' })
  expect(await run(`export map.boxmap ${flags} -o a.svg`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
  expect(written()).toEqual([])
})

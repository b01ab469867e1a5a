// These tests make up a value for each declared setting from its kind, so a new setting is tried with no change here.
import { Command } from 'commander'
import { describe, expect, test } from 'vitest'
import { applyHouseStyle, houseStyleOf } from '@core/edit/restyle'
import { EXPORT_OPTIONS } from '@core/model/export-options'
import { whenSet } from '@core/model/kinds'
import { SETTINGS } from '@core/model/settings'
import { STYLE } from '@core/model/style'
import { flaggedIn, flagOf, oppositeFlagOf } from '@core/options/option'
import { OUTPUT_OPTIONS, styledProject } from '@core/options/output-options'
import { settingsWith, SOLVE_OPTIONS } from '@core/options/solve-options'
import { parseProject, serializeProject } from '@core/project/format'
import { newProject } from '@core/project/project'
import { parseStyle, serializeStyle } from '@core/project/style-file'
import { addOptions } from '@main/cli/add-options'
import { flagsOf } from '@main/export/report/recipe'
import { workspace } from '../../support/cli'
import { lineDataset } from '../../support/small-project'

const TABLES = { settings: SETTINGS, style: STYLE, exportOptions: EXPORT_OPTIONS }

/** "A" is an item, a group and a category of the column. */
const names = ['A', 'B']
const plain = newProject([
  { name: '', dataset: { ...lineDataset(names), groups: names, columns: [{ name: 'Sort', values: names }] } },
])

function sampleNumber({ least = -Infinity, above = -Infinity, most = Infinity, below = Infinity, whole }, usual) {
  const isAllowed = (value) => value >= least && value > above && value <= most && value < below
  return [3, 2, ...(whole ? [1, 0] : [0.25]), least, most].find((value) => value !== usual && isAllowed(value))
}

/** A text for the flag, and the value that it stands for, which is not the usual one. */
function sampleOf(declared, usual?) {
  const form = whenSet(declared)
  const same = (value) => ({ text: String(value), value })
  if (form.is === 'number') return same(sampleNumber(form.rule, usual))
  if (form.is === 'choice') return same(form.choices.find((choice) => choice !== usual))
  if (form.is === 'text') return same(form.rule ? '.1f' : 'A')
  if (form.is === 'column') return { text: 'sort', value: 'Sort' }
  if (form.is === 'colour') return { text: 'red', value: '#ff0000' }
  const { text, value } = sampleOf(form.of)
  if (form.is === 'labelled') return { text: `A=${text}`, value: [{ label: 'A', [form.field]: value }] }
  return { text, value: [value] }
}

function trialOf({ name, setting: { kind, byDefault } }) {
  if (whenSet(kind.form).is === 'switch')
    return { words: [byDefault ? oppositeFlagOf(name) : flagOf(name)], value: !byDefault }
  const { text, value } = sampleOf(kind.form, byDefault)
  return { words: [flagOf(name), text], value }
}

function projectWith(words: string[], base = plain) {
  const command = addOptions(new Command().exitOverride(), { ...SOLVE_OPTIONS, ...OUTPUT_OPTIONS })
  const options = command
    .action(() => {})
    .parse(words, { from: 'user' })
    .opts()
  return { ...styledProject(base, options, null).project, settings: settingsWith(base.settings, options, names.length) }
}

describe.each(Object.entries(TABLES))('of the %s', (part, table) => {
  const trials = flaggedIn(table).map((flagged) => ({ ...flagged, ...trialOf(flagged) }))

  test.each(trials)('$key goes from its flag into a project file, and stays under no flag', ({ key, words, value }) => {
    const opened = parseProject(serializeProject(projectWith(words)))
    expect(plain[part][key]).not.toEqual(value)
    expect(opened[part][key]).toEqual(value)
    expect(projectWith([], opened)).toEqual(opened)
  })

  test.each(Object.keys(table))('a project file with a wrong %s is refused at that place', (key) => {
    const file = JSON.parse(serializeProject(plain))
    file[part][key] = { wrong: true }
    expect(() => parseProject(JSON.stringify(file))).toThrow(`is damaged: at ${part}.${key}`)
  })

  if (part === 'settings')
    test.each(trials)("a report's command gives $key back", ({ key, words, value }) => {
      const command = flagsOf(projectWith(words).settings, true).join(' ')
      expect(projectWith(command.split(' ')).settings[key]).toEqual(value)
    })
  else
    test.each(trials)('a house style carries $key, unless it is of one map', ({ key, setting, words, value }) => {
      const house = parseStyle(serializeStyle(houseStyleOf(projectWith(words))), 'house.boxstyle')
      const expected = setting.inHouseStyle === false ? setting.byDefault : value
      expect(applyHouseStyle(plain, house).project[part][key]).toEqual(expected)
    })
})

test('a house style leaves out the words of a map, the colours kept for a refit, and the format', () => {
  const house = houseStyleOf(plain)
  const leftOut = ['style', 'exportOptions'].flatMap((part) =>
    Object.keys(plain[part]).filter((key) => !(key in house[part])),
  )
  expect(leftOut).toEqual(['keptColours', 'subtitle', 'areaNote', 'nearnessNote', 'format', 'caption'])
})

test('"auto" undoes what a project remembers', () => {
  const { style } = projectWith(['--middle', 'auto', '--font', ''], projectWith(['--middle', '3', '--font', 'Lato']))
  expect(style).toMatchObject({ middle: null, font: null })
})

test('the help of solve has a dozen options first, and all the others below', async () => {
  const { stdout } = await workspace().run('solve --help')
  const [, , , first] = stdout.split('\n\n')
  expect(first).toMatch(/^Most used:/)
  expect(first.match(/^ {2}-/gm)).toHaveLength(12)
  for (const name of Object.keys({ ...SOLVE_OPTIONS, ...OUTPUT_OPTIONS }))
    expect(stdout).toContain(`  ${flagOf(name)} `)
})

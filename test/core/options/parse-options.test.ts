import { expect, test } from 'vitest'
import { InputError } from '@core/model/errors'
import { defaultSettings } from '@core/model/settings'
import { choicesOf, DATA_OPTIONS } from '@core/options/data-options'
import { flagOf } from '@core/options/option'
import { OUTPUT_OPTIONS } from '@core/options/output-options'
import { parseOptions } from '@core/options/parse-options'
import { settingsWith, SOLVE_OPTIONS } from '@core/options/solve-options'
import { DATA_CHOICES, FILE_CHOICES, ROLES } from '@core/protocol/import'

const TABLES = [DATA_OPTIONS, SOLVE_OPTIONS, OUTPUT_OPTIONS]
const parse = (given) => parseOptions(Object.assign({}, ...TABLES), given)

const STAGE = { grid: { rows: 10, cols: 10 }, mu: 4, model: 'alpha', bound: { value: 0.85, relative: true } }

test.each([
  ['grid', '30x40', { rows: 30, cols: 40 }, { rows: 30, cols: 40 }],
  ['seed', '-3', -3, -3],
  ['alpha', '2%', 0.02, 0.02],
  ['turn', '270', 270, 3],
  ['stage', '10x10,mu=4,alpha=0.85x', [{ grid: '10x10', mu: 4, alpha: '0.85x' }], [STAGE]],
  ['breaks', '−5, 10', [-5, 10], [-5, 10]],
  ['categoryOrder', 'a, b; c', ['a, b', 'c'], ['a, b', 'c']],
  ['categoryColour', 'x=y=red', { 'x=y': 'red' }, [{ label: 'x=y', colour: '#ff0000' }]],
  ['palette', 'red, #00f', ['red', '#00f'], { houseColours: ['#ff0000', '#0000ff'] }],
  ['middle', 'auto', null, null],
  ['valueColumn', '', null, null],
  ['width', '800px', 800, { pixels: 800 }],
  ['paper', 'Letter', 'letter', 'letter'],
  ['period', '1955', 1955, '1955'],
  ['columns', 'a,3', ['a', 3], 'a,3'],
  ['match', 'UK=Britain', { UK: 'Britain' }, ['UK=Britain']],
])('%s reads the same from text and from a value', (name, text, value, parsed) => {
  expect([parse({ [name]: text }), parse({ [name]: value })]).toEqual(Array(2).fill({ [name]: parsed }))
})

test.each([
  [{ sead: 3 }, 'There is no option "sead". Did you mean "seed"?'],
  [{ gird: '4x4' }, 'Did you mean "grid"?'],
  [{ 'keep-groups': true }, 'Did you mean "keepGroups"?'],
  [{ constructor: 1 }, /^There is no option "constructor"\.$/],
  [{ seed: 1.5 }, 'The option "seed" cannot be 1.5. Expected a whole number.'],
  [{ seed: null }, 'The option "seed" cannot be null.'],
  [{ effort: NaN }, 'Expected a number above 0, up to 10000.'],
  [{ beta: Infinity }, 'Expected a number, 0 or more.'],
  [{ alpha: '' }, 'The option "alpha" cannot be "".'],
  [{ classes: true }, 'Expected a whole number from 2 to 9.'],
  [{ turn: 45 }, 'Expected 0, 90, 180 or 270.'],
  [{ keepGroups: 'false' }, 'Expected true or false.'],
  [{ preset: 'fast' }, 'Allowed choices are compact, balanced, fit, paper.'],
  [{ grid: { rows: 0, cols: 4 } }, /"grid" cannot be this object\. A grid needs/],
  [{ breaks: [1, 'x'] }, '"breaks" cannot be this list. Expected a number.'],
  [{ title: true }, 'Expected text.'],
  [{ stage: { grid: '4x4', alpha: 0.1, beta: 3 } }, 'A stage has α or β, not both.'],
  [{ beta: 3, alpha: 0 }, 'The option "alpha" cannot go with "beta".'],
  [{ exact: true, stage: '4x4' }, 'The option "exact" cannot go with "stage".'],
  ['--seed 3', 'The options must be an object'],
])('%j is refused', (given, message) => {
  expect(() => parse(given)).toThrow(InputError)
  expect(() => parse(given)).toThrow(message)
})

test('undefined is not given, and what is off or null conflicts with nothing', () => {
  const given = { seed: undefined, alpha: null, beta: 3, exact: false, stage: '4x4' }
  expect(Object.keys(parse(given))).toEqual(['alpha', 'beta', 'exact', 'stage'])
})

test('a bound takes the place of the other, and null clears only its own', () => {
  const boundsWith = (given) => settingsWith({ ...defaultSettings(4), beta: 9 }, parse(given), 4)
  expect(boundsWith({ alpha: 0.1 })).toMatchObject({ alpha: 0.1, beta: null })
  expect(boundsWith({ alpha: null })).toMatchObject({ alpha: null, beta: 9 })
  expect(boundsWith({ beta: null })).toMatchObject({ alpha: null, beta: null })
})

test('no two tables have an option of the same name', () => {
  const names = TABLES.flatMap((table) => Object.keys(table))
  expect(names).toEqual([...new Set(names)])
})

test("the importer's choices all have an option, and get what it gives", () => {
  const ofFiles = FILE_CHOICES.flatMap((choice) => [choice, ...ROLES.map((role) => `${role}-${choice}`)])
  const choices = [...DATA_CHOICES.filter((choice) => choice !== 'shown-columns' && choice !== 'atlas-use'), ...ofFiles]
  const flags = [...ROLES, 'example', ...choices].map((name) => `--${name}`)
  expect(Object.keys(DATA_OPTIONS).map(flagOf).sort()).toEqual(flags.sort())
  const given = { weights: 'w.csv', kind: 'auto', weightsSheet: 2, match: ['a=b', 'c=d'] }
  expect(choicesOf(parse(given))).toEqual({ 'weights-sheet': '2', match: 'a=b\nc=d' })
})

import { wcagContrast, wcagLuminance } from 'culori'
import { expect, test } from 'vitest'
import { defaultStyle, RAMPS, SEQUENTIAL_RAMPS } from '@core/model/style'
import { classBreaks, roundestBetween } from '@core/scene/class-breaks'
import { colouringOf } from '@core/scene/colouring'
import { secondLinesOf } from '@core/scene/item-texts'
import { inkOn } from '@core/scene/palette'
import { parseColours } from '@core/scene/parse-colours'
import { PALETTE_COLOURS, rampOf, stepsOf } from '@core/scene/schemes'
import { Random } from '@main/solver/problem/random'
import { styled } from '../../support/pictures'
import { drawnProject, lineDataset } from '../../support/small-project'

const datasetOf = (values) => ({
  ...lineDataset(values.map((_, item) => `#${item}`)),
  columns: [{ name: 'rate', values: values.map(String) }],
})

/** One list of cells for each period. */
function colouredBy(style, ...periods) {
  const project = { ...drawnProject(), periods: periods.map((values) => ({ dataset: datasetOf(values), map: null })) }
  return colouringOf(styled(project, { colourBy: 'value', valueColumn: 'Rate', ...style }))
}

const darkens = (colours) => colours.slice(1).every((colour, at) => wcagLuminance(colour) < wcagLuminance(colours[at]))
const namesOf = (entries) => entries.map(({ name }) => name)

test('numbers run from light to dark, in the order of their size and not of their text', () => {
  const { colours, ramp, keyTitle } = colouredBy({}, ['2%', '9.5%', '10%', '100%'])
  expect(darkens(colours[0])).toBe(true)
  expect([keyTitle, namesOf(ramp.ticks)]).toEqual(['Rate (%)', ['0', '20', '40', '60', '80', '100']])
})

test.each(SEQUENTIAL_RAMPS)('the ramp %s only darkens', (ramp) => {
  expect(darkens(stepsOf(rampOf({ ...defaultStyle(), ramp }), 9))).toBe(true)
})

test('labels stand out from every step of every ramp, and from every palette', () => {
  const steps = RAMPS.flatMap((ramp) => stepsOf(rampOf({ ...defaultStyle(), ramp }), 40))
  for (const fill of [...steps, ...Object.values(PALETTE_COLOURS).flat()])
    expect(wcagContrast(fill, inkOn(fill))).toBeGreaterThanOrEqual(3.5)
})

test('one scale serves a whole series, and a missing value is marked and keyed', () => {
  const { colours, missing, key } = colouredBy({ scale: 'quantile', classCount: 3 }, [1, 5, ''], [5, 9, 20])
  expect(colours[0][1]).toBe(colours[1][0])
  expect(missing).toEqual([
    [false, false, true],
    [false, false, false],
  ])
  expect(key).toMatchObject([{ name: 'No data', hatched: true }])
})

test.each([
  ['equal', [0, 1, 2, 30], [10, 20]],
  ['quantile', [1, 2, 3.14, 4.87, 11, 29], [3, 10]],
  ['natural', [1, 2, 3, 41, 42, 98, 99], [20, 70]],
  ['quantile', [0, 0, 0, 0, 0, 7], [4]],
  ['natural', [4, 4], []],
])('%s classes of %j break at %j', (scale, sorted, expected) => {
  expect(classBreaks(sorted, { ...defaultStyle(), scale, classCount: 3 })).toEqual(expected)
})

test('a round break parts the same values as the exact one', () => {
  const random = new Random(1)
  for (let round = 0; round < 500; round++) {
    const below = (random.next() - 0.5) * 10 ** (random.below(16) - 8)
    const above = below + Math.abs(below) * 10 ** -random.below(9)
    expect(roundestBetween(below, above)).toSatisfy((value) => value > below && value <= above)
  }
})

test('a value on a break belongs to the class above, which the legend shows at that break', () => {
  const { colours, ramp } = colouredBy({ scale: 'breaks', breaks: [7.5, 5], decimalMark: 'comma' }, [4.9, 5, 7.5])
  expect([colours[0], namesOf(ramp.ticks)]).toEqual([ramp.colours, ['5,0', '7,5']])
})

test.each(['continuous', 'quantile', 'equal', 'natural'])('a %s scale diverges from its middle', (scale) => {
  const { colours } = colouredBy({ scale, middle: 10, classCount: 4 }, [4, 9, 11, 16, 17, 25, 40])
  const isRed = (colour) => colour.slice(1, 3) > colour.slice(5)
  expect(colours[0].map(isRed)).toEqual([true, true, false, false, false, false, false])
})

test.each(['continuous', 'log', 'quantile', 'equal', 'natural', 'breaks'])(
  'a %s scale takes equal or odd values',
  (scale) => {
    for (const values of [[3, 3], [0], [-5, 0, 1e-9, 1e15]])
      for (const middle of [null, 3]) {
        const { colours, ramp } = colouredBy({ scale, middle }, values)
        for (const colour of [...colours[0], ...ramp.colours]) expect(colour).toMatch(/^#[0-9a-f]{6}$/)
        for (const { at } of ramp.ticks) expect(at).toSatisfy((place) => place >= 0 && place <= 1)
      }
  },
)

test.each([
  [['Under 5 %', '5–10 %', '10–20 %', '20 % or more']],
  [['<0', '0 to 2.5', '2.5 to 10', '>10']],
  [['-10 to -5', '-5 to 0', '0 to 5']],
  [['0-999', '1,000-9,999', '10,000+']],
  [['500-10k', '10k-500k', '500k-1M', '1M-5M']],
])('bands made by hand, %j, are in order and darken', (bands) => {
  const { key } = colouredBy({ scale: 'categories' }, [...bands].reverse())
  expect(namesOf(key)).toEqual(bands)
  expect(darkens(key.map(({ colour }) => colour))).toBe(true)
})

test('categories take house colours in their order, and a chosen colour goes to one alone', () => {
  const style = { houseColours: ['#aa0000', '#00aa00', '#0000aa'], categoryOrder: ['c', 'gone'] }
  const keyOf = (more) => colouredBy({ ...style, ...more }, [...'abc']).key.map(({ name, colour }) => name + colour)
  expect(keyOf({})).toEqual(['c#aa0000', 'a#00aa00', 'b#0000aa'])
  expect(keyOf({ categoryColours: [{ label: 'b', colour: '#aa0000' }] })).toEqual(['c#0000aa', 'a#00aa00', 'b#aa0000'])
})

test('more categories than colours get shades of their own, and a notice', () => {
  const { colours, notices } = colouredBy({ houseColours: ['#aa0000', '#0000aa'] }, [...'abcde'])
  expect([new Set(colours[0]).size, notices]).toEqual([5, [expect.stringContaining('5 categories and only 2 colours')]])
})

test('house colours make a ramp for numbers, whether or not they are one', () => {
  const rampFrom = (houseColours) => colouredBy({ houseColours, scale: 'equal', classCount: 3 }, [0, 9]).ramp.colours
  expect(rampFrom(['#003366', '#6699cc', '#ddeeff'])).toEqual(['#ddeeff', '#6699cc', '#003366'])
  expect(darkens(rampFrom(['#e3120b', '#ffcc00', '#006ba2']))).toBe(true)
})

test.each([
  '#E3120B, #006BA2',
  'e3120b 006ba2',
  '["#e3120b","#006ba2"]',
  'Brand red: #e3120b\nBrand blue\trgb(0, 107, 162)',
  'Brand red: #e3120b Brand blue: #006ba2',
])('colours are found in %j', (text) => expect(parseColours(text)).toEqual(['#e3120b', '#006ba2']))

test('a colour that is none is refused by name', () => {
  expect(() => parseColours('#e3120b, #12345')).toThrow('"#12345" is not a colour')
})

test.each([
  [['7', '7.25', ''], {}, ['7.00', '7.25', '']],
  [
    ['1234.56', '-2'],
    { numberFormat: ',.1f', prefix: '€', suffix: ' a head', decimalMark: 'comma' },
    ['€1.234,6 a head', '−€2,0 a head'],
  ],
  [['12%', '3%'], {}, ['12%', '3%']],
  [['2500000000'], { numberFormat: '.3~s' }, ['2.5B']],
  [['01001', '10003'], {}, ['01001', '10003']],
  [['1990', '2004'], {}, ['1990', '2004']],
  [['Paris', 'Lyon'], { prefix: 'in ' }, ['in Paris', 'in Lyon']],
])('the second lines of %j with %j are %j', (values, style, expected) => {
  expect(secondLinesOf(datasetOf(values), { ...defaultStyle(), secondLineColumn: 'rate', ...style })).toEqual(expected)
})

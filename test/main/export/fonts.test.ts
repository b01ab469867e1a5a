// The "system" here is a folder of fonts that the tests make, so no installed font is needed.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import opentype from 'opentype.js'
import { expect, test } from 'vitest'
import { sceneOf } from '@core/scene/scene'
import { SystemFonts } from '@main/export/fonts/system-fonts'
import { Typesetter } from '@main/export/fonts/typesetter'
import { pdfOf } from '@main/export/formats/pdf'
import { svgOf } from '@main/export/formats/svg'
import { picturesOf } from '@main/export/pictures'
import { labelledProject, readPdf, readSvg, styled, withOptions } from '../../support/pictures'
import { scratchFolder } from '../../support/scratch'

/** Each character is a triangle, one em wide. */
function fontOf(familyName, characters) {
  const glyphs = ['', ...new Set(characters)].map((character, at) => {
    const path = new opentype.Path()
    path.moveTo(100, 0)
    path.lineTo(900, 0)
    path.lineTo(500, 700)
    path.close()
    return new opentype.Glyph({
      name: at ? `g${at}` : '.notdef',
      unicode: character.codePointAt(0),
      advanceWidth: 1000,
      path,
    })
  })
  const font = new opentype.Font({
    familyName,
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs,
  })
  return Buffer.from(font.toArrayBuffer())
}

function systemFonts() {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'a-damaged.ttf'), 'not a font')
  writeFileSync(join(folder, 'han.otf'), fontOf('Test Han', '北京'))
  writeFileSync(join(folder, 'semitic.otf'), fontOf('Test Semitic', 'אבגדمصر١٢'))
  return new SystemFonts([folder, join(folder, 'absent')])
}

const layOut = (labels, fonts) => {
  const project = withOptions(labelledProject(labels), { mapOnly: true })
  return picturesOf(project, [sceneOf(project)], 'pdf', fonts)
}

test('Latin, Greek and Cyrillic need no font of the system', async () => {
  const { notices } = await layOut(['Łódź, İzmir, Đà Nẵng', 'Αθήνα', 'Київ', 'Zu\u0308rich'], new SystemFonts([]))
  expect(notices).toEqual([])
})

test('other scripts are measured in the font that has them', () => {
  const { measure } = new Typesetter('', systemFonts())
  expect(measure('北京', true)).toBe(2)
  expect(measure('北京 A', false)).toBeCloseTo(2 + measure(' A', false))
})

test('a notice names the labels that no font can draw, and only those', async () => {
  const { notices } = await layOut(['北京', '上海', 'Paris', 'אב'], systemFonts())
  expect(notices).toEqual([expect.stringMatching(/U\+4E0A and U\+6D77, so "上海" will show empty boxes/)])
})

test.each([
  ['Hebrew', 'אב גד', 'דג בא'],
  ['Arabic', 'مصر', 'رصم'],
  ['a number in Hebrew', 'אב 12', '12 בא'],
  ['Arabic digits', 'مصر ١٢', '١٢ رصم'],
  ['brackets', 'אב (גד)', '(דג) בא'],
  ['Latin in Hebrew', 'אב TLV גד', 'דג TLV בא'],
  ['Hebrew in Latin', 'to אב גד now', 'to דג בא now'],
])('glyphs are in the order of reading: %s', (_, text, fromTheLeft) => {
  const { runs } = new Typesetter('', systemFonts()).set(text, false)
  const seen = runs.flatMap(({ glyphs }) => glyphs.glyphs.flatMap(({ codePoints }) => codePoints))
  expect(String.fromCodePoint(...seen)).toBe(fromTheLeft)
})

test('an SVG and a PDF keep such labels as text', async () => {
  const labels = ['北京', 'אבגד', 'مصر', 'Paris']
  const { pictures, typesetter } = await layOut(labels, systemFonts())
  const svg = readSvg(await svgOf(pictures[0], 100, typesetter))
  expect(svg.texts(svg.layer('labels'))).toEqual(labels)
  expect(svg.all('text', svg.layer('labels')).map((text) => text.getAttribute('direction') === 'rtl')).toEqual([
    false,
    true,
    true,
    false,
  ])
  expect(svg.root.getAttribute('font-family')).toContain("'Test Han', 'Test Semitic'")
  const { pages } = await readPdf(await pdfOf(pictures, 0.5, typesetter))
  expect(pages[0].texts).toEqual(expect.arrayContaining(labels))
})

test('a chosen font sets what it has, and one that is not installed gives way with a notice', async () => {
  const inFont = (font) => {
    const project = styled(withOptions(labelledProject(['AB', 'C', 'D', 'E']), { mapOnly: true }), { font })
    const folder = scratchFolder()
    writeFileSync(join(folder, 'house.otf'), fontOf('House Sans', 'AB'))
    return picturesOf(project, [sceneOf(project)], 'svg', new SystemFonts([folder]))
  }
  const { pictures, typesetter, notices } = await inFont('House Sans')
  expect([typesetter.measure('AB', true), notices]).toEqual([2, []])
  expect(typesetter.measure('C', true)).toBe(new Typesetter().measure('C', true))
  expect(readSvg(await svgOf(pictures[0], 100, typesetter)).root.getAttribute('font-family')).toMatch(
    /^'House Sans', 'Source/,
  )
  expect(Buffer.from(await pdfOf(pictures, 1, typesetter)).toString('latin1')).toMatch(/BaseFont \/\w+\+HouseSans/)
  expect((await inFont('Hause Sans')).notices).toEqual([expect.stringMatching(/not installed.*"House Sans"/)])
})

// The font folders of Windows and macOS, made of small fonts that say of themselves what the real ones do.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import opentype from 'opentype.js'
import { expect, test } from 'vitest'
import { hanFormsOf } from '@main/export/fonts/han-forms'
import { SystemFonts } from '@main/export/fonts/system-fonts'
import { Typesetter } from '@main/export/fonts/typesetter'
import { scratchFolder } from '../../support/scratch'

const [JIS, GB2312, WANSUNG, BIG5] = [17, 18, 19, 20].map((bit) => 1 << bit)

function fontOf(familyName, { styleName = 'Regular', designedFor = '', namedIn = '', ...os2 } = {}) {
  const glyphs = ['', ...'直さ'].map(
    (letter, at) =>
      new opentype.Glyph({
        name: at ? `g${at}` : '.notdef',
        unicode: letter.codePointAt(0),
        advanceWidth: 1000,
        path: new opentype.Path(),
      }),
  )
  const font = new opentype.Font({ familyName, styleName, unitsPerEm: 1000, ascender: 800, descender: -200, glyphs })
  Object.assign(font.tables.os2, { usWeightClass: 400, fsSelection: 64, ...os2 })
  if (designedFor) font.metas = { dlng: designedFor }
  if (namedIn) font.names.fontFamily[namedIn] = '書体'
  return Buffer.from(font.toArrayBuffer())
}

/** Several fonts in one file. A table's offset counts from the start of the whole. */
function collectionOf(...fonts) {
  const head = Buffer.alloc(12 + 4 * fonts.length)
  head.write('ttcf\0\x01\0\0')
  head.writeUInt32BE(fonts.length, 8)
  fonts.reduce((start, font, at) => {
    head.writeUInt32BE(start, 12 + 4 * at)
    for (let offset = 20; offset < 12 + 16 * font.readUInt16BE(4); offset += 16)
      font.writeUInt32BE(font.readUInt32BE(offset) + start, offset)
    return start + font.length
  }, head.length)
  return Buffer.concat([head, ...fonts])
}

function installed(files) {
  const folder = scratchFolder()
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes)
  return new SystemFonts([folder])
}

const SYSTEMS = {
  'code pages, as on Windows': () => ({
    'malgun.ttf': fontOf('Malgun Gothic', { ulCodePageRange1: WANSUNG }),
    'msjh.ttc': fontOf('Microsoft JhengHei', { ulCodePageRange1: BIG5 }),
    'msyh.ttc': fontOf('Microsoft YaHei', { ulCodePageRange1: GB2312 }),
    'YuGothR.ttc': fontOf('Yu Gothic', { ulCodePageRange1: JIS }),
  }),
  'design languages and native names, as on macOS': () => ({
    'AppleSDGothicNeo.ttc': fontOf('Apple SD Gothic Neo', { namedIn: 'ko' }),
    'Arial Unicode.ttf': fontOf('Arial Unicode MS', { ulCodePageRange1: JIS | GB2312 | WANSUNG | BIG5 }),
    'PingFang.ttc': collectionOf(
      fontOf('PingFang TC', { designedFor: 'Hant' }),
      fontOf('PingFang SC', { designedFor: 'Hans, Latn' }),
    ),
    'ヒラギノ角ゴシック W3.ttc': fontOf('Hiragino Sans', { designedFor: 'Latn, Jpan', usWeightClass: 300 }),
  }),
  'one collection for all, as on Linux': () => ({
    'NotoSansCJK-Regular.ttc': collectionOf(
      ...['JP', 'KR', 'SC', 'TC'].map((name) => fontOf(`Noto Sans CJK ${name}`, { ulCodePageRange1: JIS | GB2312 })),
    ),
  }),
}

test.each(Object.entries(SYSTEMS))('each language gets its own letter forms, by %s', (_, files) => {
  const fonts = installed(files())
  const familyFor = (sample) => new Typesetter(sample, fonts).set('直', false).runs[0].face.font.familyName
  expect(familyFor('さいたま 直')).toMatch(/^Yu Gothic|^Hiragino|JP$/)
  expect(familyFor('广东 直')).toMatch(/YaHei|SC$/)
  expect(familyFor('高雄 雲林縣 花蓮 苗栗 內湖 直')).toMatch(/JhengHei|TC$/)
  expect(familyFor('서울 直')).toMatch(/^Malgun|^Apple SD|KR$/)
})

test.each([
  ['北海道 青森県 広島県 沖縄県', 'zh-CN', 'jp'],
  ['北京 广东 辽宁', 'ja-JP', 'sc'],
  ['北海道 大阪', 'ja-JP', 'jp'],
  ['北京 上海', 'zh-TW', 'tc'],
  ['北京 上海', 'en-US', 'sc'],
])('%s, in Han alone, for a user in %s, takes the forms %s', (text, locale, forms) => {
  expect(hanFormsOf(text, locale)).toBe(forms)
})

test('families are listed and chosen by their own names, whatever their files are called', () => {
  const fonts = installed({
    '1.ttf': fontOf('Gazette', { styleName: 'Italic', fsSelection: 1 }),
    '2.ttf': fontOf('Gazette', { styleName: 'Narrow', usWidthClass: 3 }),
    '3.ttf': fontOf('Gazette', { styleName: 'Bold', usWeightClass: 700 }),
    '4.ttf': fontOf('Gazette'),
    '5.ttf': fontOf('.Hidden'),
    '6.ttf': fontOf('Almanac'),
    '7.ttc': Buffer.from('ttcf\0\x01\0\0\x7f\xff\xff\xff', 'latin1'),
  })
  expect(fonts.families()).toEqual(['Almanac', 'Gazette'])
  expect([false, true].map((bold) => fonts.faceOf('gazette', bold).font.subfamilyName)).toEqual(['Regular', 'Bold'])
  expect(fonts.faceOf('Absent', false)).toBeNull()
})

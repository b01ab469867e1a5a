// What a font says of itself. A system has hundreds of megabytes of fonts, so only the few small tables are read.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { create, type Font } from 'fontkit'
import type { HanForms } from './han-forms'

export interface FontFacts {
  path: string
  /** Its position, in a file that holds several fonts. */
  index: number
  family: string
  /** 400 is regular, and 700 bold. */
  weight: number
  /** Upright, and neither condensed nor expanded. */
  isPlain: boolean
  /** The language whose forms of the Han characters it draws, if it says so. */
  forms: HanForms | null
}

type Directory = Record<string, { offset: number; length: number } | undefined>

const directoryOf = (font: Font) => (font as unknown as { directory: { tables: Directory } }).directory.tables

/** The fonts of a file, of which only the named tables can be used: the rest of the bytes are left as zeros. */
function openTables(path: string, tags: string[]): { fonts: Font[]; bytes: Buffer } {
  const file = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(fstatSync(file).size)
    const load = (offset: number, length: number) => {
      readSync(file, bytes, offset, Math.min(length, bytes.length - offset), offset)
      return bytes.subarray(offset, offset + length)
    }
    const isCollection = load(0, 12).toString('latin1', 0, 4) === 'ttcf'
    const starts = isCollection ? load(12, 4 * bytes.readUInt32BE(8)) : Buffer.alloc(4)
    for (let at = 0; at < starts.length; at += 4) {
      const start = starts.readUInt32BE(at)
      load(start + 12, 16 * load(start, 12).readUInt16BE(4))
    }
    const opened = create(bytes)
    const fonts = 'fonts' in opened ? opened.fonts : [opened]
    for (const table of fonts.flatMap((font) => tags.flatMap((tag) => directoryOf(font)[tag] ?? [])))
      load(table.offset, table.length)
    return { fonts, bytes }
  } finally {
    closeSync(file)
  }
}

/** Fonts of pictures, such as emoji, have no outlines to draw or to embed. */
function hasOutlines(font: Font): boolean {
  const tables = directoryOf(font)
  return Boolean(tables.glyf ?? tables['CFF ']) && !tables.sbix && !tables.COLR && !tables.CBDT
}

/** The `dlng` record of the `meta` table: the languages that the font was designed for, as tags with commas between. */
function designLanguages(font: Font, bytes: Buffer): string[] {
  const table = directoryOf(font).meta
  const meta = table ? bytes.subarray(table.offset, table.offset + table.length) : Buffer.alloc(0)
  for (let at = 16; at + 12 <= meta.length && at < 16 + 12 * meta.readUInt32BE(12); at += 12) {
    if (meta.toString('latin1', at, at + 4) !== 'dlng') continue
    const start = meta.readUInt32BE(at + 4)
    return meta.toString('latin1', start, start + meta.readUInt32BE(at + 8)).split(/\s*,\s*/)
  }
  return []
}

/** How each kind of font is marked: by a language's tag, a word of its family's name, and its bits of code pages. */
const MARKS: Record<HanForms, { tag: RegExp; word: RegExp; codePages: number }> = {
  jp: { tag: /^(ja\b|Jpan|Hrkt)/i, word: /\b(JP|J)$/, codePages: 1 << 17 },
  sc: { tag: /Hans|^zh(-CN|-SG)?$/i, word: /\b(SC|CN|GB)$/, codePages: 1 << 18 },
  tc: { tag: /Hant|^zh-(TW|HK|MO)$/i, word: /\b(TC|TW|HK|HC|CNS)$/, codePages: 1 << 20 },
  kr: { tag: /^(ko\b|Kore|Hang)/i, word: /\b(KR|K)$/, codePages: (1 << 19) | (1 << 21) },
}

function namesOf(font: Font, kind: string): Record<string, unknown> {
  return (font as unknown as { name?: { records: Record<string, Record<string, unknown>> } }).name?.records[kind] ?? {}
}

/** The first kind of evidence that points to just one language decides. Fonts for all of them claim every code page. */
function formsOf(font: Font, family: string, bytes: Buffer): HanForms | null {
  const designedFor = designLanguages(font, bytes)
  const namedIn = Object.keys(namesOf(font, 'fontFamily'))
  const evidence: ((marks: (typeof MARKS)[HanForms]) => unknown)[] = [
    ({ tag }) => designedFor.some((language) => tag.test(language)),
    ({ word }) => word.test(family),
    ({ codePages }) => (font['OS/2']?.codePageRange?.[0] ?? 0) & codePages,
    ({ tag }) => namedIn.some((language) => tag.test(language)),
  ]
  const all = Object.keys(MARKS) as HanForms[]
  return (
    evidence.map((fits) => all.filter((forms) => fits(MARKS[forms]))).find(({ length }) => length === 1)?.[0] ?? null
  )
}

/** The typographic family, which holds all weights, where the font has one; in English where it can be. */
function familyOf(font: Font): string {
  const names = ['preferredFamily', 'fontFamily'].map((kind) => namesOf(font, kind))
  const name = [...names.map(({ en }) => en), ...names.flatMap(Object.values)].find((each) => typeof each === 'string')
  return (name as string | undefined) ?? ''
}

/** The fonts of a file that can draw text. A damaged file, or one of a kind that cannot be read, has none. */
export function factsOfFile(path: string): FontFacts[] {
  try {
    const { fonts, bytes } = openTables(path, ['name', 'OS/2', 'head', 'meta'])
    return fonts.flatMap((font, index) => {
      if (!hasOutlines(font) || font.postscriptName?.includes('LastResort')) return []
      const family = familyOf(font)
      // Some of Apple's fonts have no OS/2 table, and say their style only in words.
      const style = font.subfamilyName ?? ''
      const { usWeightClass = /bold/i.test(style) ? 700 : 400, usWidthClass = 5, fsSelection } = font['OS/2'] ?? {}
      const isPlain = usWidthClass === 5 && !fsSelection?.italic && !/italic|oblique|condensed/i.test(style)
      return { path, index, family, weight: usWeightClass, isPlain, forms: formsOf(font, family, bytes) }
    })
  } catch {
    return []
  }
}

/** The code points that a font has glyphs for. */
export function charactersOf({ path, index }: FontFacts): Uint32Array {
  try {
    const font = openTables(path, ['cmap', 'OS/2']).fonts[index]
    return Uint32Array.from(font.characterSet.filter((point) => font.hasGlyphForCodePoint(point)))
  } catch {
    return new Uint32Array()
  }
}

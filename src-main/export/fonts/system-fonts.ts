import { readdirSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { create, type Font } from 'fontkit'
import { charactersOf, factsOfFile, type FontFacts } from './font-facts'
import type { HanForms } from './han-forms'

/** One font, and the file that it came from, which may hold others. */
export interface Face {
  font: Font
  bytes: Buffer
  inCollection: boolean
}

export function systemFontFolders(): string[] {
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = homedir(),
    XDG_DATA_HOME = join(homedir(), '.local/share'),
  } = process.env
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')]
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(XDG_DATA_HOME, 'fonts'), join(homedir(), '.fonts')]
}

/** Folders may be linked in a ring. */
const MOST_DEPTH = 6

function fontFilesIn(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .flatMap((name) => {
        const path = join(folder, name)
        if (/\.(ttf|otf|ttc|otc)$/i.test(name)) return path
        return depth < MOST_DEPTH && statSync(path, { throwIfNoEntry: false })?.isDirectory()
          ? fontFilesIn(path, depth + 1)
          : []
      })
  } catch {
    return []
  }
}

export function facesIn(path: string): Face[] {
  const bytes = readFileSync(path)
  const opened = create(bytes)
  const inCollection = 'fonts' in opened
  return (inCollection ? opened.fonts : [opened]).map((font) => ({ font, bytes, inCollection }))
}

/** Plain sans-serif families of Linux, Windows and macOS, by the start of their names, best first. */
const FAMILIES =
  `Noto Sans CJK, Source Han Sans, Segoe UI, Microsoft YaHei, Microsoft JhengHei, Yu Gothic, Meiryo, Malgun Gothic,
  Nirmala UI, Leelawadee UI, PingFang, Hiragino Sans, Hiragino Kaku Gothic, Heiti, Apple SD Gothic, Geeza Pro, Arial,
  DejaVu Sans, Droid Sans Fallback, WenQuanYi, Noto Sans`.split(/,\s+/)

/** Hangul and kana too, so that a label comes from one font. Their punctuation differs as well. */
const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u

const scriptsOfFamilies = new Map<string, RegExp | null>()

/** Noto names a family for its script, as in Noto Sans Hebrew. */
function isMadeFor(family: string, letter: string): boolean {
  if (!scriptsOfFamilies.has(family)) {
    const script = /^Noto Sans ([A-Za-z ]+)$/.exec(family)?.[1].replaceAll(' ', '_')
    try {
      scriptsOfFamilies.set(family, script ? new RegExp(`\\p{scx=${script}}`, 'u') : null)
    } catch {
      scriptsOfFamilies.set(family, null)
    }
  }
  return scriptsOfFamilies.get(family)?.test(letter) ?? false
}

/** The bundled bold is a semibold, of 600. */
const weightOff = ({ weight }: FontFacts, bold: boolean) => Math.abs(weight - (bold ? 640 : 410))

/** Compared in order; lower is better. The right forms of the letters matter more than their style. */
function rankOf(facts: FontFacts, letter: string, bold: boolean, forms: HanForms): number[] {
  const { family, weight, isPlain } = facts
  const known = FAMILIES.findIndex((start) => family.startsWith(start))
  return [
    !EAST_ASIAN.test(letter) || facts.forms === forms ? 0 : facts.forms ? 2 : 1,
    Number(!isPlain || weight < 300 || weight > 700 || /\bmono/i.test(family)),
    isMadeFor(family, letter) ? -1 : known < 0 ? FAMILIES.length : known,
    weightOff(facts, bold),
    family.length,
  ]
}

function bestFirst(fonts: FontFacts[], rank: (facts: FontFacts) => number[]): FontFacts[] {
  const compare = (a: number[], b: number[]) => a.reduce((order, value, at) => order || value - b[at], 0)
  const ranked = fonts.map((facts) => ({ facts, rank: rank(facts) }))
  return ranked.sort((a, b) => compare(a.rank, b.rank)).map(({ facts }) => facts)
}

/** The installed fonts: to choose from, and for what the chosen one lacks. No file is read until one is needed. */
export class SystemFonts {
  private described: FontFacts[] | null = null
  private readonly characters = new Map<FontFacts, Uint32Array>()
  private readonly orders = new Map<string, FontFacts[]>()
  private readonly inUse = new Map<string, Face[]>()

  constructor(private readonly folders: string[] = systemFontFolders()) {}

  /** In alphabetical order, without those that macOS hides behind a dot. */
  families(): string[] {
    const names = new Set(this.fonts.map(({ family }) => family))
    return [...names].filter((name) => name && !name.startsWith('.')).sort((a, b) => a.localeCompare(b, 'en'))
  }

  /** The plainest face of a family, at the nearest weight; null if it is not installed. Case does not matter. */
  faceOf(family: string, bold: boolean): Face | null {
    const own = this.fonts.filter((facts) => facts.family.toLowerCase() === family.toLowerCase())
    const [best] = bestFirst(own, (facts) => [Number(!facts.isPlain), weightOff(facts, bold)])
    return best ? this.open(best) : null
  }

  /** A font with every one of these characters, or null. */
  find(codePoints: number[], bold: boolean, forms: HanForms): Face | null {
    const letter = String.fromCodePoint(codePoints[0])
    // A text may have thousands of East Asian letters, and one order serves them all.
    const key = `${EAST_ASIAN.test(letter) ? forms : letter} ${bold}`
    if (!this.orders.has(key))
      this.orders.set(
        key,
        bestFirst(this.fonts, (facts) => rankOf(facts, letter, bold, forms)),
      )
    for (const facts of this.orders.get(key)!) {
      if (!this.characters.has(facts)) this.characters.set(facts, charactersOf(facts))
      const face = codePoints.every((point) => this.characters.get(facts)!.includes(point)) && this.open(facts)
      if (face) return face
    }
    return null
  }

  private get fonts(): FontFacts[] {
    return (this.described ??= this.folders.flatMap((folder) => fontFilesIn(folder)).flatMap(factsOfFile))
  }

  /** Null if the file has gone since it was described. */
  private open({ path, index }: FontFacts): Face | null {
    try {
      if (!this.inUse.has(path)) this.inUse.set(path, facesIn(path))
      return this.inUse.get(path)![index] ?? null
    } catch {
      return null
    }
  }
}

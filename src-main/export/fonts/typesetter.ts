// Turns a line of text into glyphs. Measuring, PNG and PDF all go through it, so they agree.
import bidiFactory from 'bidi-js'
import type { GlyphRun } from 'fontkit'
import { FONT, type Measure } from '@core/scene/font'
import { isRightToLeft } from '@core/scene/text'
import { resourcePath } from '../../resources'
import { hanFormsOf, type HanForms } from './han-forms'
import { installed, isBundled } from './installed'
import { facesIn, type Face } from './system-fonts'

/** No ligatures, so that text can be searched and copied from any PDF reader. */
export const featuresOfText = () => ({ liga: false })

/** A stretch of one font and one direction. */
export interface Run {
  face: Face
  /** In the order that makes the font lay it out from left to right as it should be seen. */
  text: string
  glyphs: GlyphRun
  /** From the line's left end, in ems. */
  x: number
}

export interface SetLine {
  runs: Run[]
  /** In ems. */
  width: number
}

interface Stretch {
  face: Face
  /** Of the Unicode bidirectional algorithm: odd runs from right to left. */
  level: number
  letters: string[]
}

/** A character with its accents and joiners. */
const LETTER = /[^][\p{M}\u200c\u200d]*/gu
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu
const MAY_TURN =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

let bidi: ReturnType<typeof bidiFactory> | undefined
const bundled: Face[] = []

export const bundledFace = (bold: boolean): Face =>
  (bundled[Number(bold)] ??= facesIn(resourcePath('fonts', FONT[bold ? 'bold' : 'regular'].file))[0])

/** From the highest level down, each sequence at that level or above is reversed. */
function inVisualOrder(stretches: Stretch[]): Stretch[] {
  const order = [...stretches]
  for (let level = Math.max(0, ...order.map((stretch) => stretch.level)); level > 0; level--)
    for (let from = 0, to = 0; from < order.length; from = ++to) {
      while (order[to]?.level >= level) to++
      order.splice(from, to - from, ...order.slice(from, to).reverse())
    }
  return order
}

export class Typesetter {
  private readonly lines = [new Map<string, SetLine>(), new Map<string, SetLine>()]
  private readonly fallbacks = [new Map<string, Face | null>(), new Map<string, Face | null>()]
  readonly forms: HanForms
  /** The regular and the bold face of the chosen font; none if it is the bundled one, or is not installed. */
  private readonly chosen: Face[]
  /** The font that the text is set in, as far as it has the characters. */
  readonly family: string

  /** `sample` is the text to come, from which its language is guessed. */
  constructor(
    sample = '',
    private readonly system = installed,
    family: string | null = null,
  ) {
    this.chosen = family && !isBundled(family) ? [false, true].flatMap((bold) => system.faceOf(family, bold) ?? []) : []
    this.family = this.chosen.length ? family! : FONT.family
    this.forms = hanFormsOf(sample)
  }

  readonly measure: Measure = (text, bold) => this.set(text, bold).width

  set(text: string, bold: boolean): SetLine {
    const known = this.lines[Number(bold)]
    if (!known.has(text)) {
      let width = 0
      const runs = inVisualOrder(this.stretchesOf(text.normalize(), bold)).map((stretch) => {
        const run = { ...shape(stretch), x: width }
        width += run.glyphs.advanceWidth / run.face.font.unitsPerEm
        return run
      })
      known.set(text, { runs, width })
    }
    return known.get(text)!
  }

  /** The characters of a line that no font has. They are drawn as empty boxes. */
  missingFrom(text: string): string[] {
    return (text.normalize().match(LETTER) ?? []).filter((letter) => !this.faceFor(letter, false))
  }

  private faceFor(letter: string, bold: boolean): Face | null {
    const known = this.fallbacks[Number(bold)]
    if (!known.has(letter)) {
      const points = Array.from(letter.replace(INVISIBLE, ''), (character) => character.codePointAt(0)!)
      const own = [this.chosen[Number(bold)], bundledFace(bold)].find(
        (face) => face && points.every((point) => face.font.hasGlyphForCodePoint(point)),
      )
      known.set(letter, own ?? this.system.find(points, bold, this.forms))
    }
    return known.get(letter)!
  }

  private stretchesOf(text: string, bold: boolean): Stretch[] {
    const direction = isRightToLeft(text) ? 'rtl' : 'ltr'
    const levels = MAY_TURN.test(text) ? (bidi ??= bidiFactory()).getEmbeddingLevels(text, direction).levels : null
    const stretches: Stretch[] = []
    for (const { 0: letter, index } of text.matchAll(LETTER)) {
      if (!letter.replace(INVISIBLE, '')) continue
      const face = this.faceFor(letter, bold) ?? bundledFace(bold)
      const level = levels?.[index] ?? 0
      const last = stretches.at(-1)
      if (last?.face === face && last.level === level) last.letters.push(letter)
      else stretches.push({ face, level, letters: [letter] })
    }
    return stretches
  }
}

/** A font takes its direction from the script. Brackets among Hebrew, or Arabic digits, must go against that. */
function shape({ face, level, letters }: Stretch): Omit<Run, 'x'> {
  const runOf = (text: string) => ({ face, text, glyphs: face.font.layout(text, featuresOfText()) })
  const run = runOf(letters.join(''))
  const backwards = level % 2 === 1
  if (backwards === (run.glyphs.direction === 'rtl')) return run
  const mirrored = (letter: string) => (backwards && bidi!.getMirroredCharacter(letter)) || letter
  return runOf(letters.map(mirrored).reverse().join(''))
}

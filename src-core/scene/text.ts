type Width = (text: string) => number

/** One line of text that any format can hold: no control characters, and no halves of surrogate pairs. */
export const oneLine = (text: string): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ')
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .trim()

const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]'
/** After a space, but not before %; after a dash or a slash within a word, but not in a --flag; between characters of unspaced scripts. */
const BREAK = new RegExp(
  `(?<= )(?!%)|(?<=\\p{L}{2}[-–—/_])(?<!--[a-z-]+)(?=\\p{L}{2})|(?<=${UNSPACED}|[、。，])(?=${UNSPACED})`,
  'u',
)

/** The parts of a line that stay whole, each with the space that follows it. */
export const wordsOf = (text: string): string[] => text.split(BREAK)

/** Fills lines of width `room` in turn. A word that is wider has a line to itself. */
export function fillLines(words: string[], room: number, widthOf: Width): string[] {
  const lines: string[] = []
  let used = Infinity
  for (const word of words) {
    if (used + widthOf(word.trimEnd()) > room) {
      lines.push('')
      used = 0
    }
    lines[lines.length - 1] += word
    used += widthOf(word)
  }
  return lines.map((line) => line.trimEnd())
}

const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []

/** Wraps running text, keeping its own line ends. A word that is wider than a line is cut. */
export const wrap = (text: string, room: number, widthOf: Width): string[] =>
  text.split(/\r\n|[\r\n]/).flatMap((paragraph) => {
    const words = wordsOf(oneLine(paragraph))
    const parts = words.flatMap((word) => (widthOf(word.trimEnd()) > room ? lettersOf(word) : [word]))
    return fillLines(parts, room, widthOf)
  })

/** As much of one line as fits, with an ellipsis for the rest. */
export function shorten(text: string, room: number, widthOf: Width): string {
  if (widthOf(text) <= room) return text
  const [first = ''] = fillLines(lettersOf(text), room - widthOf('…'), widthOf)
  return `${first}…`
}

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u

/** A line runs the way of its first letter. */
export const isRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text)

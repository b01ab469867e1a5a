/** Japanese, simplified and traditional Chinese and Korean share characters, but draw some of them differently. */
export type HanForms = 'jp' | 'sc' | 'tc' | 'kr'

type Range = [first: number, last: number]

/** The Han characters of each national standard, as ranges of its two bytes. In a tie, the first is the likeliest. */
const STANDARDS: { forms: HanForms; encoding: string; lead: Range; trail: Range }[] = [
  { forms: 'sc', encoding: 'gbk', lead: [0xb0, 0xf7], trail: [0xa1, 0xfe] },
  { forms: 'jp', encoding: 'euc-jp', lead: [0xb0, 0xf4], trail: [0xa1, 0xfe] },
  { forms: 'tc', encoding: 'big5', lead: [0xa4, 0xf9], trail: [0x40, 0xfe] },
]

function repertoireOf({ encoding, lead, trail }: (typeof STANDARDS)[number]): Set<string> {
  const bytes: number[] = []
  // A space after each pair, so that one that means nothing does not spoil the next.
  for (let first = lead[0]; first <= lead[1]; first++)
    for (let second = trail[0]; second <= trail[1]; second++) bytes.push(first, second, 0x20)
  try {
    return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)))
  } catch {
    // A Node.js that was built without these encodings leaves the choice to the locale.
    return new Set()
  }
}

let repertoires: Set<string>[] | undefined

function formsOfLocale(locale: string): HanForms | undefined {
  const scripts: Record<string, HanForms> = { Jpan: 'jp', Hans: 'sc', Hant: 'tc', Kore: 'kr' }
  return scripts[new Intl.Locale(locale).maximize().script ?? '']
}

/**
 * The forms that suit a text. Kana or Hangul settle it. Names of places are often Han alone, and then the standard
 * that lacks the fewest of their characters does; among equals, the user's own.
 */
export function hanFormsOf(text: string, locale = new Intl.DateTimeFormat().resolvedOptions().locale): HanForms {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return 'jp'
  if (/\p{sc=Hangul}/u.test(text)) return 'kr'
  const characters = [...new Set(text.match(/\p{sc=Han}/gu))]
  if (!characters.length) return 'sc'
  repertoires ??= STANDARDS.map(repertoireOf)
  const lacking = repertoires.map((repertoire) => characters.filter((character) => !repertoire.has(character)).length)
  const best = STANDARDS.filter((_, at) => lacking[at] === Math.min(...lacking)).map(({ forms }) => forms)
  const own = formsOfLocale(locale)
  return best.find((forms) => forms === own) ?? best[0]
}

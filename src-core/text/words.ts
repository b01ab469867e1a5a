export const quote = (label: string): string => `"${label}"`

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount.toLocaleString('en')} ${amount === 1 ? noun : plural}`

export const percent = (fraction: number, digits = 1): string => `${(100 * fraction).toFixed(digits)} %`

/** "a, b and c", or "a, b, c and 7 more" past `most`. */
export function list(words: string[], most = 5): string {
  const shown = words.length > most ? [...words.slice(0, most), `${words.length - most} more`] : words
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`
}

/** A name in camel case, as words in lower case: "keepGroups" gives "keep-groups" or "keep groups". */
export const spelledOut = (name: string, separator: string): string =>
  name.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase())

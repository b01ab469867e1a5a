import { isUtf8 } from 'node:buffer'
import { stripVTControlCharacters } from 'node:util'
import { quote } from '@core/text/words'
import { DataError } from '../base/errors'
import { optionsOf, type ImportState } from '../base/state'
import { excerpt, type Origin } from '../table/table'
import { CODE_PAGES, decodeAs, guessCodePage } from './code-page'

const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  ...CODE_PAGES,
}

export const startsWith = (bytes: Uint8Array, mark: string): boolean =>
  [...mark].every((char, at) => bytes[at] === char.charCodeAt(0))

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian)
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)
  }
  return text
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le'
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be'
  // With no mark, UTF-16 shows in the zero half of its digits and separators.
  const zeros = [0, 0]
  const head = bytes.subarray(0, 4000)
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)))
  if (Math.max(...zeros) > head.length / 8 && Math.min(...zeros) < Math.max(...zeros) / 4)
    return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : null
}

/** UTF-8 that is broken in only a few places, as where a file was cut or joined to another. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyond = decodeAs(bytes.subarray(0, 2 ** 20), 'utf-8')!.replace(/\p{ASCII}+/gu, '')
  const broken = beyond.split('\ufffd').length - 1
  return beyond.length >= 3 * Math.max(1, broken)
}

function decodeBytes(bytes: Uint8Array, { name, role }: Origin, state: ImportState): string {
  if (startsWith(bytes, '\xff\xfe\0\0')) return decodeUtf32(bytes, true)
  if (startsWith(bytes, '\0\0\xfe\xff')) return decodeUtf32(bytes, false)
  const key = `${role}-encoding` as const
  const marked = markedEncoding(bytes)
  // A choice made for both files is meant for the one that does not tell its encoding.
  const sure = marked && !state.choices[key] ? marked : state.fileChoice(role, 'encoding')
  const encoding =
    sure?.toLowerCase().replace(/^(?:cp|windows)(?=125\d$)/, 'windows-') ??
    (isMostlyUtf8(bytes) ? 'utf-8' : guessCodePage(bytes))
  const options = optionsOf({ [encoding]: encoding, ...ENCODINGS })
  state.offer({ key, title: 'Encoding', value: encoding, options })
  const text = decodeAs(startsWith(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes, encoding)
  if (text === null)
    throw new DataError(`${quote(encoding)} is not a known encoding.`, [], { key, answers: ['utf-8', 'windows-1252'] })
  if (!sure) {
    const at = text.search(encoding === 'utf-8' ? /\ufffd/ : /\P{ASCII}/u)
    const word = /[^\s,;"]*\P{ASCII}[^\s,;"]*/u.exec(text.slice(Math.max(0, at - 30), at + 30))?.[0] ?? ''
    state.notify(`${name} does not tell its encoding, and was read as ${encoding}: check ${excerpt(word)}.`, key)
  }
  return text
}

/** The file as text with \n for line ends. */
export function decodeText(bytes: Uint8Array, origin: Origin, state: ImportState): string {
  const decoded = decodeBytes(bytes, origin, state)
  let end = decoded.length
  // Old programs end a file with Ctrl-Z, or pad it with zeros.
  while (end && '\0\x1a'.includes(decoded[end - 1])) end--
  // Output that was saved from a terminal may keep its colour codes.
  const text = stripVTControlCharacters(decoded.slice(0, end))
  const head = text.slice(0, 2000)
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > Math.min(20, head.length / 10))
    throw new DataError(`${origin.name} is not a table: it holds binary data. Save it as CSV or xlsx.`)
  return text.replace(/\r\r?\n|[\r\u2028\f]/g, '\n').replace(/[\0\ufeff]/g, '')
}

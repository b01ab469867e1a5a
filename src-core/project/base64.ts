// Doubles as text: their eight bytes each, the least significant first, in base 64 with no padding.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const CODES = Uint8Array.from(DIGITS, (digit) => digit.charCodeAt(0))
const VALUES = Int8Array.from({ length: 128 }, (_, code) => CODES.indexOf(code))

const bytesOf = ({ buffer, byteOffset, byteLength }: Float64Array) => new Uint8Array(buffer, byteOffset, byteLength)

export const packedLength = (doubles: number): number => Math.ceil((64 * doubles) / 6)

/** For a few thousand values at a time, since every digit becomes an argument of one call. */
export function pack(values: Float64Array): string {
  const bytes = bytesOf(values)
  const codes: number[] = new Array(packedLength(values.length) + 2).fill(0)
  for (let at = 0, digit = 0; at < bytes.length; at += 3, digit += 4) {
    const bits = (bytes[at] << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0)
    codes[digit] = CODES[bits >> 18]
    codes[digit + 1] = CODES[(bits >> 12) & 63]
    codes[digit + 2] = CODES[(bits >> 6) & 63]
    codes[digit + 3] = CODES[bits & 63]
  }
  codes.length = packedLength(values.length)
  return String.fromCharCode(...codes)
}

/** False if the text is not just that many doubles. */
export function unpack(text: string, into: Float64Array): boolean {
  if (text.length !== packedLength(into.length)) return false
  const bytes = bytesOf(into)
  for (let digit = 0, at = 0, bits = 0, held = 0; digit < text.length; digit++) {
    const value = VALUES[text.charCodeAt(digit)]
    if (!(value >= 0)) return false
    bits = (bits << 6) | value
    if ((held += 6) >= 8) bytes[at++] = bits >> (held -= 8)
  }
  return true
}

// Hops are small whole numbers, and a plain table has only NaN. As bytes, such a matrix crosses eight times as fast.

/** A matrix on its way to another process. */
export type SentMatrix = Float64Array | Uint8Array

const MISSING = 255
const VALUE_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => (byte === MISSING ? NaN : byte))

/** Null for a matrix that does not fit in bytes. The main process passes one matrix on to many workers. */
const knownBytes = new WeakMap<Float64Array, Uint8Array | null>()

function bytesOf(matrix: Float64Array): Uint8Array | null {
  const bytes = new Uint8Array(matrix.length)
  for (let at = 0; at < matrix.length; at++) {
    const value = matrix[at]
    if (Number.isNaN(value)) bytes[at] = MISSING
    else if (value === (value & 255) && value !== MISSING) bytes[at] = value
    else return null
  }
  return bytes
}

export function toSent(matrix: Float64Array): SentMatrix {
  if (!knownBytes.has(matrix)) knownBytes.set(matrix, bytesOf(matrix))
  return knownBytes.get(matrix) ?? matrix
}

export function fromSent(sent: SentMatrix): Float64Array {
  if (sent instanceof Float64Array) return sent
  const matrix = new Float64Array(sent.length)
  for (let at = 0; at < sent.length; at++) matrix[at] = VALUE_OF_BYTE[sent[at]]
  knownBytes.set(matrix, sent)
  return matrix
}

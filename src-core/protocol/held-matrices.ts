// A matrix of dissimilarities may take 200 MB, and most messages between processes carry the same one. So it crosses
// once: the process that answers holds it under a number, until the one that calls lets it go. Only the caller decides,
// and its messages arrive in order, so it never names a matrix that is no longer held.
import { fromSent, toSent, type SentMatrix } from './sent-matrix'

/** Smaller matrices cost less to send than to keep track of. */
const LEAST_HELD_VALUES = 128 ** 2
/** Beyond those of the latest message, matrices stay held while all come to no more than this: for undo, mostly. */
const MOST_HELD_BYTES = 256e6

export type AddedMatrices = [id: number, matrix: SentMatrix][]

/** Goes with a call. */
export interface HoldingChanges {
  added: AddedMatrices
  released: number[]
}

type Stub = { heldMatrix: number }

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
const isLarge = (value: unknown): value is Float64Array =>
  value instanceof Float64Array && value.length >= LEAST_HELD_VALUES
const isStub = (value: unknown): value is Stub => isRecord(value) && typeof value.heldMatrix === 'number'

/** Replaces what `isWanted` accepts under each key named `dissimilarity`. What does not change is not copied. */
function replacing<Wanted>(
  message: unknown,
  isWanted: (value: unknown) => value is Wanted,
  change: (value: Wanted) => unknown,
) {
  function visit(value: unknown, isMatrix: boolean): unknown {
    if (typeof value !== 'object') return value
    if (isMatrix && isWanted(value)) return change(value)
    if (Array.isArray(value)) {
      let copy = value
      for (let at = 0; at < value.length; at++) {
        const element = visit(value[at], false)
        if (!Object.is(element, value[at])) (copy = copy === value ? [...value] : copy)[at] = element
      }
      return copy
    }
    if (!isRecord(value)) return value
    let copy = value
    for (const key in value) {
      // Shapes have very many points, and no matrix.
      if (key === 'shapes') continue
      // A patch has a new matrix one level down, under `value`.
      const field = visit(value[key], key === 'dissimilarity' || (isMatrix && key === 'value'))
      if (!Object.is(field, value[key])) copy = { ...copy, [key]: field }
    }
    return copy
  }
  return visit(message, false)
}

/** The caller's side: it knows what the other process holds. */
export class MatrixLender {
  private readonly ids = new WeakMap<Float64Array, number>()
  /** The bytes of each matrix that is held; the one that was used longest ago comes first. */
  private readonly held = new Map<number, number>()
  private released: number[] = []
  private lastId = 0
  private readonly collected = new FinalizationRegistry<number>((id) => {
    if (this.release(id)) this.onReleased()
  })

  /** `onReleased` hears when this process has no more use for a matrix, so that a message can say so soon. */
  constructor(
    private readonly onReleased: () => void = () => {},
    private readonly mostBytes = MOST_HELD_BYTES,
  ) {}

  /** The message with stubs for its matrices, and the changes that must go with it, if there are any. */
  pack(message: unknown): { packed: unknown; matrices?: HoldingChanges } {
    const added: AddedMatrices = []
    const used = new Set<number>()
    const packed = replacing(message, isLarge, (matrix): Stub => {
      let id = this.ids.get(matrix)
      if (id === undefined || !this.held.has(id)) added.push([(id = ++this.lastId), toSent(matrix)])
      this.use(id, matrix)
      used.add(id)
      return { heldMatrix: id }
    })
    this.trim(used)
    const released = this.released.splice(0)
    return added.length || released.length ? { packed, matrices: { added, released } } : { packed }
  }

  /** The answer with its matrices. The other process holds them too, so they need not go back. */
  unpack(packed: unknown, added: AddedMatrices = []): unknown {
    if (!added.length) return packed
    const matrices = new Map(added.map(([id, sent]) => [id, fromSent(sent)]))
    for (const [id, matrix] of matrices) this.use(id, matrix)
    this.trim(new Set(matrices.keys()))
    return replacing(packed, isStub, ({ heldMatrix }) => matrices.get(heldMatrix))
  }

  /** Call when a packed message could not be sent. */
  releaseAll(): void {
    for (const id of [...this.held.keys()]) this.release(id)
  }

  private use(id: number, matrix: Float64Array): void {
    if (this.ids.get(matrix) !== id) this.collected.register(matrix, id)
    this.ids.set(matrix, id)
    this.held.delete(id)
    this.held.set(id, matrix.byteLength)
  }

  private release(id: number): boolean {
    const wasHeld = this.held.delete(id)
    if (wasHeld) this.released.push(id)
    return wasHeld
  }

  private trim(inUse: Set<number>): void {
    if (!inUse.size) return
    let bytes = [...this.held.values()].reduce((sum, size) => sum + size, 0)
    for (const [id, size] of this.held) if (bytes > this.mostBytes && !inUse.has(id) && this.release(id)) bytes -= size
  }
}

/** The side that answers. A matrix keeps its identity here, so what is cached for it is found again. */
export class MatrixHolder {
  private readonly held = new Map<number, Float64Array>()
  /** Its own numbers are negative, so that they never meet the caller's. */
  private lastId = 0

  unpack(packed: unknown, changes?: HoldingChanges): unknown {
    for (const id of changes?.released ?? []) this.held.delete(id)
    for (const [id, sent] of changes?.added ?? []) this.held.set(id, fromSent(sent))
    if (!this.held.size) return packed
    return replacing(packed, isStub, ({ heldMatrix }) => this.held.get(heldMatrix))
  }

  /** An answer with stubs for its matrices, which are held from now on, and those matrices if it has any. */
  pack(answer: unknown): { packed: unknown; added?: AddedMatrices } {
    const ids = new Map<Float64Array, number>()
    const packed = replacing(answer, isLarge, (matrix): Stub => {
      if (!ids.has(matrix)) ids.set(matrix, --this.lastId)
      return { heldMatrix: ids.get(matrix)! }
    })
    for (const [matrix, id] of ids) this.held.set(id, matrix)
    return ids.size ? { packed, added: Array.from(ids, ([matrix, id]) => [id, toSent(matrix)]) } : { packed }
  }

  /** Call when the caller has gone. */
  clear(): void {
    this.held.clear()
  }
}

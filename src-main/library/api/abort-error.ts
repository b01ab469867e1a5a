import type { BoxMap, Frontier } from './types'

/** The signal stopped a call. `cause` is the signal's reason. */
export class AbortError extends Error {
  override name = 'AbortError'
  /** The best result that the call had by then, if it had one. */
  declare readonly best: BoxMap | Frontier | null

  constructor(best: BoxMap | Frontier | null, cause: unknown) {
    super('The run was aborted.', { cause })
    // A log of the error should not list every cell.
    Object.defineProperty(this, 'best', { value: best })
  }
}

// Both ends of the link to a utility process. Processes share no memory, so each large matrix crosses only once.
import { MatrixHolder, MatrixLender, type AddedMatrices, type HoldingChanges } from '@core/protocol/held-matrices'
import type { FromWorker, ToWorker } from '@core/protocol/worker'

export interface Downward {
  /** Null if the message only releases matrices. */
  packed: unknown
  matrices?: HoldingChanges
}

export interface Upward {
  packed: unknown
  added?: AddedMatrices
}

export function linkToWorker(post: (envelope: Downward) => void, onMessage: (message: FromWorker) => void) {
  const lender: MatrixLender = new MatrixLender(() => post(lender.pack(null)))
  return {
    send(message: ToWorker): void {
      try {
        post(lender.pack(message))
      } catch (error) {
        lender.releaseAll()
        throw error
      }
    },
    receive: ({ packed, added }: Upward) => onMessage(lender.unpack(packed, added) as FromWorker),
    /** Call when the process has ended, so that nothing more is posted to it. */
    end: () => lender.releaseAll(),
  }
}

export function linkToParent(post: (envelope: Upward) => void, onMessage: (message: ToWorker) => void) {
  const holder = new MatrixHolder()
  return {
    send: (message: FromWorker) => post(holder.pack(message)),
    receive({ packed, matrices }: Downward): void {
      const message = holder.unpack(packed, matrices) as ToWorker | null
      if (message) onMessage(message)
    },
  }
}

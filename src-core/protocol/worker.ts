import type { Failure } from '../model/errors'

/** A worker runs one task at a time, so messages need no ids. */
export interface ToWorker {
  task: string
  input: unknown
  /** Large data that many tasks share. The worker keeps the last that it was sent. */
  resident?: object
}

export type FromWorker =
  { type: 'progress'; value: unknown } | { type: 'done'; value: unknown } | { type: 'failed'; failure: Failure }

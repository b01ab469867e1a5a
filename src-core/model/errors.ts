/** What to point at on the map when a request is refused. */
export interface Fault {
  labels?: string[]
  cells?: { row: number; col: number }[]
  /** The outline is at fault, and would serve without `cells`. */
  outline?: boolean
}

/** Bad input or an impossible request. The message is for the user, and names the place and the cause. */
export class InputError extends Error {
  override name = 'InputError'

  constructor(
    message: string,
    readonly fault: Fault = {},
  ) {
    super(message)
  }
}

/** An error as it crosses between processes. `fault` is null for anything but an InputError. */
export interface Failure {
  message: string
  fault: Fault | null
  /** Of an unexpected error, for the log. */
  stack?: string
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, fault: error.fault }
  if (error instanceof Error) return { message: error.message, fault: null, stack: error.stack }
  return { message: String(error), fault: null }
}

export const fromFailure = ({ message, fault, stack }: Failure): Error =>
  fault ? new InputError(message, fault) : Object.assign(new Error(message), stack && { stack })

// A log of errors, which stays on the user's machine. An error's message may name their items and files, so what they
// copy for a report is built from other fields, and has a message only where it is known to hold none of their data.
import { appendFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { WRITE_FAILURES } from './safe-write'

/** Past this the log starts anew, and the one before is kept beside it. */
const MOST_BYTES = 256 * 1024
const MOST_MESSAGE_LENGTH = 2000
const MOST_FRAMES = 6

const entrySchema = z.object({
  time: z.string(),
  /** What was being done, in the app's own words. */
  during: z.string(),
  kind: z.string(),
  message: z.string(),
  /** The innermost calls, each as a function and a place in the app's code, without the folders. */
  frames: z.array(z.string()),
})

export type LogEntry = z.infer<typeof entrySchema>

const FRAME = /^\s+at (?:(?:async |new )?([\w$.<>]+)(?: \[as \w+\])? \()?.*?([\w.-]+:\d+:\d+)\)?$/

function describe(error: unknown): Omit<LogEntry, 'time' | 'during'> {
  if (!(error instanceof Error)) return { kind: 'Error', message: String(error), frames: [] }
  const { message, stack = '' } = error
  // The stack starts with the message, which may have lines of any form. One from a worker has its own kind.
  const calls = stack.slice(Math.max(0, stack.indexOf(message)) + message.length).split('\n')
  const frames = calls.flatMap((line) => FRAME.exec(line)?.slice(1).filter(Boolean).join(' ') ?? [])
  const kind = error.name === 'Error' ? (/^\w*Error\b/.exec(stack)?.[0] ?? 'Error') : error.name
  return { kind, message, frames: frames.slice(0, MOST_FRAMES) }
}

/** Phrases of the engine, the system and the app that say what went wrong, and nothing of to what. */
const SAFE_PHRASES = [
  ...new Set(Object.values(WRITE_FAILURES)),
  ...['Cannot read properties of undefined', 'Cannot read properties of null', 'is not a function', 'is not iterable'],
  ...['Maximum call stack size exceeded', 'allocation failed', 'Invalid string length', 'Invalid typed array length'],
  ...['could not be cloned', 'malformed request', 'cannot be written', 'is damaged', 'is past the limit'],
]

/** An entry as a user may pass it on. */
export function withoutData({ time, during, kind, message, frames }: LogEntry): string {
  const phrases = SAFE_PHRASES.filter((phrase) => message.includes(phrase)).map((phrase) => ` (${phrase})`)
  return [`${time} ${during}: ${kind}${phrases.join('')}`, ...frames.map((frame) => `    at ${frame}`)].join('\n')
}

/** One line of JSON for each entry. Nothing here throws: it is called when something has already gone wrong. */
export class Log {
  constructor(readonly path: string) {}

  /** `during` must hold nothing of the user's. */
  readonly error = (during: string, error: unknown): void => this.add({ during, ...describe(error) })

  /** It is written at once, since the app may be about to end. */
  add({ during, kind, message, frames }: Omit<LogEntry, 'time'>): void {
    const entry = {
      time: new Date().toISOString(),
      during,
      kind,
      message: message.slice(0, MOST_MESSAGE_LENGTH),
      frames,
    }
    try {
      mkdirSync(dirname(this.path), { recursive: true })
      appendFileSync(this.path, `${JSON.stringify(entry)}\n`, { mode: 0o600 })
      if (statSync(this.path).size > MOST_BYTES) renameSync(this.path, this.olderPath)
    } catch {
      console.warn(`${during}: ${message}`)
    }
  }

  /** The latest entries, those of earlier runs too; oldest first. */
  recent(count: number): LogEntry[] {
    const orNothing = <Result>(read: () => Result[]) => {
      try {
        return read()
      } catch {
        return []
      }
    }
    const lines = [this.olderPath, this.path].flatMap((path) => orNothing(() => readFileSync(path, 'utf8').split('\n')))
    return lines.flatMap((line) => orNothing(() => [entrySchema.parse(JSON.parse(line))])).slice(-count)
  }

  private get olderPath(): string {
    return `${this.path}.old`
  }
}

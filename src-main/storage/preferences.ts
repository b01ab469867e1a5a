import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { safeWrite } from './safe-write'

const MOST_RECENT = 10

/** Nothing here is the user's work, so a field that cannot be read falls back to its default. */
const schema = z.object({
  /** Paths, newest first. */
  recent: z.array(z.string()).catch([]),
  window: z
    .object({ width: z.int(), height: z.int(), maximised: z.boolean() })
    .catch({ width: 1360, height: 860, maximised: false }),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
})

export type PreferenceValues = z.infer<typeof schema>

/** What the app remembers between runs. */
export class Preferences {
  values: PreferenceValues
  /** Settles once every change so far is on the disk. */
  written = Promise.resolve()

  constructor(
    private readonly path: string,
    private readonly onFailure: (error: Error) => void = console.warn,
  ) {
    try {
      this.values = schema.parse(JSON.parse(readFileSync(path, 'utf8')))
    } catch {
      this.values = schema.parse({})
    }
  }

  set(changes: Partial<PreferenceValues>): void {
    this.values = { ...this.values, ...changes }
    this.written = this.written.then(() => safeWrite(this.path, JSON.stringify(this.values))).catch(this.onFailure)
  }

  addRecent(path: string): void {
    this.set({ recent: [...new Set([path, ...this.values.recent])].slice(0, MOST_RECENT) })
  }

  removeRecent(path: string): void {
    this.set({ recent: this.values.recent.filter((other) => other !== path) })
  }
}

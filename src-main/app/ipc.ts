import type { IpcMainEvent, IpcMainInvokeEvent, WebContents } from 'electron'
import type { z } from 'zod'
import { toFailure } from '@core/model/errors'
import { describeIssue } from '@core/project/schema-of'
import { CHANNELS, type CallName, type Calls, type Events, type Notice, type Reply } from '@core/protocol/bridge'
import { MatrixHolder } from '@core/protocol/held-matrices'
import type { Log } from '../storage/log'
import { Stopped } from '../workers/pool'
import { callMessage, INPUTS } from './inputs'
import { PAGE_URL } from './security'

export type Handlers = {
  [Name in CallName]: (
    input: Calls[Name]['input'],
    options: { signal: AbortSignal; onProgress: (progress: Calls[Name]['progress']) => void },
  ) => Calls[Name]['output'] | Promise<Calls[Name]['output']>
}

function validated<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value)
  if (!result.success) throw new Error(`The window sent a malformed request: ${describeIssue(result.error)}.`)
  return result.data
}

/** The main process's end of the bridge to one window. */
export class PageLink {
  private readonly running = new Map<number, AbortController>()
  private readonly holder = new MatrixHolder()

  constructor(
    private readonly contents: WebContents,
    private readonly log: Log,
  ) {}

  emit<Name extends keyof Events>(name: Name, value: Events[Name]): void {
    this.send({ type: 'event', name, value })
  }

  serve(handlers: Handlers, onDropped: (path: string) => void): void {
    const { ipc } = this.contents
    ipc.handle(CHANNELS.call, async (event, message: unknown): Promise<Reply> => {
      let during = 'a call from the window'
      try {
        if (!this.isFromPage(event)) throw new Error('The request did not come from the page.')
        const { id, name, input, matrices } = validated(callMessage, message)
        during = name
        const value = await this.run(handlers, id, name, this.holder.unpack(input, matrices))
        const { packed, ...added } = this.holder.pack(value)
        return { type: 'done', value: packed, ...added }
      } catch (error) {
        if (error instanceof Stopped) return { type: 'stopped' }
        this.log.error(during, error)
        return { type: 'failed', failure: toFailure(error) }
      }
    })
    ipc.on(CHANNELS.stop, (event, id: number) => this.isFromPage(event) && this.running.get(id)?.abort())
    ipc.on(CHANNELS.dropped, (event, path) => this.isFromPage(event) && typeof path === 'string' && onDropped(path))
  }

  /** The page has gone. */
  stopAll(): void {
    this.holder.clear()
    for (const controller of this.running.values()) controller.abort()
  }

  private async run<Name extends CallName>(handlers: Handlers, id: number, name: Name, input: unknown) {
    const controller = new AbortController()
    this.running.set(id, controller)
    try {
      return await handlers[name](validated(INPUTS[name], input), {
        signal: controller.signal,
        onProgress: (value) => this.send({ type: 'progress', id, value }),
      })
    } finally {
      if (this.running.get(id) === controller) this.running.delete(id)
    }
  }

  private isFromPage({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
    return senderFrame?.parent === null && senderFrame.url.split('#')[0] === PAGE_URL
  }

  private send(notice: Notice): void {
    if (!this.contents.isDestroyed() && !this.contents.isCrashed()) this.contents.send(CHANNELS.notice, notice)
  }
}

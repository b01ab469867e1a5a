import { fromFailure } from '../model/errors'
import type { Project } from '../project/project'
import type { Bridge, CallName, Calls, Events, ProjectFile, Reply } from './bridge'
import { MatrixLender } from './held-matrices'
import { makePatch } from './patch'

/** The part of an AbortSignal that a call needs. */
interface Signal {
  aborted: boolean
  addEventListener: (type: 'abort', listener: () => void) => void
  removeEventListener: (type: 'abort', listener: () => void) => void
}

export interface CallOptions<Progress> {
  signal?: Signal
  onProgress?: (progress: Progress) => void
}

/** A call was stopped before it had anything to give. */
export class CallStopped extends Error {
  override name = 'CallStopped'
  override message = 'Stopped.'
}

export interface OpenDocument {
  project: Project | null
  file: ProjectFile | null
  unsaved: boolean
  running: boolean
}

/** The window's typed side of the bridge. `onAutosaveFailed` hears once of each spell of failures. */
export function connect(bridge: Bridge, onAutosaveFailed: (error: Error) => void) {
  const progressOf = new Map<number, (value: never) => void>()
  const listeners = new Set<{ name: keyof Events; listener: (value: never) => void }>()
  const lender = new MatrixLender()
  let lastId = 0

  bridge.listen((notice) => {
    if (notice.type === 'progress') return progressOf.get(notice.id)?.(notice.value as never)
    for (const { name, listener } of [...listeners]) if (name === notice.name) listener(notice.value as never)
  })

  async function send(id: number, name: CallName, input: unknown): Promise<Reply> {
    const { packed, ...changes } = lender.pack(input)
    try {
      const reply = await bridge.call({ id, name, input: packed, ...changes })
      return reply.type === 'done' ? { type: 'done', value: lender.unpack(reply.value, reply.added) } : reply
    } catch (error) {
      lender.releaseAll()
      throw error
    }
  }

  /** Throws an InputError for a refusal, and CallStopped. */
  async function call<Name extends CallName>(
    name: Name,
    input: Calls[Name]['input'],
    { signal, onProgress }: CallOptions<Calls[Name]['progress']> = {},
  ): Promise<Calls[Name]['output']> {
    if (signal?.aborted) throw new CallStopped()
    const id = ++lastId
    const stop = () => bridge.stop(id)
    signal?.addEventListener('abort', stop)
    if (onProgress) progressOf.set(id, onProgress)
    try {
      const reply = await send(id, name, input)
      if (reply.type === 'done') return reply.value as Calls[Name]['output']
      throw reply.type === 'stopped' ? new CallStopped() : fromFailure(reply.failure)
    } finally {
      signal?.removeEventListener('abort', stop)
      progressOf.delete(id)
    }
  }

  /** Gives the function that stops listening. */
  function on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void {
    const entry = { name, listener }
    listeners.add(entry)
    return () => void listeners.delete(entry)
  }

  let sent: Project | null = null
  let failing = false

  /** Call on every change. Keeps the title bar, the question before closing and crash recovery up to date. */
  function track({ project, file, unsaved, running }: OpenDocument): void {
    void call('setDocument', { title: project?.title ?? null, file, unsaved, running })
    if (!unsaved) return
    const patch = makePatch(sent, project)
    sent = project
    call('autosave', patch).then(
      () => (failing = false),
      (error: Error) => {
        if (!failing) onAutosaveFailed(error)
        failing = true
        sent = null
      },
    )
  }

  return { mac: bridge.mac, call, on, track }
}

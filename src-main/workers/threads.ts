import { Worker } from 'node:worker_threads'
import type { Spawn } from './pool'

/** Starts worker threads from a built script, which finds `workerData` under that name. */
export const spawnThreads =
  (entry: string, workerData?: unknown): Spawn =>
  (onMessage, onExit) => {
    // A thread would inherit the flags of the host's script, such as --input-type or a loader, and might not start.
    const worker = new Worker(entry, { execArgv: [], workerData })
    worker.on('message', onMessage).on('error', onExit).on('exit', onExit)
    return { send: (message) => worker.postMessage(message), kill: () => void worker.terminate() }
  }

import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { utilityProcess } from 'electron'
import type { SolverTasks } from '../solver/steps/tasks'
import { Pool, type Spawn, type WorkerHandle } from '../workers/pool'
import type { FileTasks } from './processes/files'
import { linkToWorker } from './processes/worker-link'

/** Each idle process holds memory, and a run has few starts to share among more. */
const MOST_SOLVERS = 8

const spawnProcesses =
  (entry: string, serviceName: string): Spawn =>
  (onMessage, onExit) => {
    const child = utilityProcess.fork(join(__dirname, entry), [], { serviceName })
    const link = linkToWorker((envelope) => child.postMessage(envelope), onMessage)
    child.on('message', link.receive).on('exit', link.end).on('exit', onExit)
    // From Electron 33, a worker that runs out of memory gives this before its exit. Unheard, it would throw here.
    child.on('error', (_, location) => console.warn(`${serviceName} failed in ${location}.`))
    return {
      send: link.send,
      // A process that has not yet started cannot be ended.
      kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    }
  }

/** Holds one started worker in reserve. Stopping a run ends its workers, and the next run must not wait for new ones. */
class Reserve {
  private spare: { worker: WorkerHandle; listeners: Parameters<Spawn> } | null = null

  constructor(private readonly start: Spawn) {}

  readonly spawn: Spawn = (...listeners) => {
    const { spare } = this
    if (!spare) return this.start(...listeners)
    this.spare = null
    spare.listeners = listeners
    return spare.worker
  }

  fill(): void {
    if (this.spare) return
    const spare: NonNullable<Reserve['spare']> = {
      listeners: [() => {}, () => (this.spare = null)],
      worker: this.start(
        (message) => spare.listeners[0](message),
        () => spare.listeners[1](),
      ),
    }
    this.spare = spare
  }
}

/** Three pools, so that a save waits for no export, and neither waits for the solver. Their processes end with the app. */
export class Pools {
  private readonly reserve = new Reserve(spawnProcesses('solver.js', 'Boxmap solver'))
  private closed = false

  readonly solver = new Pool<SolverTasks>(this.reserve.spawn, Math.min(availableParallelism(), MOST_SOLVERS))
  readonly files = new Pool<FileTasks>(spawnProcesses('files.js', 'Boxmap import and export'), 2)
  /** One process, so that saves land in order. */
  readonly storage = new Pool<FileTasks>(spawnProcesses('files.js', 'Boxmap storage'), 1)

  warm(): void {
    if (this.closed) return
    // A project is often the first thing opened, and should not wait for a process to start.
    this.storage.warm()
    this.solver.warm()
    this.reserve.fill()
  }

  close(): void {
    this.closed = true
    for (const pool of [this.solver, this.files, this.storage]) pool.close()
  }
}

import { join } from 'node:path'
import type { SolverTasks } from '../solver/steps/tasks'
import { Pool } from '../workers/pool'
import { spawnThreads } from '../workers/threads'

/** Any more start when there is work for them. */
const MOST_STARTED_AHEAD = 8

/** Starts the threads at once, so that they are ready when the data has been read. Close the pool to end them. */
export function startWorkers(jobs: number): Pool<SolverTasks> {
  const pool = new Pool<SolverTasks>(spawnThreads(join(__dirname, 'thread.js')), jobs)
  pool.warm(MOST_STARTED_AHEAD)
  return pool
}

/** Lends a signal that the first Ctrl-C sets, and ends the workers afterwards. A second Ctrl-C ends the process as usual. */
export async function withWorkers<Result>(
  pool: Pool<SolverTasks>,
  work: (pool: Pool<SolverTasks>, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController()
  // npm and npx pass on a Ctrl-C that the terminal has already sent, so two that come together count as one.
  let first = Infinity
  const interrupt = () => {
    if (Date.now() - first > 1000) process.exit(130)
    first = Math.min(first, Date.now())
    interruption.abort()
  }
  process.on('SIGINT', interrupt)
  try {
    return await work(pool, interruption.signal)
  } finally {
    pool.close()
    if (!interruption.signal.aborted) process.off('SIGINT', interrupt)
  }
}
